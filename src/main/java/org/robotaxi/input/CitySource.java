package org.robotaxi.input;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.robotaxi.input.trips.DemandFormat;

/**
 * Where a city's files are.
 *
 * @param path an OSM file or a city folder
 * @param zones a zones file to use instead of the folder's
 * @param demand demand tables to add up and use instead of the folder's; empty for the folder's
 * @param demandFormat the demand's columns and date order, where they are not to be detected
 */
public record CitySource(Path path, @Nullable Path zones, List<Path> demand, DemandFormat demandFormat) {
    public CitySource {
        demand = List.copyOf(demand);
    }

    public static CitySource of(Path path) {
        return new CitySource(path, null, List.of(), DemandFormat.DETECT);
    }

    public CitySource withZones(Path file) {
        return new CitySource(path, file, demand, demandFormat);
    }

    public CitySource withDemand(List<Path> files) {
        return new CitySource(path, zones, files, demandFormat);
    }

    public CitySource withDemandFormat(DemandFormat format) {
        return new CitySource(path, zones, demand, format);
    }
}
