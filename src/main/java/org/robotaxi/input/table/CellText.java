package org.robotaxi.input.table;

/** Keeps text from running as a formula in a spreadsheet, by a leading apostrophe that reading takes off again. */
public final class CellText {
    private static final String FORMULA_STARTS = "=+-@\t\r";

    private CellText() {}

    public static String guard(String text) {
        return needsGuard(text) ? "'" + text : text;
    }

    /**
     * Other tools match ids letter for letter, so one such as {@code -12#0}, which can call nothing, stays as it is.
     */
    public static String guardId(String id) {
        boolean signed = id.startsWith("-") || id.startsWith("+");
        return signed && id.chars().noneMatch(c -> "(|!".indexOf(c) >= 0) ? id : guard(id);
    }

    static String unguard(String cell) {
        return cell.startsWith("'") && needsGuard(cell) ? cell.substring(1) : cell;
    }

    /** Looks past apostrophes, so that text which only seems guarded also comes back whole. */
    private static boolean needsGuard(String text) {
        int first = 0;
        while (first < text.length() && text.charAt(first) == '\'') {
            first++;
        }
        return first < text.length() && FORMULA_STARTS.indexOf(text.charAt(first)) >= 0;
    }
}
