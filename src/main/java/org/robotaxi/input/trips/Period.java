package org.robotaxi.input.trips;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Collection;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;

/**
 * Tells the days that a file is about from stray ones, which come of wrong clocks and of trips around the month's ends.
 * A stray day has few rows. So has the day of a blizzard, which is kept because full days lie on both sides of it.
 */
final class Period {
    private static final double THIN_RECORDS = 0.05;
    /** Someone chose to list the days of a table of counts, so more is needed to doubt one. */
    private static final double THIN_COUNTS = 0.01;

    private static final int NEAR_DAYS = 7;
    private static final int FAR_DAYS = 31;

    private Period() {}

    static Set<LocalDate> of(NavigableMap<LocalDate, Long> rows, boolean rowPerTrip) {
        long total = sum(rows.values());
        long typical = typical(rows.values(), total);
        double thin = rowPerTrip ? THIN_RECORDS : THIN_COUNTS;
        NavigableSet<LocalDate> full = new TreeSet<>();
        rows.forEach((day, count) -> {
            // In a small sample a single row is no thin day, but its distance from all others gives it away.
            long around = sum(rows.subMap(day.minusDays(FAR_DAYS), true, day.plusDays(FAR_DAYS), true)
                    .values());
            boolean remote = 2 * around <= typical && around < thin * total;
            if (count >= thin * typical && !remote) {
                full.add(day);
            }
        });
        Set<LocalDate> period = new TreeSet<>();
        for (LocalDate day : rows.keySet()) {
            LocalDate before = full.floor(day);
            LocalDate after = full.ceiling(day);
            if (before != null && after != null && ChronoUnit.DAYS.between(before, after) <= NEAR_DAYS) {
                period.add(day);
            }
        }
        return period;
    }

    /** The size of the day that the median row lies in, which any number of stray days leaves unmoved. */
    private static long typical(Collection<Long> rows, long total) {
        long passed = 0;
        for (long count : rows.stream().sorted().toList()) {
            passed += count;
            if (2 * passed >= total) {
                return count;
            }
        }
        return 0;
    }

    private static long sum(Collection<Long> counts) {
        return counts.stream().mapToLong(Long::longValue).sum();
    }
}
