package org.robotaxi.oracle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.robotaxi.model.PairDemand;

/** The references that the solver is judged by must themselves be right. */
class OracleTest {
    static IntStream exactCases() {
        return IntStream.rangeClosed(1, ExactCase.COUNT);
    }

    @ParameterizedTest
    @MethodSource("exactCases")
    void bruteForceAgreesWithHighs(int number) throws IOException {
        ExactCase known = ExactCase.read(number);
        Optimum expected = known.optimum();
        Optimum found = Optimum.of(known.instance());
        assertThat(found.profit()).isCloseTo(expected.profit(), within(Optimum.tolerance(expected.profit())));
        assertThat(found.relaxed()).isCloseTo(expected.relaxed(), within(Optimum.tolerance(expected.relaxed())));
    }

    @Property
    void thePapersLabellingFindsTheBestOfAllRoutes(@ForAll @IntRange(min = 1, max = 200) int seed) {
        Instance instance = RandomCities.instance(seed);
        Rules rules = new Rules(instance);
        double[] reward =
                new Random(seed).doubles(instance.network().linkCount(), -2, 3).toArray();
        double turnPrice = seed % 3;
        for (PairDemand pair : instance.pairs()) {
            double best = rules.routes(pair).stream()
                    .mapToDouble(route -> rules.reward(route, reward, turnPrice))
                    .max()
                    .orElse(Double.NEGATIVE_INFINITY);
            assertThat(PaperLabelling.bestReward(rules, pair, reward, turnPrice))
                    .isCloseTo(best, within(1e-9));
        }
    }
}
