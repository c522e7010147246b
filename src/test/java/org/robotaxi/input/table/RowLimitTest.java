package org.robotaxi.input.table;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class RowLimitTest {
    @Test
    void fiveHundredMillionRowsAreTheMost() {
        Path file = Path.of("trips.parquet");

        assertThatCode(() -> Table.requireRowsWithinLimit(file, 500_000_000)).doesNotThrowAnyException();
        assertThatThrownBy(() -> Table.requireRowsWithinLimit(file, 500_000_001))
                .hasMessageContainingAll("trips.parquet", "500 million rows");
    }
}
