package org.robotaxi.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.robotaxi.solver.SolveRecord.PROOF;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.robotaxi.model.Design;
import org.robotaxi.model.PairDemand;
import org.robotaxi.model.Setting;
import org.robotaxi.oracle.Grid;
import org.robotaxi.oracle.Instance;
import org.robotaxi.oracle.Optimum;
import org.robotaxi.oracle.RandomCities;

class RebalancingTest {
    private static Instance balanced(Instance instance) {
        return instance.with(instance.parameters().withRebalancing(true));
    }

    @Property
    void smallCitiesReachTheOptimaOfBruteForce(@ForAll @IntRange(min = 1, max = 16) int seed) {
        Instance instance = balanced(RandomCities.instance(seed));
        SolveRecord.of(new Solver(), instance, PROOF).assertExact(Optimum.of(instance));
    }

    @Property
    void theSearchGivesValidDesignsAndTrueBounds(@ForAll @IntRange(min = 1, max = 16) int seed) {
        Instance instance = balanced(RandomCities.instance(seed));
        SolveRecord.of(new Solver(0), instance, PROOF.withRounds(1 + seed % 6)).assertSound();
    }

    @Property
    void pricingReachesTheOptimumOfTheRelaxation(@ForAll @IntRange(min = 1, max = 16) int seed) {
        Instance instance = balanced(RandomCities.instance(seed)).with(Setting.BUDGET, Double.POSITIVE_INFINITY);
        SolveRecord.of(new Solver(0), instance, PROOF.withRounds(25)).assertExact(Optimum.of(instance));
    }

    @Property
    void switchingItOnAndOffAndLooseningAreSound(@ForAll @IntRange(min = 1, max = 8) int seed) {
        Solver solver = new Solver(0);
        Instance plain = RandomCities.instance(seed);
        SolveOptions brief = PROOF.withRounds(2);
        SolveRecord.of(solver, plain, brief);
        double tight =
                SolveRecord.of(solver, balanced(plain), brief).assertSound().profit();
        Instance looser = balanced(plain).with(Setting.BUDGET, plain.get(Setting.BUDGET) + 50);
        assertThat(SolveRecord.of(solver, looser, brief).assertSound().profit()).isGreaterThanOrEqualTo(tight - 1e-6);
        SolveRecord.of(solver, plain, brief).assertSound();
    }

    @Test
    void commutersNeedAsManyEmptyTripsBack() {
        Instance instance =
                balanced(new Grid(3, 3).with(new PairDemand(0, 8, 10)).with(Setting.DETOUR, 0));
        Design design = SolveRecord.of(new Solver(), instance, PROOF)
                .assertSound()
                .result()
                .design();
        assertThat(design.empty().trips()).isCloseTo(10, within(1e-6));
        assertThat(design.empty().hours()).isCloseTo(design.figures().fleetHours() / 2, within(1e-6));
    }
}
