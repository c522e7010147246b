package org.robotaxi.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.robotaxi.solver.SolveRecord.PROOF;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.robotaxi.model.BadInputException;
import org.robotaxi.model.DrivingSide;
import org.robotaxi.model.FareRule;
import org.robotaxi.model.Figures;
import org.robotaxi.model.LinkRule;
import org.robotaxi.model.PairDemand;
import org.robotaxi.model.Setting;
import org.robotaxi.model.Solution;
import org.robotaxi.oracle.DesignChecker;
import org.robotaxi.oracle.Grid;
import org.robotaxi.oracle.Instance;
import org.robotaxi.oracle.Rules;

/**
 * Answers that follow from theory, on this grid. Both the exact method and the search must reach them.
 *
 * <pre>
 * 6 7 8
 * 3 4 5
 * 0 1 2
 * </pre>
 */
class GridTheoryTest {
    private static final Grid GRID = new Grid(3, 3);
    private static final Instance DIAGONAL = GRID.with(new PairDemand(0, 8, 100));

    /** What 100 trips earn on one link. */
    private static final double LINK = 17;

    @Test
    void aBudgetForOneRouteBuysItAndADollarLessBuysNothing() {
        assertThat(figures(DIAGONAL.with(Setting.BUDGET, 400), 4 * LINK).instrumentationCost())
                .isEqualTo(400);
        Solution starved = solve(DIAGONAL.with(Setting.BUDGET, 399), 0);
        assertThat(starved.bound()).isCloseTo(0, within(1e-6));
        assertThat(starved.lpBound()).isCloseTo(4 * LINK, within(1e-6));
    }

    @Test
    void aMeterRewardsTheLongestRouteAndAnUpfrontFareTheShortest() {
        Instance leisurely = DIAGONAL.with(Setting.DETOUR, 1);
        assertThat(figures(leisurely, 8 * LINK).meanDetour()).isCloseTo(1, within(1e-9));
        Instance upfront = leisurely.with(leisurely.parameters().withFareRule(FareRule.UPFRONT));
        assertThat(figures(upfront, 4 * LINK).meanDetour()).isCloseTo(0, within(1e-9));
    }

    @Test
    void theTwoStreetsFromACornerLimitItsTrips() {
        assertThat(figures(DIAGONAL.with(Setting.LANE_CAPACITY, 30), 0.6 * 4 * LINK)
                        .servedTrips())
                .isCloseTo(60, within(1e-6));
    }

    @Test
    void theFleetIsCountedInTheWorstCase() {
        Instance slow = DIAGONAL.with(Setting.DETOUR, 0.25).with(Setting.TIME_RADIUS, 0.25);
        assertThat(figures(slow.with(Setting.FLEET_HOURS, 1), 0.72 * 4 * LINK).servedTrips())
                .isCloseTo(3600 / 50.0, within(1e-6));
    }

    @Test
    void onlyAssuredTripsAreServed() {
        assertThat(figures(DIAGONAL.with(Setting.DEMAND_RADIUS, 0.25), 3 * LINK).totalTrips())
                .isEqualTo(100);
    }

    @Test
    void theDrivingSideDecidesWhichWayRoundABlockCrossesTraffic() {
        Instance block = GRID.with(new PairDemand(0, 4, 100)).with(Setting.LEFT_TURNS_PER_TRIP, 0);
        assertThat(solve(block, 2 * LINK).design().flow(GRID.link(3, 4))).isCloseTo(100, within(1e-6));
        Instance mirrored = block.with(block.parameters().withDrivingSide(DrivingSide.LEFT));
        assertThat(solve(mirrored, 2 * LINK).design().flow(GRID.link(1, 4))).isCloseTo(100, within(1e-6));
    }

    @Test
    void theFleetWideLimitRationsTripsThatMustTurnLeft() {
        Instance block = GRID.with(new PairDemand(0, 4, 100)).with(Setting.LEFT_TURNS, 25);
        Instance oneWayRound = block.withBans(List.of(List.of(GRID.link(0, 3), GRID.link(3, 4))));
        assertThat(figures(oneWayRound, 0.25 * 2 * LINK).leftTurns()).isCloseTo(25, within(1e-6));
    }

    @Test
    void aBanOfThreeLinksSparesThoseWhoDriveTwoOfThem() {
        Grid street = new Grid(4, 1);
        Instance instance = street.with(new PairDemand(0, 2, 100), new PairDemand(0, 3, 100), new PairDemand(1, 3, 100))
                .withBans(List.of(List.of(street.link(0, 1), street.link(1, 2), street.link(2, 3))));
        assertThat(figures(instance, 4 * LINK).servedTrips()).isCloseTo(200, within(1e-6));
    }

    @Test
    void builtLinksAreFreeAndRequiredOnesArePaidFor() {
        Map<Integer, LinkRule> rules = Map.of(
                GRID.link(0, 1), LinkRule.BUILT, GRID.link(1, 2), LinkRule.BUILT, GRID.link(7, 6), LinkRule.REQUIRED);
        Instance ruled = DIAGONAL.with(DIAGONAL.parameters().withLinkRules(rules));
        assertThat(figures(ruled.with(Setting.BUDGET, 300), 4 * LINK).instrumentedMetres())
                .isEqualTo(500);
        assertThat(figures(ruled.with(Setting.BUDGET, 299), 0).instrumentationCost())
                .isEqualTo(100);
        assertThatThrownBy(() -> SolveRecord.of(new Solver(), ruled.with(Setting.BUDGET, 99), PROOF))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("required links", "$100", "$99");
    }

    @Test
    void aTimeRadiusAboveTheDetourLeavesNoRouteAndSaysSo() {
        Solution solution = solve(DIAGONAL.with(Setting.TIME_RADIUS, 0.3), 0);
        assertThat(solution.lpBound()).isZero();
        assertThat(solution.warnings())
                .anySatisfy(warning ->
                        assertThat(warning).containsIgnoringCase("radius").contains("detour"));
        assertThat(solve(DIAGONAL.with(Setting.TIME_RADIUS, 0.2), 4 * LINK).warnings())
                .isEmpty();
    }

    @Test
    void aCityWithoutTripsGetsAnEmptyDesign() {
        assertThat(solve(GRID.with(), 0).design().instrumented().isEmpty()).isTrue();
    }

    private static Figures figures(Instance instance, double profit) {
        return solve(instance, profit).design().figures();
    }

    /** Solves both ways, expects this profit of each, and returns the exact solution. */
    private static Solution solve(Instance instance, double profit) {
        SolveRecord exact = SolveRecord.of(new Solver(), instance, PROOF);
        for (SolveRecord solve : List.of(exact, SolveRecord.of(new Solver(0), instance, PROOF.withRounds(3)))) {
            DesignChecker.assertValid(new Rules(instance), solve.result().design());
            assertThat(solve.profit())
                    .as(solve == exact ? "exact profit" : "searched profit")
                    .isCloseTo(profit, within(1e-5));
        }
        return exact.result();
    }
}
