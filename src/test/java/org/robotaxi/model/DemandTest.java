package org.robotaxi.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class DemandTest {
    private static final LocalDate DAY = LocalDate.of(2019, 5, 15);
    private static final Parameters PLAIN =
            new Parameters(Map.of(), FareRule.METERED, DrivingSide.RIGHT, null, Map.of(), false);
    private static final Parameters TWO = PLAIN.with(Setting.DEMAND_DEVIATIONS, 2);

    /** Means of 3, 10, 20 and 8, with deviations of 3, 2, 0 and 0. The last pair states a radius. */
    private final Demand demand = Demand.ofDays(
            Map.of(
                    DAY,
                    List.of(new PairDemand(0, 2, 8), new PairDemand(1, 0, 20), new PairDemand(2, 0, 8, 1.0, null)),
                    DAY.plusDays(1),
                    List.of(
                            new PairDemand(0, 1, 3),
                            new PairDemand(0, 2, 10),
                            new PairDemand(1, 0, 20),
                            new PairDemand(2, 0, 8, 1.0, null)),
                    DAY.plusDays(2),
                    List.of(
                            new PairDemand(0, 1, 6),
                            new PairDemand(0, 2, 12),
                            new PairDemand(1, 0, 20),
                            new PairDemand(2, 0, 8, 1.0, null))),
            true);

    @Test
    void aRadiusIsSoManyDeviationsAndAtMostTheMean() {
        assertThat(demand.under(PLAIN)).isEqualTo(demand.meanDay());
        assertThat(demand.under(TWO)).extracting(PairDemand::trips).containsExactly(3.0, 10.0, 20.0, 8.0);
        assertThat(demand.under(TWO)).extracting(PairDemand::tripsRadius).containsExactly(3.0, 4.0, 0.0, 1.0);
        assertThat(demand.under(PLAIN.with(Setting.DEMAND_DEVIATIONS, 0.5))
                        .get(0)
                        .tripsRadius())
                .isEqualTo(1.5);
    }

    @Test
    void theLargerOfTheCalibratedAndUniformRadiiHoldsUnlessOneIsStated() {
        assertThat(demand.under(TWO.with(Setting.DEMAND_RADIUS, 0.25)))
                .extracting(pair -> pair.assuredTrips(0.25))
                .containsExactly(0.0, 6.0, 15.0, 7.0);
    }

    @Test
    void calibratedTripsPoseTheSameProblemWithoutTheirDays() {
        assertThat(Demand.undated(demand.under(TWO), true).under(TWO)).isEqualTo(demand.under(TWO));
    }

    @Test
    void calibrationNeedsTheMeanOfSeveralDays() {
        assertThatThrownBy(() -> demand.under(TWO.withDay(DAY))).hasMessageContaining("Use the mean day");
        assertThatThrownBy(() -> Demand.undated(demand.meanDay(), true).under(TWO))
                .hasMessageContaining("no dates");
        assertThatThrownBy(
                        () -> Demand.ofDays(Map.of(DAY, demand.meanDay()), true).under(TWO))
                .hasMessageContaining("all on 2019-05-15");
    }
}
