package org.robotaxi.benchmark;

import java.math.BigDecimal;
import java.util.Locale;

/** Figures as the reports spell them, in every locale. One that was not measured is NaN, and shows as "n/a". */
final class Text {
    private Text() {}

    static String format(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }

    static String whole(double value) {
        return figure("%,.0f", value);
    }

    static String tenths(double value) {
        return figure("%.1f", value);
    }

    static String percent(double fraction) {
        return figure(fraction < 0.001 ? "%.3f%%" : "%.2f%%", 100 * fraction);
    }

    /** Without separators or trailing zeros, and empty for NaN. */
    static String plain(double value) {
        return Double.isNaN(value)
                ? ""
                : new BigDecimal(format("%.6f", value)).stripTrailingZeros().toPlainString();
    }

    private static String figure(String pattern, double value) {
        return Double.isNaN(value) ? "n/a" : format(pattern, value);
    }
}
