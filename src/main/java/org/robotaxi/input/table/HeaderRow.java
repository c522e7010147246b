package org.robotaxi.input.table;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * The row, among a table's first few, that is most like a header, so that titles and notes above it do no harm.
 *
 * @param index negative if there is none
 * @param named how many expected columns it names
 * @param support how many rows have the table's usual number of cells
 */
record HeaderRow(int index, int named, long support) {
    static final int ROWS_SEARCHED = 50;
    static final Comparator<HeaderRow> LIKELIER =
            Comparator.comparingInt(HeaderRow::named).thenComparingLong(HeaderRow::support);

    /** The row that names the most expected columns. */
    static HeaderRow byName(List<List<String>> rows, List<String> expected) {
        Set<String> keys = expected.stream().map(Column::key).collect(Collectors.toSet());
        HeaderRow best = new HeaderRow(-1, 0, 0);
        for (int i = 0; i < rows.size(); i++) {
            int named = (int)
                    rows.get(i).stream().map(Column::key).filter(keys::contains).count();
            best = named > best.named ? new HeaderRow(i, named, 0) : best;
        }
        return best;
    }

    /** Where names do not settle it, the first row that is as wide as the data and mostly filled. */
    static HeaderRow byNameOrShape(List<List<String>> rows, List<String> expected) {
        int width = rows.stream()
                .map(HeaderRow::width)
                .filter(cells -> cells > 1)
                .collect(Collectors.groupingBy(Function.identity(), Collectors.counting()))
                .entrySet()
                .stream()
                .max(Map.Entry.<Integer, Long>comparingByValue().thenComparing(Map.Entry.comparingByKey()))
                .map(Map.Entry::getKey)
                .orElse(Integer.MAX_VALUE);
        HeaderRow named = byName(rows, expected);
        if (named.named > 1 && 2L * width(rows.get(named.index)) > width) {
            return named;
        }
        for (int i = 0; i < rows.size(); i++) {
            List<String> row = rows.get(i);
            long filled = row.stream().filter(cell -> !cell.isBlank()).count();
            if (width(row) >= width && filled > width / 2 && !row.get(0).startsWith("# ")) {
                return new HeaderRow(
                        i,
                        0,
                        rows.stream().filter(each -> each.size() == row.size()).count());
            }
        }
        return new HeaderRow(-1, 0, 0);
    }

    private static int width(List<String> row) {
        int width = row.size();
        while (width > 0 && row.get(width - 1).isBlank()) {
            width--;
        }
        return width;
    }
}
