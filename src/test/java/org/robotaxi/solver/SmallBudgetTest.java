package org.robotaxi.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.robotaxi.solver.SolveRecord.PROOF;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.robotaxi.input.CityReader;
import org.robotaxi.input.CitySource;
import org.robotaxi.model.City;
import org.robotaxi.model.FareRule;
import org.robotaxi.model.PairDemand;
import org.robotaxi.model.Parameters;
import org.robotaxi.model.Setting;
import org.robotaxi.model.Solution;
import org.robotaxi.oracle.Grid;
import org.robotaxi.oracle.Instance;

class SmallBudgetTest {
    /** Slope scaling dissolves the whole network here, and the search has to go on from the first design instead. */
    @Test
    void aTinyBudgetIsStillImprovedOnAndItsMarginIsCredible() {
        City city = CityReader.read(CitySource.of(Path.of("sample-data/manhattan")));
        Parameters parameters =
                Parameters.defaults(city).with(Setting.BUDGET, 5_000).withFareRule(FareRule.UPFRONT);
        SolveRecord solve = SolveRecord.of(
                new Solver(),
                new Instance(city, parameters),
                PROOF.withThreads(2).withRounds(2));
        Solution first = solve.streamed().get(0);
        assertThat(solve.profit()).isGreaterThan(1.1 * first.design().figures().profit());
        assertThat(solve.result().margins().budget()).isBetween(0.0, 2 * solve.profit());
    }

    @Test
    void withNoBudgetTheFirstBoundIsZero() {
        Instance instance = new Grid(3, 3).with(new PairDemand(0, 8, 10)).with(Setting.BUDGET, 0);
        SolveRecord solve = SolveRecord.of(new Solver(0), instance, PROOF).assertSound();
        assertThat(solve.streamed().get(0).bound()).isZero();
    }
}
