package org.robotaxi.input.trips;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.robotaxi.input.files.ImportLog;
import org.robotaxi.model.Demand;
import org.robotaxi.model.Network;
import org.robotaxi.model.Zone;

/** Reads demand tables into trips between nodes. */
public final class DemandReader {
    private DemandReader() {}

    /** Adds up the files, and rows that repeat a pair on a day. No files give no trips, with a warning. */
    public static Demand read(
            List<Path> files,
            DemandFormat format,
            Network network,
            List<Zone> zones,
            boolean synthetic,
            ImportLog log) {
        if (files.isEmpty()) {
            log.warn("The city has no demand. Add demand.csv to its folder, or name a table with --demand.");
        }
        TripTally tally = new TripTally();
        Set<Path> seen = new HashSet<>();
        for (Path file : files) {
            if (seen.add(file.toAbsolutePath().normalize())) {
                CountTable.read(file, network, zones, tally, log);
            } else {
                log.warn(file.getFileName() + " was named twice and read once.");
            }
        }
        return tally.demand(
                files.stream().map(file -> String.valueOf(file.getFileName())).collect(Collectors.joining(", ")),
                synthetic,
                log);
    }
}
