package org.robotaxi.export;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.robotaxi.map.Towns;
import org.robotaxi.model.City;
import org.robotaxi.model.Demand;
import org.robotaxi.model.PairDemand;
import org.robotaxi.model.Zone;
import org.robotaxi.study.StudyKind;
import org.robotaxi.study.StudyOptions;

/** A town that is small enough to study in a test. */
public final class StudyTown {
    private StudyTown() {}

    /** Three days of trips between four corners. */
    public static City named(String name) {
        City square = Towns.square();
        List<Zone> zones = IntStream.of(0, 4, 20, 24)
                .mapToObj(node -> new Zone("z" + node, "Zone " + node, null, node))
                .toList();
        Map<LocalDate, List<PairDemand>> days = new TreeMap<>();
        for (int day = 1; day <= 3; day++) {
            days.put(
                    LocalDate.of(2024, 3, day),
                    List.of(new PairDemand(0, 3, 100.0 * day), new PairDemand(1, 2, 400 - 90.0 * day)));
        }
        return new City(
                name,
                square.network(),
                zones,
                Demand.ofDays(days, true),
                List.of(),
                square.drivingSide(),
                true,
                square.report());
    }

    public static StudyOptions quick(StudyKind kind) {
        return StudyOptions.defaults(kind)
                .withGrid(2)
                .withLeftTurnBudgets(List.of(0.0, 100.0))
                .withSeconds(0.2);
    }
}
