package org.robotaxi.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.robotaxi.solver.SolveRecord.PROOF;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.robotaxi.model.Design;
import org.robotaxi.model.PairDemand;
import org.robotaxi.model.Setting;
import org.robotaxi.model.Solution;
import org.robotaxi.oracle.DesignChecker;
import org.robotaxi.oracle.ExactCase;
import org.robotaxi.oracle.Grid;
import org.robotaxi.oracle.Instance;
import org.robotaxi.oracle.RandomCities;
import org.robotaxi.oracle.Rules;

/** The methods for real cities, tried on small ones by forbidding the solver to list their routes. */
class SearchTest {
    @Property
    void designsAreValidAndBoundsTrueAfterAnyNumberOfRounds(@ForAll @IntRange(min = 1, max = 100) int seed) {
        SolveOptions options = PROOF.withRounds(1 + seed % 5).withSeed(seed);
        SolveRecord.of(new Solver(0), RandomCities.instance(seed), options).assertSound();
    }

    @ParameterizedTest
    @MethodSource("org.robotaxi.solver.ExactSolveTest#exactCases")
    void designsAreValidAndBoundsTrueOnTheBenchmarks(int number) throws IOException {
        ExactCase known = ExactCase.read(number);
        SolveRecord.of(new Solver(0), known.instance(), PROOF.withRounds(3)).assertSound(known.optimum());
    }

    @Property
    void thePapersMethodGivesValidDesignsAndTrueBounds(@ForAll @IntRange(min = 1, max = 12) int seed) {
        SolveOptions options = PROOF.withRounds(5).withMethod(SolveOptions.Method.PAPER);
        SolveRecord.of(new Solver(0), RandomCities.instance(seed), options).assertSound();
    }

    @Property
    void designsAreValidAndBoundsTrueWhereverTheSolveIsCancelled(@ForAll @IntRange(min = 1, max = 30) int seed) {
        Instance instance = RandomCities.instance(seed);
        for (int polls = seed % 4; polls < 2_000; polls = 4 * polls + 1 + seed % 7) {
            AtomicInteger left = new AtomicInteger(polls);
            Solver solver = seed % 5 == 0 ? new Solver() : new Solver(0);
            SolveRecord.cancelled(solver, instance, PROOF.withRounds(2), streamed -> left.getAndDecrement() <= 0)
                    .assertSound();
            if (left.get() >= 0) {
                return;
            }
        }
    }

    /** With no count of rounds, designs and bounds are sought side by side. */
    @Property
    void designsAreValidAndBoundsTrueAgainstTheClock(@ForAll @IntRange(min = 1, max = 20) int seed) {
        SolveOptions options = PROOF.withThreads(3).withTimeLimit(0.1).withGap(0.05);
        Solution result = SolveRecord.of(new Solver(0), RandomCities.instance(seed), options)
                .assertSound()
                .result();
        if (result.status() == Solution.Status.GAP_REACHED) {
            assertThat(result.gap()).isLessThanOrEqualTo(0.05 + 1e-9);
        }
    }

    @Test
    void cancellingKeepsTheBestDesign() {
        Instance instance = new Grid(4, 4)
                .with(new PairDemand(0, 15, 30), new PairDemand(3, 12, 20), new PairDemand(13, 2, 25))
                .with(Setting.BUDGET, 1_150);
        SolveRecord solve = SolveRecord.cancelled(new Solver(0), instance, PROOF, streamed -> bestProfit(streamed) > 0)
                .assertSound();
        assertThat(solve.result().status()).isEqualTo(Solution.Status.CANCELLED);
        assertThat(solve.profit()).isPositive().isGreaterThanOrEqualTo(bestProfit(solve.streamed()));
    }

    @Property
    void theNumberOfThreadsDoesNotChangeTheDesign(@ForAll @IntRange(min = 1, max = 20) int seed) {
        assertSameOnAnyThreads(
                RandomCities.instance(seed), PROOF.withRounds(1 + seed % 3).withSeed(seed));
    }

    /** Large enough that threads really do work at the same time. */
    @Test
    void theNumberOfThreadsDoesNotChangeTheDesignOfABusyGrid() {
        PairDemand[] pairs = IntStream.range(0, 48)
                .mapToObj(node -> new PairDemand(node, (node + 1 + node * 17 % 47) % 49, 1 + node * 7 % 30))
                .toArray(PairDemand[]::new);
        Instance instance = new Grid(7, 7)
                .with(pairs)
                .with(Setting.BUDGET, 5_000)
                .with(Setting.FLEET_HOURS, 4)
                .with(Setting.LEFT_TURNS, 100)
                .with(Setting.LANE_CAPACITY, 50)
                .with(Setting.DETOUR, 0.5);
        assertThat(assertSameOnAnyThreads(instance, PROOF.withRounds(2))
                        .figures()
                        .profit())
                .isPositive();
    }

    private static Design assertSameOnAnyThreads(Instance instance, SolveOptions options) {
        Design alone = SolveRecord.of(new Solver(0), instance, options).result().design();
        for (int threads : new int[] {2, 4}) {
            Design together = SolveRecord.of(new Solver(0), instance, options.withThreads(threads))
                    .result()
                    .design();
            assertThat(together).as("design on %d threads", threads).isEqualTo(alone);
        }
        DesignChecker.assertValid(new Rules(instance), alone);
        return alone;
    }

    private static double bestProfit(List<Solution> solutions) {
        return solutions.stream()
                .mapToDouble(solution -> solution.design().figures().profit())
                .max()
                .orElse(0);
    }
}
