package org.robotaxi.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.robotaxi.solver.SolveRecord.PROOF;

import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.robotaxi.model.Result;
import org.robotaxi.model.Setting;
import org.robotaxi.model.Solution;
import org.robotaxi.oracle.Instance;
import org.robotaxi.oracle.RandomCities;

/** A solver that is used again gains from its last solve, and is never misled by it. */
class WarmStartTest {
    private static final SolveOptions BRIEF = PROOF.withRounds(1);
    private static final List<Setting> LIMITS = List.of(
            Setting.BUDGET,
            Setting.FLEET_HOURS,
            Setting.LEFT_TURNS,
            Setting.LEFT_TURNS_PER_TRIP,
            Setting.DETOUR,
            Setting.LANE_CAPACITY,
            Setting.TIME_RADIUS,
            Setting.DEMAND_RADIUS);

    @Property
    void looseningALimitNeverLowersTheProfit(@ForAll @IntRange(min = 1, max = 25) int seed) {
        Solver solver = new Solver(0);
        Instance instance = RandomCities.instance(seed);
        SolveRecord last = SolveRecord.of(solver, instance, PROOF.withRounds(3));
        for (Setting limit : LIMITS) {
            Instance looser = instance.with(limit, loosened(limit, instance.get(limit)));
            if (!looser.equals(instance)) {
                SolveRecord next = SolveRecord.of(solver, looser, BRIEF.withSeed(limit.ordinal()));
                assertThat(next.profit())
                        .as("profit with a looser %s", limit)
                        .isGreaterThanOrEqualTo(last.profit() - 1e-6);
                instance = looser;
                last = next;
            }
        }
        last.assertSound();
    }

    @Property
    void otherParametersAndOtherCitiesAreSolvedSoundly(@ForAll @IntRange(min = 1, max = 30) int seed) {
        Solver solver = new Solver(0);
        Instance first = RandomCities.instance(seed);
        Instance second = RandomCities.instance(seed + 1);
        Instance mixed = first.with(second.parameters().withLinkRules(Map.of()));
        for (Instance instance : List.of(first, mixed, first, second)) {
            SolveRecord.of(solver, instance, BRIEF).assertSound();
        }
    }

    private static double loosened(Setting limit, double value) {
        return switch (limit) {
            case TIME_RADIUS, DEMAND_RADIUS -> value / 2;
            case LEFT_TURNS, LEFT_TURNS_PER_TRIP -> value + 1;
            case FLEET_HOURS -> 1.1 * value + 0.001;
            case DETOUR -> value + 0.1;
            default -> 1.1 * value + 1;
        };
    }

    @Property
    void aNewSolverGivenAStoredResultEarnsNoLessThanIt(@ForAll @IntRange(min = 1, max = 15) int seed) {
        Instance instance = RandomCities.instance(seed);
        Solution best = SolveRecord.of(new Solver(), instance, PROOF).result();
        Solver solver = new Solver(0);
        solver.startFrom(new Result(instance.city(), instance.parameters(), best));
        SolveRecord resumed =
                SolveRecord.of(solver, instance, PROOF.withRounds(1)).assertSound();
        assertThat(resumed.streamed().get(0).design().figures().profit())
                .isGreaterThanOrEqualTo(best.design().figures().profit() - 1e-9);
    }

    /** Earlier bounds are reused when only the budget, the fleet or the left-turn budget moves. */
    @Property
    void boundsCarriedFromEarlierSolvesAreTrue(@ForAll @IntRange(min = 1, max = 25) int seed) {
        Instance instance = RandomCities.instance(seed);
        Solver solver = new Solver(0);
        SolveRecord.of(solver, instance, PROOF.withRounds(4));
        for (Setting limit : List.of(Setting.BUDGET, Setting.LEFT_TURNS, Setting.FLEET_HOURS)) {
            instance = instance.with(limit, 1.5 * instance.get(limit) + (limit == Setting.FLEET_HOURS ? 0.01 : 60));
            SolveRecord.of(solver, instance, PROOF.withRounds(2)).assertSound();
        }
    }
}
