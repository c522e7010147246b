package org.robotaxi.input.gmns;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.robotaxi.input.files.ImportLog;
import org.robotaxi.input.table.Column;
import org.robotaxi.input.table.Row;
import org.robotaxi.input.table.Table;

/** The units of {@code length} and {@code free_speed}, each as a multiple of metres or km/h. */
record Units(double metres, double kmh) {
    static final Units METRIC = new Units(1, 1);

    /** Reads {@code config.csv}. A unit that it does not state is metric. */
    static Units read(Path file, ImportLog log) {
        Table table = Table.open(file, List.of("long_length", "short_length", "speed", "crs", "dataset_name"), log);
        Column length = table.optional("long_length");
        Column speed = table.optional("speed");
        List<Units> rows = new ArrayList<>();
        table.forEachRow(row -> rows.add(new Units(metres(row, length), kmh(row, speed))));
        if (rows.size() > 1) {
            throw table.fault("it has " + rows.size() + " rows of settings. Keep one.");
        }
        return rows.isEmpty() ? METRIC : rows.get(0);
    }

    private static double metres(Row row, Column column) {
        return switch (row.text(column).toLowerCase(Locale.ROOT)) {
            case "", "m", "meter", "meters", "metre", "metres" -> 1;
            case "km", "kilometer", "kilometers", "kilometre", "kilometres" -> 1000;
            case "mi", "mile", "miles" -> 1609.344;
            case "ft", "foot", "feet" -> 0.3048;
            case "yd", "yard", "yards" -> 0.9144;
            default -> throw row.fault(column, "Give meter, kilometer, mile, yard or foot.");
        };
    }

    private static double kmh(Row row, Column column) {
        return switch (row.text(column).toLowerCase(Locale.ROOT)) {
            case "", "kph", "kmh", "kmph", "km/h", "km/hr" -> 1;
            case "mph", "mi/h" -> 1.609344;
            case "m/s", "mps" -> 3.6;
            default -> throw row.fault(column, "Give kph, mph or m/s.");
        };
    }
}
