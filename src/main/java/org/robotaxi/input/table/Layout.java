package org.robotaxi.input.table;

import java.io.IOException;
import java.io.Reader;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.robotaxi.input.files.InputFile;
import org.robotaxi.input.files.TextFile;
import org.robotaxi.model.BadInputException;

/**
 * Where a table's header is and what separates its cells. The header is the line, among the first few, that names the
 * most expected columns, so titles and notes above it do no harm.
 *
 * @param linesAbove lines before the header
 */
record Layout(int linesAbove, char separator) {
    private static final String SEPARATORS = ",;\t|";
    private static final int LINES_SEARCHED = 50;
    private static final int CHARACTERS_SEARCHED = 1 << 16;

    static Layout of(TextFile file, List<String> expected) throws IOException {
        List<String> lines = firstLines(file);
        Set<String> keys = new HashSet<>();
        for (String name : expected) {
            keys.add(key(name));
        }
        Layout best = null;
        int most = 0;
        for (int line = 0; line < lines.size(); line++) {
            for (int s = 0; s < SEPARATORS.length(); s++) {
                int named = countNamed(lines.get(line), SEPARATORS.charAt(s), keys);
                if (named > most) {
                    most = named;
                    best = new Layout(line, SEPARATORS.charAt(s));
                }
            }
        }
        if (best == null) {
            String found = lines.stream()
                    .filter(line -> !line.isBlank())
                    .findFirst()
                    .map(line -> "no header was found; it starts \"" + InputFile.shorten(line) + "\"")
                    .orElse("it is empty");
            throw new BadInputException(file.path() + ": " + found + ". It needs a row of column names, such as "
                    + expected.get(0) + ", above its data.");
        }
        return best;
    }

    /** A column name without case, spaces or punctuation: "From Node ID" is {@code from_node_id}. */
    static String key(String name) {
        StringBuilder key = new StringBuilder();
        for (int i = 0; i < name.length(); i++) {
            if (Character.isLetterOrDigit(name.charAt(i))) {
                key.append(Character.toLowerCase(name.charAt(i)));
            }
        }
        return key.toString();
    }

    private static int countNamed(String line, char separator, Set<String> keys) {
        int named = 0;
        int start = 0;
        while (start <= line.length()) {
            int end = line.indexOf(separator, start);
            end = end < 0 ? line.length() : end;
            named += keys.contains(key(line.substring(start, end))) ? 1 : 0;
            start = end + 1;
        }
        return named;
    }

    private static List<String> firstLines(TextFile file) throws IOException {
        try (Reader reader = file.open()) {
            char[] start = new char[CHARACTERS_SEARCHED];
            int length = Math.max(0, reader.read(start));
            return new String(start, 0, length).lines().limit(LINES_SEARCHED).toList();
        }
    }
}
