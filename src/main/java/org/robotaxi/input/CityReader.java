package org.robotaxi.input;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.locationtech.jts.geom.Geometry;
import org.robotaxi.input.files.Cancellation;
import org.robotaxi.input.files.ImportLog;
import org.robotaxi.input.gmns.BannedTurnTable;
import org.robotaxi.input.gmns.GmnsNetwork;
import org.robotaxi.input.gmns.GmnsReader;
import org.robotaxi.input.gmns.LinkRuleColumn;
import org.robotaxi.input.osm.Activity;
import org.robotaxi.input.osm.ActivityReader;
import org.robotaxi.input.osm.OsmReader;
import org.robotaxi.input.synthetic.GravityDemand;
import org.robotaxi.input.trips.DemandReader;
import org.robotaxi.input.zones.HexagonZones;
import org.robotaxi.input.zones.LandReader;
import org.robotaxi.input.zones.ZoneFile;
import org.robotaxi.input.zones.ZoneReader;
import org.robotaxi.model.BadInputException;
import org.robotaxi.model.City;
import org.robotaxi.model.Demand;
import org.robotaxi.model.DrivingSide;
import org.robotaxi.model.LinkRule;
import org.robotaxi.model.Network;
import org.robotaxi.model.Zone;

/** Reads a city from an OSM file or a city folder. It keeps no state, so any thread may call it. */
public final class CityReader {
    private CityReader() {}

    /**
     * Reads the roads, zones, demand and land. Whatever is assumed or left out is counted in the city's report. A city
     * with no demand table gets synthetic trips, and hexagon zones if it has none.
     *
     * @throws BadInputException if a file is missing or faulty
     * @throws CancellationException if the thread is interrupted, which it then stays
     */
    public static City read(CitySource source) {
        Cancellation.check();
        CityFolder folder = CityFolder.at(source.path());
        CityLabel label = CityLabel.of(folder);
        ImportLog log = new ImportLog();
        GmnsNetwork roads = roads(source, folder, log);
        Path bans = folder.file("banned_turns.csv");
        Network network = bans == null ? roads.network() : BannedTurnTable.read(bans, roads, log);

        List<Path> tables = tables(source, folder, log);
        List<Zone> zones = zones(source, folder, roads.zoneNodes(), network, tables, log);
        boolean labelledSynthetic = source.demand().isEmpty() && label.syntheticDemand();
        Demand demand = tables.isEmpty()
                ? GravityDemand.of(network, zones, activity(folder), source.dailyTrips(), log)
                : DemandReader.read(tables, source.demandFormat(), network, zones, labelledSynthetic, log);

        Path landFile = folder.file("land.geojson");
        List<Geometry> land = landFile == null ? List.of() : LandReader.read(landFile, log);
        DrivingSide side = Objects.requireNonNullElse(label.drivingSide(), DrivingSide.RIGHT);
        return new City(label.name(), network, zones, demand, land, side, label.syntheticRoads(), log.report());
    }

    /** The rules of the city's {@code link.csv} by link index; empty if it has no such table or column. */
    public static Optional<Map<Integer, LinkRule>> readLinkRules(Path city) {
        if (!Files.isDirectory(city)) {
            return Optional.empty();
        }
        CityFolder folder = CityFolder.at(city);
        Path links = folder.file("link.csv");
        return links == null || folder.file("node.csv") == null ? Optional.empty() : LinkRuleColumn.read(links);
    }

    /** Those of a file or of the node table; else hexagons, unless the demand names its own nodes or zones. */
    private static List<Zone> zones(
            CitySource source,
            CityFolder folder,
            Map<String, List<Integer>> zoneNodes,
            Network network,
            List<Path> tables,
            ImportLog log) {
        Path path = source.zones() == null ? folder.zones() : source.zones();
        Map<String, List<Integer>> stated = source.zones() == null ? zoneNodes : Map.of();
        if (path == null && stated.isEmpty() && tables.isEmpty()) {
            return HexagonZones.of(network, log);
        }
        Supplier<Set<String>> usedIds = stated::keySet;
        return ZoneReader.read(
                path == null ? null : new ZoneFile(path, source.zoneOptions(), usedIds), stated, network, log);
    }

    private static List<Activity> activity(CityFolder folder) {
        Path osm = folder.file("link.csv") == null ? folder.roads() : null;
        return osm == null ? List.of() : ActivityReader.read(osm);
    }

    /** The demand tables to read; none where trips are to be generated. */
    private static List<Path> tables(CitySource source, CityFolder folder, ImportLog log) {
        Integer dailyTrips = source.dailyTrips();
        if (dailyTrips == null) {
            return source.demand().isEmpty() ? folder.demand() : source.demand();
        }
        GravityDemand.checked(dailyTrips);
        if (!source.demand().isEmpty()) {
            throw new BadInputException("Daily trips (--daily-trips) are for synthetic demand, and "
                    + source.demand().get(0) + " gives real trips. Give one or the other.");
        }
        folder.demand()
                .forEach(table -> log.warn(table.getFileName() + " was not read, because daily trips were set."));
        return List.of();
    }

    private static GmnsNetwork roads(CitySource source, CityFolder folder, ImportLog log) {
        Path osm = folder.roads();
        Path nodes = folder.file("node.csv");
        Path links = folder.file("link.csv");
        if (nodes != null && links != null) {
            if (osm != null) {
                log.warn(
                        osm.getFileName() + " was not read, because node.csv and link.csv beside it give the network.");
            }
            return GmnsReader.read(nodes, links, folder.file("config.csv"), log);
        }
        if (osm != null) {
            return new GmnsNetwork(OsmReader.read(osm, log), Map.of(), Map.of());
        }
        String lack = nodes != null ? "link.csv is missing" : links != null ? "node.csv is missing" : "no roads found";
        throw new BadInputException(source.path() + ": " + lack
                + ". A city folder needs roads.osm (or .osm.pbf, .osm.gz, .osm.bz2), or node.csv and link.csv.");
    }
}
