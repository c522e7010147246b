package org.robotaxi.study;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.robotaxi.model.City;
import org.robotaxi.model.Demand;
import org.robotaxi.model.DrivingSide;
import org.robotaxi.model.ImportReport;
import org.robotaxi.model.Network;
import org.robotaxi.model.PairDemand;
import org.robotaxi.model.Parameters;
import org.robotaxi.oracle.Grid;
import org.robotaxi.solver.SolveOptions;

/** A synthetic grid of three by two junctions with four days of trips, small enough to be solved exactly. */
final class Village {
    static final Grid GRID = new Grid(3, 2);
    static final LocalDate FIRST = LocalDate.of(2025, 5, 1);

    /** Every day has trips along the south street and round a corner. Only the last has any from 5 to 4. */
    static final City CITY = withDays(List.of(
            List.of(new PairDemand(0, 2, 100), new PairDemand(3, 1, 10), new PairDemand(2, 5, 0.5)),
            List.of(new PairDemand(0, 2, 120), new PairDemand(3, 1, 10)),
            List.of(new PairDemand(0, 2, 80), new PairDemand(3, 1, 10)),
            List.of(new PairDemand(0, 2, 100), new PairDemand(3, 1, 10), new PairDemand(5, 4, 40))));

    static final Parameters PARAMETERS = Parameters.defaults(CITY);

    private Village() {}

    static City withDays(List<List<PairDemand>> days) {
        Map<LocalDate, List<PairDemand>> byDay = new TreeMap<>();
        days.forEach(pairs -> byDay.put(FIRST.plusDays(byDay.size()), pairs));
        return with(Demand.ofDays(byDay, true));
    }

    static City with(Demand demand) {
        Network network = GRID.with().network();
        return new City("Village", network, List.of(), demand, List.of(), DrivingSide.RIGHT, true, ImportReport.EMPTY);
    }

    static StudyOptions options(StudyKind kind) {
        return StudyOptions.defaults(kind)
                .withGrid(3)
                .withSolve(SolveOptions.defaults().withGap(0).withThreads(1).withRounds(3));
    }

    static Study open(Path folder, StudyKind kind) {
        return Study.open(folder, CITY, PARAMETERS, options(kind));
    }

    /** Returns the points that had to be solved. */
    static List<PointKey> run(Study study, Shard shard) {
        List<PointKey> solved = new ArrayList<>();
        StudyRunner.run(study, shard, new StudyListener() {
            @Override
            public void onStart(PointKey key) {
                solved.add(key);
            }
        });
        return solved;
    }

    static Study complete(Study study) {
        run(study, Shard.WHOLE);
        return study;
    }
}
