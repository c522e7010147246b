package org.robotaxi.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.robotaxi.model.Design;
import org.robotaxi.model.Result;
import org.robotaxi.model.Setting;
import org.robotaxi.store.Scenarios;

/** On the tiny city's one-way ring, where the way back is as long as the ride. On 16 May all 20 trips go one way. */
class EmptyVehiclesAndCalibrationTest extends CommandTest {
    private static final String ONE_WAY = "solve /city --day 2019-05-16 ";

    private Result read(String name) {
        return Scenarios.open(temp.resolve(name)).result();
    }

    @Test
    void strandedVehiclesAreReportedOnlyWhereNoWayLeadsBack() {
        assertThat(run(ONE_WAY + "--out /plain")).isZero();
        assertThat(err).contains("strands 20 vehicles a day in zone C", "Add --rebalancing");
        assertThat(run("solve /city --day 2019-05-15 --out /plain")).isZero();
        assertThat(err).doesNotContain("strands");
    }

    @Test
    void emptyRoutesAreStoredReadBackAndSolvedAgain() {
        assertThat(run(ONE_WAY + "--rebalancing --out /both --save /both.robotaxi"))
                .isZero();
        assertThat(out).contains("50.0% of fleet time");
        assertThat(err).doesNotContain("strands");
        assertThat(temp.resolve("both/empty_routes.csv")).content().containsPattern("3,1,[0-9.]+,c d");
        Design design = read("both").design();
        assertThat(design.figures().profit()).isCloseTo(20 * 1.8005 * (2.2 - 2 * 0.5), within(1e-6));
        assertThat(design.emptyFlow(2)).isCloseTo(20, within(1e-6));
        assertThat(read("both.robotaxi").design()).isEqualTo(design);

        for (String stored : List.of("/both", "/both.robotaxi")) {
            assertThat(run("solve " + stored + " --out /again")).isZero();
            assertThat(read("again").design().empty()).isEqualTo(design.empty());
            assertThat(run("solve " + stored + " --no-rebalancing --out /again"))
                    .isZero();
            assertThat(read("again").parameters().rebalancing()).isFalse();
            assertThat(temp.resolve("again/empty_routes.csv")).doesNotExist();
        }
    }

    @Test
    void aFolderThatLostItsEmptyRoutesIsRefused() throws IOException {
        assertThat(run(ONE_WAY + "--rebalancing --out /both")).isZero();
        Files.writeString(temp.resolve("both/empty_routes.csv"), "o_node_id,d_node_id,flow,link_ids\n3,1,5,c d\n");
        assertThat(run("export /both --out /data")).isEqualTo(2);
        assertThat(err).contains("empty routes carry 5 trips");
    }

    @Test
    void mapsComparisonsAndExportsShowEmptyDriving() {
        assertThat(run(ONE_WAY + "--rebalancing --out /both")).isZero();
        assertThat(run(ONE_WAY + "--out /plain")).isZero();
        assertThat(run("map /both --layer empty --out /map.svg")).isZero();
        assertThat(temp.resolve("map.svg")).content().contains(">10 or more<", ">50.0%<", ">20 empty trips a day<");
        assertThat(run("map /plain --layer empty --out /map.svg")).isEqualTo(2);
        assertThat(err).contains("Solve with --rebalancing");
        assertThat(run("compare /plain /both")).isZero();
        assertThat(out).contains("not counted", "routed", "Fleet time driven empty", "50.0%");

        assertThat(run("export /both --out /data")).isZero();
        assertThat(temp.resolve("data/empty_routes.csv")).content().contains("1,3,1,C,A,", ",1800.5,180,,0,c d");
        assertThat(run("export /plain --out /data")).isZero();
        assertThat(temp.resolve("data")).isDirectoryNotContaining("glob:**empty_routes*");
    }

    @Test
    void calibratedResultsPoseTheSameProblemAgain() {
        double assured = 15 - Math.sqrt(50);
        assertThat(run("solve /city --demand-deviations 1 --out /robust --save /robust.robotaxi"))
                .isZero();
        assertThat(read("robust").design().figures().servedTrips()).isCloseTo(assured, within(1e-6));
        assertThat(read("robust").parameters().get(Setting.DEMAND_DEVIATIONS)).isEqualTo(1);
        for (String stored : List.of("/robust", "/robust --demand-deviations 1", "/robust.robotaxi")) {
            assertThat(run("solve " + stored + " --out /again")).isZero();
            assertThat(read("again").design().figures().servedTrips()).isCloseTo(assured, within(1e-6));
        }
        assertThat(run("solve /robust.robotaxi --demand-deviations 0 --out /mean"))
                .isZero();
        assertThat(read("mean").design().figures().servedTrips()).isCloseTo(17, within(1e-6));
        assertThat(run("compare /mean /robust")).isZero();
        assertThat(out).contains("standard deviations");

        assertThat(run(ONE_WAY + "--demand-deviations 1 --out /day")).isEqualTo(2);
        assertThat(err).contains("Use the mean day");
    }
}
