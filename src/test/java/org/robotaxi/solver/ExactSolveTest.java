package org.robotaxi.solver;

import static org.robotaxi.solver.SolveRecord.PROOF;

import java.io.IOException;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.robotaxi.oracle.ExactCase;
import org.robotaxi.oracle.Instance;
import org.robotaxi.oracle.Optimum;
import org.robotaxi.oracle.RandomCities;

/** Small cities are solved to proven optimality. */
class ExactSolveTest {
    static IntStream exactCases() {
        return IntStream.rangeClosed(1, ExactCase.COUNT);
    }

    @ParameterizedTest
    @MethodSource("exactCases")
    void theBenchmarksReachTheirKnownOptima(int number) throws IOException {
        ExactCase known = ExactCase.read(number);
        SolveRecord.of(new Solver(), known.instance(), PROOF).assertExact(known.optimum());
    }

    @Property
    void randomCitiesReachTheOptimaOfBruteForce(@ForAll @IntRange(min = 1, max = 70) int seed) {
        Instance instance = RandomCities.instance(seed);
        SolveRecord.of(new Solver(), instance, PROOF).assertExact(Optimum.of(instance));
    }
}
