package org.robotaxi.input.synthetic;

import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.geom.Geometry;
import org.robotaxi.input.zones.ZonePolygons;
import org.robotaxi.model.Network;
import org.robotaxi.model.Node;
import org.robotaxi.model.Zone;

/**
 * Adds up weighted points by zone. A point belongs to the first zone that covers it. Failing that it belongs to the
 * nearest zone that is only a point or a node, and to none if all zones are polygons.
 */
final class ZoneWeights {
    private final ZonePolygons polygons;
    private final int[] pointZones;
    private final List<Node> zoneNodes;
    private double[] sums;

    ZoneWeights(Network network, List<Zone> zones) {
        zoneNodes = zones.stream().map(zone -> network.node(zone.node())).toList();
        polygons = new ZonePolygons(zones);
        sums = new double[zones.size()];
        int[] points = new int[zones.size()];
        int count = 0;
        for (int zone = 0; zone < zones.size(); zone++) {
            Geometry area = zones.get(zone).area();
            if (area == null || area.getDimension() < 2) {
                points[count++] = zone;
            }
        }
        pointZones = Arrays.copyOf(points, count);
    }

    void add(double lon, double lat, double weight) {
        int zone = zoneAt(lon, lat);
        if (zone >= 0) {
            sums[zone] += weight;
        }
    }

    /** What was added to each zone since the last call. */
    double[] takeSums() {
        double[] taken = sums;
        sums = new double[taken.length];
        return taken;
    }

    private int zoneAt(double lon, double lat) {
        int first = polygons.zoneAt(lon, lat);
        return first >= 0 ? first : nearestPointZone(lon, lat);
    }

    private int nearestPointZone(double lon, double lat) {
        double eastScale = StrictMath.cos(Math.toRadians(lat));
        double least = Double.POSITIVE_INFINITY;
        int nearest = -1;
        for (int zone : pointZones) {
            double east = (zoneNodes.get(zone).lon() - lon) * eastScale;
            double north = zoneNodes.get(zone).lat() - lat;
            if (east * east + north * north < least) {
                least = east * east + north * north;
                nearest = zone;
            }
        }
        return nearest;
    }
}
