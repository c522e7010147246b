package org.robotaxi.solver;

import static org.robotaxi.solver.SolveRecord.PROOF;

import java.io.IOException;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.robotaxi.oracle.ExactCase;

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
}
