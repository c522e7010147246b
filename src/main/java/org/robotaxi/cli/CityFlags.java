package org.robotaxi.cli;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.robotaxi.input.CityReader;
import org.robotaxi.input.CitySource;
import org.robotaxi.model.City;
import org.robotaxi.model.DrivingSide;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** The arguments that say which city, and which day of it, a command works on. */
final class CityFlags {
    @CommandLine.Parameters(paramLabel = "CITY", description = "An OSM file, a city folder or a result folder.")
    private Path path = Path.of("");

    @Option(
            names = "--demand",
            paramLabel = "FILE",
            description = "Trips to use instead of the folder's. Repeat it to add tables up.")
    private List<Path> demand = new ArrayList<>();

    @Option(names = "--zones", paramLabel = "FILE", description = "Zones to use instead of the folder's.")
    private @Nullable Path zones;

    @Option(names = "--day", paramLabel = "YYYY-MM-DD", description = "One day of the demand (default: the mean day).")
    private @Nullable LocalDate day;

    @Option(
            names = "--driving-side",
            paramLabel = "right|left",
            description = "The side that traffic keeps to (default: the city's).")
    private @Nullable DrivingSide drivingSide;

    /** @throws BadInputException if a file is faulty or the demand lacks the day */
    City read() {
        City city = CityReader.read(new CitySource(path, zones, demand));
        city.demand().on(day);
        return drivingSide == null
                ? city
                : new City(
                        city.name(),
                        city.network(),
                        city.zones(),
                        city.demand(),
                        city.land(),
                        drivingSide,
                        city.syntheticRoads(),
                        city.report());
    }

    Path path() {
        return path;
    }

    /** Null for the mean day. */
    @Nullable
    LocalDate day() {
        return day;
    }

    /** Every path that was named for reading. */
    List<Path> inputs() {
        List<Path> inputs = new ArrayList<>(demand);
        inputs.add(path);
        if (zones != null) {
            inputs.add(zones);
        }
        return inputs;
    }
}
