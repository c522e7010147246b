package org.robotaxi.advice;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Numbers inside sentences. */
final class Words {
    private Words() {}

    static String number(double value) {
        return value < 100 ? rounded(value, 3) : String.format(Locale.US, "%,.0f", value);
    }

    /** Two significant digits, which is all that an estimate deserves. */
    static String estimate(double value) {
        return rounded(value, 2);
    }

    private static String rounded(double value, int digits) {
        BigDecimal shown =
                BigDecimal.valueOf(value).round(new MathContext(digits)).stripTrailingZeros();
        return String.format(Locale.US, "%,." + Math.max(0, shown.scale()) + "f", shown);
    }
}
