package org.robotaxi.cli;

import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import org.robotaxi.input.table.DateOrder;
import org.robotaxi.input.trips.DemandField;
import org.robotaxi.input.trips.DemandFormat;
import org.robotaxi.model.BadInputException;
import picocli.CommandLine.Option;

/** The flags that explain a demand table whose columns or dates are not detected. */
final class DemandFlags {
    private final Map<DemandField, String> columns = new EnumMap<>(DemandField.class);
    private String dateOrder = "detect";
    private boolean keepStrayDates;

    @Option(names = "--origin-column", paramLabel = "NAME", description = "The demand's column of origin zones.")
    void origin(String name) {
        columns.put(DemandField.ORIGIN, name);
    }

    @Option(names = "--destination-column", paramLabel = "NAME", description = "Its column of destination zones.")
    void destination(String name) {
        columns.put(DemandField.DESTINATION, name);
    }

    @Option(names = "--origin-lon-column", paramLabel = "NAME", description = "Or its origins' longitudes,")
    void originLon(String name) {
        columns.put(DemandField.ORIGIN_LON, name);
    }

    @Option(names = "--origin-lat-column", paramLabel = "NAME", description = "their latitudes,")
    void originLat(String name) {
        columns.put(DemandField.ORIGIN_LAT, name);
    }

    @Option(names = "--destination-lon-column", paramLabel = "NAME", description = "its destinations' longitudes")
    void destinationLon(String name) {
        columns.put(DemandField.DESTINATION_LON, name);
    }

    @Option(names = "--destination-lat-column", paramLabel = "NAME", description = "and their latitudes.")
    void destinationLat(String name) {
        columns.put(DemandField.DESTINATION_LAT, name);
    }

    @Option(
            names = "--count-column",
            paramLabel = "NAME|none",
            description = "Its numbers of trips; none if each row is one trip.")
    void count(String name) {
        columns.put(DemandField.COUNT, name);
    }

    @Option(names = "--date-column", paramLabel = "NAME|none", description = "Its dates; none if all is one day.")
    void date(String name) {
        columns.put(DemandField.DATE, name);
    }

    @Option(
            names = "--date-order",
            paramLabel = "day-first|month-first",
            description = "How to read a date such as 01/02/2024.")
    void dateOrder(String order) {
        dateOrder = order;
    }

    @Option(names = "--keep-stray-dates", description = "Count days with hardly any rows too.")
    void keepStrayDates(boolean keep) {
        keepStrayDates = keep;
    }

    DemandFormat format() {
        DateOrder order =
                switch (dateOrder.strip().toLowerCase(Locale.ROOT).replace('_', '-')) {
                    case "detect" -> DateOrder.DETECT;
                    case "day-first", "dmy" -> DateOrder.DAY_FIRST;
                    case "month-first", "mdy" -> DateOrder.MONTH_FIRST;
                    default ->
                        throw new BadInputException(
                                "--date-order cannot be \"" + dateOrder + "\". Give day-first or month-first.");
                };
        return new DemandFormat(columns, order, keepStrayDates);
    }
}
