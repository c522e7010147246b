package org.robotaxi.study;

import java.util.List;
import java.util.Locale;
import org.robotaxi.store.Decimals;

/** How a study's sentences spell numbers. */
final class Words {
    private static final double WIDE_GAP = 0.05;

    private Words() {}

    static String format(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }

    static String percent(double share) {
        return format("%.1f%%", 100 * share);
    }

    /** For losses, which are often far below one per cent. */
    static String finePercent(double share) {
        return format("%.2f%%", Math.abs(share) < 5e-5 ? 0 : 100 * share);
    }

    /** Rounded up, because it is a promise. */
    static String gap(double share) {
        return finePercent(Math.ceil(1e4 * share - 1e-3) / 1e4);
    }

    /** A value as it is typed on the command line. */
    static String typed(double value) {
        return Double.isFinite(value) ? Decimals.exact(value) : "none";
    }

    /** Of at least one point. */
    static String gaps(String what, List<Point> points) {
        Box gaps = Box.of(points.stream().mapToDouble(Point::gap));
        return "Gaps of " + what + ": median " + gap(gaps.median()) + ", worst " + gap(gaps.max()) + "."
                + (gaps.median() > WIDE_GAP
                        ? " That is wide: give each solve more seconds before relying on small differences."
                        : "");
    }
}
