package org.robotaxi.input.table;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.robotaxi.input.files.Cancellation;
import org.robotaxi.input.files.ImportLog;
import org.robotaxi.input.files.InputFile;
import org.robotaxi.input.files.TextFile;
import org.robotaxi.model.BadInputException;

/**
 * A delimited text table, streamed row by row. It finds the encoding, the separator and the header by itself, and skips
 * blank rows, comment lines and repeats of the header. Not safe for use by several threads.
 */
public final class Table {
    private final TextFile file;
    private final Layout layout;
    private final List<String> header;
    private final NumberSpelling numbers;
    private final DateSpelling dates;

    private Table(TextFile file, Layout layout) throws IOException {
        this.file = file;
        this.layout = layout;
        try (CSVParser parser = parser()) {
            header = parser.iterator().next().toList();
        }
        numbers = new NumberSpelling(layout.separator(), this::forEachCell);
        dates = new DateSpelling(this::forEachCell);
    }

    /**
     * Opens a table.
     *
     * @param expected column names by which to know the header, the most typical first
     */
    public static Table open(Path path, List<String> expected, ImportLog log) {
        TextFile file = TextFile.of(path, "CSV");
        if (file.isGuessed()) {
            log.warn(path.getFileName() + " is not valid UTF-8 throughout and was read as " + file.charset()
                    + ". If names look wrong, save it as UTF-8.");
        }
        try {
            return new Table(file, Layout.of(file, expected));
        } catch (IOException e) {
            throw InputFile.unreadable(path, e);
        } catch (UncheckedIOException e) {
            throw InputFile.unreadable(path, Objects.requireNonNull(e.getCause()));
        }
    }

    /** The column with the first of these names that the table has. */
    public Column optional(String... names) {
        List<String> keys = header.stream().map(Layout::key).toList();
        for (String name : names) {
            int index = keys.indexOf(Layout.key(name));
            if (index != keys.lastIndexOf(Layout.key(name))) {
                throw fault("two columns are called " + name + ". Remove or rename one.");
            }
            if (index >= 0) {
                return new Column(header.get(index).strip(), index);
            }
        }
        return new Column(names[0], -1);
    }

    public Column required(String... names) {
        Column column = optional(names);
        if (!column.isPresent()) {
            throw fault("there is no " + names[0] + " column among \"" + InputFile.shorten(String.join(", ", header))
                    + "\". Add it, or rename the column that holds it.");
        }
        return column;
    }

    public void forEachRow(Consumer<Row> action) {
        long line = layout.linesAbove() + 1L;
        try (CSVParser parser = parser()) {
            Iterator<CSVRecord> records = parser.iterator();
            records.next();
            line = layout.linesAbove() + parser.getCurrentLineNumber() + 1;
            while (records.hasNext()) {
                Cancellation.check();
                Row row = new Row(this, line, records.next().values());
                if (row.holdsData(header)) {
                    action.accept(row);
                }
                line = layout.linesAbove() + parser.getCurrentLineNumber() + 1;
            }
        } catch (UncheckedIOException e) {
            if (e.getCause() instanceof org.apache.commons.csv.CSVException) {
                throw fault(line, "a quotation mark opens a cell and is never closed. Close or remove it.");
            }
            throw InputFile.unreadable(file.path(), Objects.requireNonNull(e.getCause()));
        } catch (IOException e) {
            throw InputFile.unreadable(file.path(), e);
        }
    }

    /** An error about the table as a whole. */
    public BadInputException fault(String problemAndRemedy) {
        return new BadInputException(file.path() + ": " + problemAndRemedy);
    }

    BadInputException fault(long line, String problemAndRemedy) {
        return new BadInputException(file.path() + ", line " + line + ": " + problemAndRemedy);
    }

    NumberSpelling numbers() {
        return numbers;
    }

    DateSpelling dates() {
        return dates;
    }

    private void forEachCell(Consumer<String> action) {
        forEachRow(row -> row.forEachCell(action));
    }

    private CSVParser parser() throws IOException {
        BufferedReader reader = file.open();
        for (int i = 0; i < layout.linesAbove(); i++) {
            reader.readLine();
        }
        return CSVFormat.RFC4180
                .builder()
                .setDelimiter(layout.separator())
                .setIgnoreSurroundingSpaces(layout.separator() != '\t')
                .setTrailingData(true)
                .get()
                .parse(reader);
    }
}
