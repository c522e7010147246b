package org.robotaxi.input.trips;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.robotaxi.input.files.ImportLog;
import org.robotaxi.model.BadInputException;
import org.robotaxi.model.Demand;
import org.robotaxi.model.PairDemand;

/** Adds up trips by day and pair of nodes, and counts those that cannot be placed. Any format of table can feed it. */
final class TripTally {
    private static final String TOPIC = "Demand";

    private final Map<LocalDate, Map<Long, PairDemand>> byDay = new HashMap<>();
    private final Map<Long, PairDemand> undated = new HashMap<>();
    private final Set<String> unknownIds = new LinkedHashSet<>();
    private double kept;
    private double withinOneNode;
    private double unknown;
    private long incompleteRows;
    private boolean markedSynthetic;

    /** Takes null for trips that carry no date. */
    void add(@Nullable LocalDate day, PairDemand pair) {
        Map<Long, PairDemand> pairs = day == null ? undated : byDay.computeIfAbsent(day, key -> new HashMap<>());
        if (pair.origin() == pair.destination()) {
            withinOneNode += pair.trips();
        } else if (pair.trips() > 0) {
            kept += pair.trips();
            // A long's own hash is the XOR of its halves, which would crowd the pairs into few buckets.
            pairs.merge(pair.key() * 0x9E3779B97F4A7C15L, pair, Demand::sum);
        }
    }

    void addUnknown(String id, double trips) {
        unknownIds.add(id);
        unknown += trips;
    }

    /** Some of the trips say that they were generated. */
    void markSynthetic() {
        markedSynthetic = true;
    }

    void addIncompleteRow() {
        incompleteRows++;
    }

    /** Takes the names of the files, for messages. */
    Demand demand(String files, boolean synthetic, ImportLog log) {
        if (kept == 0 && unknown > 0) {
            throw new BadInputException(
                    files + ": no trip joins two known zones or nodes (unknown: " + ImportLog.examples(unknownIds)
                            + "). Use the ids of the city's zones, or give the zones that go with it.");
        }
        if (!byDay.isEmpty() && !undated.isEmpty()) {
            throw new BadInputException(
                    files + ": some trips have dates and some do not. Give all a date column, or none.");
        }
        log.kept(TOPIC, Math.round(kept), byDay.size() > 1 ? "trips over " + byDay.size() + " days" : "trips");
        log.leftOut(TOPIC, (long) Math.ceil(withinOneNode), "trips that start and end at one node");
        log.leftOut(TOPIC, (long) Math.ceil(unknown), "trips from or to an unknown zone or node");
        log.leftOut(TOPIC, incompleteRows, "rows with an empty origin, destination, date or count");
        if (unknown > 0) {
            log.warn(String.format(
                    Locale.ROOT,
                    "%s: %,.0f trips (%.1f%%) were left out because the city has no such zone or node: %s.",
                    files,
                    Math.ceil(unknown),
                    100 * unknown / (kept + withinOneNode + unknown),
                    ImportLog.examples(unknownIds)));
        }
        if (incompleteRows > 0) {
            log.warn(
                    files + ": rows left out for an empty origin, destination, date or count: " + incompleteRows + ".");
        }
        if (byDay.isEmpty()) {
            return Demand.undated(List.copyOf(undated.values()), synthetic || markedSynthetic);
        }
        Map<LocalDate, List<PairDemand>> days = new HashMap<>();
        byDay.forEach((day, pairs) -> days.put(day, List.copyOf(pairs.values())));
        return Demand.ofDays(days, synthetic || markedSynthetic);
    }
}
