package org.robotaxi.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;

/**
 * A synthetic city: a grid of one-way streets and avenues with a two-way road every few blocks, four highways, and
 * trips from a gravity model. Every node can reach every other. The same size and seed give the same files.
 */
final class GridCity {
    private static final double BLOCK_WIDTH_METRES = 150;
    private static final double BLOCK_HEIGHT_METRES = 70;
    private static final double METRES_PER_DEGREE = 111_195;
    private static final int BLOCKS_BETWEEN_RAMPS = 10;
    /** Over this distance a destination's pull falls by a factor of e. */
    private static final double DECAY_METRES = 3_000;

    private final Size size;
    private final Random random;
    private final List<Place> nodes = new ArrayList<>();
    private final List<Integer> zoneNodes = new ArrayList<>();
    private final List<String> links = new ArrayList<>();
    private final List<String> demand = new ArrayList<>();
    private double metres;

    GridCity(Size size, long seed) {
        this.size = size;
        random = new Random(seed);
        placeJunctions();
        layGrid();
        for (int third = 1; third <= 2; third++) {
            layHighway(junction(third * size.avenues() / 3, 0), size.avenues(), size.streets());
            layHighway(junction(0, third * size.streets() / 3), 1, size.avenues());
        }
        placeZones();
        drawTrips();
    }

    /** Ten times Manhattan's links, and 200 zones. */
    static GridCity large() {
        return new GridCity(new Size(140, 300, 10, 20, 400_000), 1);
    }

    /** Writes the large city to the folder named. */
    public static void main(String[] args) throws IOException {
        large().write(Path.of(args[0]));
    }

    /** The length of all directed links, which at the default price is also their cost in dollars. */
    double metres() {
        return metres;
    }

    int linkCount() {
        return links.size();
    }

    int zoneCount() {
        return zoneNodes.size();
    }

    void write(Path folder) throws IOException {
        List<String> rows = new ArrayList<>();
        for (int node = 0; node < nodes.size(); node++) {
            Place place = nodes.get(node);
            int zone = zoneNodes.indexOf(node);
            // On the equator in the open Atlantic, where nobody will take it for a real city.
            rows.add(String.format(
                    Locale.ROOT,
                    "%d,%.6f,%.6f,%s",
                    node,
                    -25 + place.x() / METRES_PER_DEGREE,
                    place.y() / METRES_PER_DEGREE,
                    zone < 0 ? "" : zone + 1));
        }
        Files.createDirectories(folder);
        table(folder.resolve("node.csv"), "node_id,x_coord,y_coord,zone_id", rows);
        table(
                folder.resolve("link.csv"),
                "link_id,from_node_id,to_node_id,directed,length,lanes,free_speed,facility_type",
                links);
        table(folder.resolve("demand.csv"), "o_zone_id,d_zone_id,volume", demand);
        Files.writeString(
                folder.resolve("city.json"),
                "{\"name\": \"Synthetic grid\", \"synthetic_roads\": true, \"synthetic_demand\": true}\n");
    }

    private static void table(Path file, String header, List<String> rows) throws IOException {
        Files.writeString(file, header + "\n" + String.join("\n", rows) + "\n");
    }

    private int junction(int avenue, int street) {
        return street * size.avenues() + avenue;
    }

    /** Junctions stray a little from the grid, so that few routes tie. */
    private void placeJunctions() {
        for (int street = 0; street < size.streets(); street++) {
            for (int avenue = 0; avenue < size.avenues(); avenue++) {
                nodes.add(new Place(
                        (avenue + 0.2 * random.nextDouble()) * BLOCK_WIDTH_METRES,
                        (street + 0.2 * random.nextDouble()) * BLOCK_HEIGHT_METRES));
            }
        }
    }

    private void layGrid() {
        for (int street = 0; street < size.streets(); street++) {
            boolean twoWay = street % 12 == 0 || street == size.streets() - 1;
            layRoad(junction(0, street), 1, size.avenues(), twoWay ? Kind.CROSSTOWN : Kind.STREET, street % 2 == 0);
        }
        for (int avenue = 0; avenue < size.avenues(); avenue++) {
            boolean twoWay = avenue % 5 == 0 || avenue == size.avenues() - 1;
            layRoad(avenue, size.avenues(), size.streets(), twoWay ? Kind.BOULEVARD : Kind.AVENUE, avenue % 2 == 0);
        }
    }

    private void layRoad(int first, int step, int junctions, Kind kind, boolean forward) {
        for (int block = 1; block < junctions; block++) {
            int near = first + (block - 1) * step;
            int far = near + step;
            join(forward ? near : far, forward ? far : near, kind);
        }
    }

    /** A highway runs above a road of the grid, and meets it only by ramps. */
    private void layHighway(int first, int step, int junctions) {
        for (int block = 0; block < junctions; block += BLOCKS_BETWEEN_RAMPS) {
            int below = first + block * step;
            int above = nodes.size();
            nodes.add(new Place(nodes.get(below).x() + 40, nodes.get(below).y() + 30));
            join(below, above, Kind.RAMP);
            if (block > 0) {
                join(above - 1, above, Kind.HIGHWAY);
            }
        }
    }

    private void join(int from, int to, Kind kind) {
        link(from, to, kind);
        if (kind.twoWay) {
            link(to, from, kind);
        }
    }

    private void link(int from, int to, Kind kind) {
        double length = Math.round(10 * nodes.get(from).metresTo(nodes.get(to))) / 10.0;
        metres += length;
        links.add((links.size() + 1) + "," + from + "," + to + ",true," + length + "," + kind.columns);
    }

    /** One zone in each cell of a coarser grid. */
    private void placeZones() {
        int width = size.avenues() / size.zonesAcross();
        int height = size.streets() / size.zonesUp();
        for (int up = 0; up < size.zonesUp(); up++) {
            for (int across = 0; across < size.zonesAcross(); across++) {
                zoneNodes.add(junction(across * width + random.nextInt(width), up * height + random.nextInt(height)));
            }
        }
    }

    private void drawTrips() {
        Place centre = nodes.get(junction(size.avenues() / 2, size.streets() / 2));
        List<Place> places = zoneNodes.stream().map(nodes::get).toList();
        int zones = places.size();
        double[] activity = new double[zones];
        for (int zone = 0; zone < zones; zone++) {
            double remoteness = places.get(zone).metresTo(centre) / (3 * DECAY_METRES);
            activity[zone] = StrictMath.exp(0.6 * random.nextGaussian() - remoteness);
        }
        double[][] pull = new double[zones][zones];
        double total = 0;
        for (int from = 0; from < zones; from++) {
            for (int to = 0; to < zones; to++) {
                double decay = StrictMath.exp(-places.get(from).metresTo(places.get(to)) / DECAY_METRES);
                pull[from][to] = from == to ? 0 : activity[from] * activity[to] * decay;
                total += pull[from][to];
            }
        }
        for (int from = 0; from < zones; from++) {
            for (int to = 0; to < zones; to++) {
                // Rounding at random keeps the total, which rounding to the nearest would lose among the small pairs.
                int trips = (int) (size.trips() * pull[from][to] / total + random.nextDouble());
                if (trips > 0) {
                    demand.add((from + 1) + "," + (to + 1) + "," + trips);
                }
            }
        }
    }

    /** Avenues run north and streets east. The trips come to about the number given. */
    record Size(int avenues, int streets, int zonesAcross, int zonesUp, int trips) {}

    private record Place(double x, double y) {
        double metresTo(Place other) {
            return StrictMath.hypot(x - other.x, y - other.y);
        }
    }

    private enum Kind {
        STREET(false, 1, 30, "residential"),
        CROSSTOWN(true, 2, 40, "secondary"),
        AVENUE(false, 2, 40, "secondary"),
        BOULEVARD(true, 3, 45, "primary"),
        RAMP(true, 2, 30, "motorway_link"),
        HIGHWAY(true, 3, 80, "motorway");

        private final boolean twoWay;
        private final String columns;

        Kind(boolean twoWay, int lanes, int kmh, String facility) {
            this.twoWay = twoWay;
            columns = lanes + "," + kmh + "," + facility;
        }
    }
}
