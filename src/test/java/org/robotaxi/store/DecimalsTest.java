package org.robotaxi.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DecimalsTest {
    @ParameterizedTest
    @CsvSource({
        "0, 0",
        "-0.0, 0",
        "6e5, 600000",
        "-73.9600437, -73.9600437",
        "1e-7, 0.0000001",
        "1e-9, 0.000000001",
        "1e12, 1000000000000"
    })
    void numbersHaveNoExponent(double value, String text) {
        assertThat(Decimals.exact(value)).isEqualTo(text);
    }

    @Test
    void everyNumberReadsBackExactly() {
        Random random = new Random(1);
        for (int i = 0; i < 20_000; i++) {
            double value =
                    i % 2 == 0 ? random.nextInt() / 1e7 : random.nextGaussian() * Math.pow(10, random.nextInt(40) - 20);
            assertThat(Double.parseDouble(Decimals.exact(value))).isEqualTo(value);
        }
    }
}
