package org.robotaxi.store;

import java.math.BigDecimal;

/** Spells numbers so that they read back to the same bits, with no exponent and in no locale. */
public final class Decimals {
    private static final int PLACES = 7;
    private static final long SCALE = 10_000_000;

    private Decimals() {}

    /** Takes a finite number. */
    public static String exact(double value) {
        // Most values are coordinates or lengths of a few places, which need not wait for Double.toString.
        long scaled = Math.round(Math.abs(value) * SCALE);
        if (Math.abs(value) < 1e8 && scaled / (double) SCALE == Math.abs(value)) {
            StringBuilder text = new StringBuilder(value < 0 ? "-" : "").append(scaled / SCALE);
            if (scaled % SCALE != 0) {
                String digits = Long.toString(SCALE + scaled % SCALE);
                int end = PLACES + 1;
                while (digits.charAt(end - 1) == '0') {
                    end--;
                }
                text.append('.').append(digits, 1, end);
            }
            return text.toString();
        }
        String text = Double.toString(value);
        return text.indexOf('E') < 0
                ? text
                : new BigDecimal(text).stripTrailingZeros().toPlainString();
    }
}
