package org.robotaxi.input.table;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Reads a large UTF-8 table with DuckDB. It takes only regular CSV, and gives up at anything that {@link TextRows}
 * might read otherwise: ragged rows, comments, stray quotation marks, rows that may be blank.
 */
final class BulkText {
    private final Path path;
    private final Layout layout;
    private final List<String> header;
    private final BulkQuery query;
    private boolean headerSeen;
    private boolean regular = true;

    BulkText(Path path, Layout layout, List<String> header, BulkQuery query) {
        this.path = path;
        this.layout = layout;
        this.header = header;
        this.query = query;
    }

    boolean read(RowSource.Sink sink) {
        try {
            DuckDb.query(sql(), path, found -> accept(found, sink));
            // The header is read as a row, which shows that DuckDB skipped no more than the titles.
            return regular && headerSeen;
        } catch (SQLException | IOException irregular) {
            return false;
        }
    }

    private boolean accept(String[] found, RowSource.Sink sink) {
        List<Column> columns = query.columns();
        String[] cells = new String[header.size()];
        Arrays.fill(cells, "");
        boolean isHeader = true;
        boolean blank = true;
        for (int i = 0; i < columns.size(); i++) {
            cells[columns.get(i).index()] = found[i];
            isHeader &= found[i].strip().equalsIgnoreCase(columns.get(i).name());
            blank &= Row.trim(found[i]).isEmpty();
            regular &= found[i].indexOf('"') < 0;
        }
        headerSeen |= isHeader;
        boolean comment = Boolean.parseBoolean(found[columns.size()]);
        regular &= isHeader || !(blank || comment);
        long times = query.merged() ? Long.parseLong(found[columns.size() + 1]) : 1;
        return regular && (isHeader || sink.accept(0, cells, times));
    }

    private String sql() throws IOException {
        String cells = query.columns().stream()
                .map(column ->
                        column.equals(query.date()) ? DuckDb.withoutTime("c" + column.index()) : "c" + column.index())
                .collect(Collectors.joining(", "));
        String types = IntStream.range(0, header.size())
                .mapToObj(i -> "c" + i + ": 'VARCHAR'")
                .collect(Collectors.joining(", "));
        return "SELECT " + cells + ", contains(c0, '#') AND starts_with(ltrim(c0), '#')"
                + (query.merged() ? ", count(*)" : "")
                + " FROM read_csv(?, auto_detect = false, header = false, hive_partitioning = false, quote = '\"',"
                + " escape = '\"', delim = '" + layout.separator() + "', skip = " + layout.linesAbove()
                + ", compression = '" + compression() + "', columns = {" + types + "})"
                + (query.merged() ? " GROUP BY ALL ORDER BY ALL" : "");
    }

    private String compression() throws IOException {
        try (InputStream in = Files.newInputStream(path)) {
            return in.read() == 0x1F ? "gzip" : "none";
        }
    }
}
