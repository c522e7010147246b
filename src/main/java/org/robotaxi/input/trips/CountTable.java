package org.robotaxi.input.trips;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.robotaxi.input.files.ImportLog;
import org.robotaxi.input.table.Column;
import org.robotaxi.input.table.IdIndex;
import org.robotaxi.input.table.Row;
import org.robotaxi.input.table.Table;
import org.robotaxi.model.Network;
import org.robotaxi.model.PairDemand;
import org.robotaxi.model.Zone;

/** Reads a text table with a row for each count of trips from one zone or node to another. */
final class CountTable {
    private static final String[] ORIGIN_ZONE = {
        "o_zone_id", "PULocationID", "origin_zone_id", "origin_zone", "from_zone_id", "origin"
    };
    private static final String[] DESTINATION_ZONE = {
        "d_zone_id", "DOLocationID", "destination_zone_id", "destination_zone", "to_zone_id", "destination"
    };
    private static final String[] VOLUME = {"volume", "count", "trips", "trip_count", "num_trips"};
    private static final String[] DATE = {
        "date", "pickup_date", "trip_date", "day", "pickup_datetime", "tpep_pickup_datetime", "lpep_pickup_datetime"
    };
    private static final double MOST_TRIPS = 1e12;

    private final End origin;
    private final End destination;
    private final Column volume;
    private final Column date;
    private final Column radius;
    private final Column maxTime;
    private final Column synthetic;

    private CountTable(Table table, Network network, List<Zone> zones) {
        origin = End.of(table, "o_node_id", ORIGIN_ZONE, network, zones);
        destination = End.of(table, "d_node_id", DESTINATION_ZONE, network, zones);
        volume = table.required(VOLUME);
        date = table.optional(DATE);
        radius = table.optional("volume_radius");
        maxTime = table.optional("max_time_s");
        synthetic = table.optional("synthetic");
    }

    static void read(Path file, Network network, List<Zone> zones, TripTally tally, ImportLog log) {
        List<String> expected = new ArrayList<>();
        for (String[] names : List.of(ORIGIN_ZONE, DESTINATION_ZONE, VOLUME, new String[] {"o_node_id", "d_node_id"})) {
            expected.addAll(List.of(names));
        }
        Table table = Table.open(file, expected, log);
        CountTable counts = new CountTable(table, network, zones);
        table.forEachRow(row -> counts.add(row, tally));
    }

    private void add(Row row, TripTally tally) {
        Column from = origin.filled(row);
        Column to = destination.filled(row);
        if (row.isEmpty(from) || row.isEmpty(to) || row.isEmpty(volume) || (date.isPresent() && row.isEmpty(date))) {
            tally.addIncompleteRow();
            return;
        }
        double trips = row.amount(volume);
        if (trips > MOST_TRIPS) {
            throw row.fault(volume, "Give a day's trips, at most 1e12.");
        }
        if (!row.isEmpty(synthetic) && row.truth(synthetic)) {
            tally.markSynthetic();
        }
        LocalDate day = date.isPresent() ? row.date(date) : null;
        int start = origin.find(row);
        int end = destination.find(row);
        if (start == IdIndex.UNKNOWN || end == IdIndex.UNKNOWN) {
            tally.addUnknown(row.text(start == IdIndex.UNKNOWN ? from : to), trips);
        } else {
            tally.add(day, new PairDemand(start, end, trips, row.optionalAmount(radius), row.optionalAmount(maxTime)));
        }
    }

    /** One end of the trips. Where a row gives both a node and a zone, the node counts. */
    private record End(Column node, IdIndex nodes, Column zone, IdIndex zoneNodes) {
        static End of(Table table, String nodeName, String[] zoneNames, Network network, List<Zone> zones) {
            Column node = table.optional(nodeName);
            Column zone = node.isPresent() ? table.optional(zoneNames) : table.required(zoneNames);
            if (!node.isPresent() && zones.isEmpty()) {
                throw table.fault("its trips are between zones, but the city has none. Add zones.geojson to the city"
                        + " folder, name a file with --zones, or fill in zone_id in node.csv.");
            }
            IdIndex zoneNodes = new IdIndex();
            zones.forEach(each -> zoneNodes.add(each.id(), each.node()));
            return new End(node, node.isPresent() ? IdIndex.ofNodes(network) : new IdIndex(), zone, zoneNodes);
        }

        Column filled(Row row) {
            return row.isEmpty(node) ? zone : node;
        }

        int find(Row row) {
            return row.isEmpty(node) ? zoneNodes.find(row.text(zone)) : nodes.find(row.text(node));
        }
    }
}
