package org.robotaxi.input.trips;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** What a column of a demand table can hold, with the names by which it is found. */
public enum DemandField {
    ORIGIN(
            "o_zone_id PULocationID origin_zone_id origin_zone from_zone_id from_zone o_zone pickup_location_id",
            "pickup_zone_id pickup_zone start_zone_id start_zone origin_taz o_taz origin_id from_id origin orig from"),
    DESTINATION(
            "d_zone_id DOLocationID destination_zone_id destination_zone to_zone_id to_zone d_zone dest_zone",
            "dropoff_location_id dropoff_zone_id dropoff_zone end_zone_id end_zone destination_taz d_taz",
            "destination_id to_id destination dest to"),
    ORIGIN_NODE("o_node_id"),
    DESTINATION_NODE("d_node_id"),
    ORIGIN_LON(Coordinates.names(Coordinates.START, Coordinates.LON)),
    ORIGIN_LAT(Coordinates.names(Coordinates.START, Coordinates.LAT)),
    DESTINATION_LON(Coordinates.names(Coordinates.END, Coordinates.LON)),
    DESTINATION_LAT(Coordinates.names(Coordinates.END, Coordinates.LAT)),
    COUNT("volume count trips trip_count num_trips n_trips number_of_trips total_trips daily_trips flow demand"),
    DATE(
            "date pickup_date trip_date pickup_datetime tpep_pickup_datetime lpep_pickup_datetime",
            "trip_pickup_datetime trip_start_timestamp start_date started_at start_datetime datetime timestamp day",
            "pickup_time start_time departure_time");

    private final String names;

    DemandField(String... names) {
        this.names = String.join(" ", names);
    }

    /** The most typical first. */
    List<String> names() {
        return List.of(names.split(" "));
    }

    /** The flag that names this column, such as {@code --origin-lon-column}. */
    public String flag() {
        return "--" + name().toLowerCase(Locale.ROOT).replace('_', '-') + "-column";
    }

    private static final class Coordinates {
        static final String START = "pickup origin o start from orig pickup_centroid start_station";
        static final String END = "dropoff destination d end to dest dropoff_centroid end_station";
        static final String LON = "longitude lon lng long x";
        static final String LAT = "latitude lat y";

        static String[] names(String ends, String axes) {
            return Stream.of(ends.split(" "))
                    .flatMap(end -> Stream.of(axes.split(" ")).map(axis -> end + "_" + axis))
                    .toArray(String[]::new);
        }
    }
}
