package org.robotaxi.benchmark;

import java.util.List;

/**
 * What one run gave. A figure that could not be measured is NaN.
 *
 * @param city the city's name, with the word synthetic if any of it is generated
 * @param seconds wall-clock time
 * @param firstSeconds time to the first design with a positive profit
 * @param megabytes peak resident memory, in millions of bytes
 * @param check {@link #VALID}, {@link #UNCHECKED}, or what went wrong
 */
record Measurement(
        String id,
        String city,
        String machine,
        double limitSeconds,
        double profit,
        double bound,
        double seconds,
        double firstSeconds,
        double megabytes,
        String check,
        List<Point> trace) {
    static final String VALID = "valid";
    static final String UNCHECKED = "not checked";

    static double firstProfitIn(List<Point> trace) {
        return trace.stream()
                .filter(point -> point.profit() > 0)
                .mapToDouble(Point::seconds)
                .findFirst()
                .orElse(Double.NaN);
    }

    static String cityLabel(String name, boolean synthetic) {
        return synthetic ? name + " (synthetic)" : name;
    }

    double gap() {
        return bound == 0 ? 0 : Math.max(0, 1 - profit / bound);
    }

    boolean failed() {
        return !check.equals(VALID) && !check.equals(UNCHECKED);
    }

    String line() {
        return Text.format(
                "%-22s profit %9s  bound %9s  gap %7s  first %s s  wall %s s  %s MB  %s",
                id,
                Text.whole(profit),
                Text.whole(bound),
                Text.percent(gap()),
                Text.tenths(firstSeconds),
                Text.tenths(seconds),
                Text.whole(megabytes),
                check);
    }

    /** The best profit and bound known at one time. */
    record Point(double seconds, double profit, double bound) {}
}
