package org.robotaxi.ui.results;

import java.util.function.DoubleFunction;
import org.robotaxi.ui.look.Formats;

/**
 * How much of something a design uses, in words.
 *
 * @param share from 0 to 1; 0 where there is no limit
 * @param binding whether it is a limit that is all but used up
 */
record Meter(String title, String headline, String detail, double share, boolean binding) {
    private static final double ALL_BUT_USED_UP = 0.99;

    static Meter blank(String title) {
        return new Meter(title, "–", " ", 0, false);
    }

    static Meter ofLimit(String title, double used, double limit, DoubleFunction<String> format, String unit) {
        if (Double.isInfinite(limit)) {
            return new Meter(title, "No limit", format.apply(used) + unit, 0, false);
        }
        double share = limit > 0 ? Math.min(1, used / limit) : 1;
        return new Meter(
                title,
                Formats.percent(share),
                format.apply(used) + " of " + format.apply(limit) + unit,
                share,
                share >= ALL_BUT_USED_UP);
    }
}
