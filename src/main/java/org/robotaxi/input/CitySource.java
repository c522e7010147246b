package org.robotaxi.input;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where a city's files are.
 *
 * @param path an OSM file or a city folder
 * @param zones a zones file to use instead of the folder's
 * @param demand demand tables to add up and use instead of the folder's; empty for the folder's
 */
public record CitySource(Path path, @Nullable Path zones, List<Path> demand) {
    public CitySource {
        demand = List.copyOf(demand);
    }

    public static CitySource of(Path path) {
        return new CitySource(path, null, List.of());
    }

    public CitySource withZones(Path file) {
        return new CitySource(path, file, demand);
    }

    public CitySource withDemand(List<Path> files) {
        return new CitySource(path, zones, files);
    }
}
