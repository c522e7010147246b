package org.robotaxi.input.table;

import java.io.IOException;
import java.io.Reader;
import java.nio.CharBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.robotaxi.input.files.InputFile;
import org.robotaxi.input.files.TextFile;
import org.robotaxi.model.BadInputException;

/**
 * Where a text table's header is and what separates its cells.
 *
 * @param linesAbove lines before the header
 */
record Layout(int linesAbove, char separator) {
    /** The comma is last, because it loses a tie: it may be a decimal mark. */
    private static final List<Character> SEPARATORS = List.of(';', '\t', '|', ',');

    private static final int CHARACTERS_SEARCHED = 1 << 18;

    /** Takes a column name to suggest if there is no header. */
    static Layout of(TextFile file, Function<List<List<String>>, HeaderRow> finder, String example) throws IOException {
        List<String> lines = firstLines(file);
        Layout best = null;
        HeaderRow likeliest = new HeaderRow(-1, 0, 0);
        for (char separator : SEPARATORS) {
            HeaderRow header = finder.apply(
                    lines.stream().map(line -> split(line, separator)).toList());
            boolean loneColumn =
                    header.index() >= 0 && lines.get(header.index()).indexOf(separator) < 0;
            int order = HeaderRow.LIKELIER.compare(header, likeliest);
            if (order > 0 || (order == 0 && loneColumn)) {
                likeliest = header;
                best = new Layout(header.index(), separator);
            }
        }
        if (best == null) {
            String found = lines.stream()
                    .filter(line -> !line.isBlank())
                    .findFirst()
                    .map(line -> "no header was found; it starts \"" + InputFile.shorten(line) + "\"")
                    .orElse("it is empty");
            throw new BadInputException(file.path() + ": " + found + ". It needs a row of column names, such as "
                    + example + ", above its data.");
        }
        return best;
    }

    /** Good enough to find the header: a title need not be valid CSV. */
    private static List<String> split(String line, char separator) {
        List<String> cells = new ArrayList<>();
        boolean quoted = false;
        int start = 0;
        for (int i = 0; i <= line.length(); i++) {
            if (i == line.length() || (line.charAt(i) == separator && !quoted)) {
                cells.add(line.substring(start, i).replace("\"", ""));
                start = i + 1;
            } else if (line.charAt(i) == '"') {
                quoted = !quoted;
            }
        }
        return cells;
    }

    private static List<String> firstLines(TextFile file) throws IOException {
        try (Reader reader = file.open()) {
            CharBuffer start = CharBuffer.allocate(CHARACTERS_SEARCHED);
            boolean more = true;
            while (more && start.hasRemaining()) {
                more = reader.read(start) >= 0;
            }
            return start.flip()
                    .toString()
                    .lines()
                    .limit(HeaderRow.ROWS_SEARCHED)
                    .toList();
        }
    }
}
