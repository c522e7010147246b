package org.robotaxi.input.table;

import java.util.regex.Pattern;

/**
 * Reads one table's numbers, with a decimal point or comma and with or without thousands separators. A cell such as
 * 1.234 that can be read two ways is settled by the table's other cells, and refused if nothing settles it.
 */
final class NumberSpelling {
    private static final String REMEDY = "Give a number, such as 1234.5.";
    private static final Pattern DECORATION =
            Pattern.compile("[\\p{Zs}'\u2019](?=\\d{3}(\\D|$))|\\p{Zs}?\\p{Sc}\\p{Zs}?");
    private static final Pattern WITH_POINT =
            Pattern.compile("[-+]?(\\d*|[1-9]\\d{0,2}(,\\d{2,3})*,\\d{3})(\\.\\d*)?([eE][-+]?\\d+)?");
    private static final Pattern WITH_COMMA =
            Pattern.compile("[-+]?(\\d*|[1-9]\\d{0,2}(\\.\\d{3})+)(,\\d*)?([eE][-+]?\\d+)?");

    private final char separator;
    private final Survey cells;
    private boolean surveyed;
    private boolean pointSeen;
    private boolean commaSeen;

    NumberSpelling(char separator, Survey cells) {
        this.separator = separator;
        this.cells = cells;
    }

    double parse(String cell) throws SpellingException {
        return parsePlain(isPlain(cell) ? cell : plain(cell));
    }

    static double parsePlain(String cell) throws SpellingException {
        try {
            double number = Double.parseDouble(cell);
            if (Double.isFinite(number)) {
                return number;
            }
        } catch (NumberFormatException e) {
            throw new SpellingException(REMEDY);
        }
        throw new SpellingException(REMEDY);
    }

    /** The common case, kept clear of regular expressions. Where commas part the cells, a point is a decimal point. */
    private boolean isPlain(String cell) {
        int points = 0;
        for (int i = 0; i < cell.length(); i++) {
            char c = cell.charAt(i);
            if (c == '.') {
                points++;
            } else if ((c < '0' || c > '9') && c != '-') {
                return false;
            }
        }
        return points == 0 || (points == 1 && separator == ',');
    }

    private String plain(String cell) throws SpellingException {
        String bare = DECORATION.matcher(cell.replace('\u2212', '-')).replaceAll("");
        boolean point = bare.length() < 400 && WITH_POINT.matcher(bare).matches();
        boolean comma = bare.length() < 400 && WITH_COMMA.matcher(bare).matches();
        if (!point && !comma) {
            throw new SpellingException(REMEDY);
        }
        if (point && comma && (bare.contains(".") || bare.contains(","))) {
            point = usesPoint(bare);
        }
        return point ? bare.replace(",", "") : bare.replace(".", "").replace(',', '.');
    }

    private boolean usesPoint(String doubtful) throws SpellingException {
        if (!surveyed) {
            surveyed = true;
            cells.visit(this::survey, () -> pointSeen || commaSeen);
        }
        if (pointSeen != commaSeen) {
            return pointSeen;
        }
        if (!pointSeen && (separator == ',' || (separator != ';' && doubtful.contains(".")))) {
            return true;
        }
        throw new SpellingException("Nothing in the table shows whether that mark is a decimal mark or a thousands"
                + " separator. Save the table with decimal points, commas between cells and no thousands separators.");
    }

    private void survey(String cell) {
        if (cell.length() > 1 && cell.length() < 400) {
            boolean point = WITH_POINT.matcher(cell).matches();
            boolean comma = WITH_COMMA.matcher(cell).matches();
            pointSeen |= point && !comma;
            commaSeen |= comma && !point;
        }
    }
}
