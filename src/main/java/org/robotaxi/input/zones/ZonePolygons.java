package org.robotaxi.input.zones;

import java.util.List;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.PolygonExtracter;
import org.locationtech.jts.index.strtree.STRtree;
import org.robotaxi.model.Zone;

/** Finds the first zone whose polygons hold a position. Zones that are only points hold none. */
public final class ZonePolygons {
    private final STRtree index = new STRtree();

    private record Part(int zone, IndexedPointInAreaLocator locator) {}

    public ZonePolygons(List<Zone> zones) {
        for (int zone = 0; zone < zones.size(); zone++) {
            Geometry area = zones.get(zone).area();
            for (Object part : area == null ? List.of() : PolygonExtracter.getPolygons(area)) {
                Polygon polygon = (Polygon) part;
                index.insert(polygon.getEnvelopeInternal(), new Part(zone, new IndexedPointInAreaLocator(polygon)));
            }
        }
    }

    /** The zone's index, or -1. */
    public int zoneAt(double lon, double lat) {
        Coordinate position = new Coordinate(lon, lat);
        int first = -1;
        for (Object found : index.query(new Envelope(position))) {
            Part part = (Part) found;
            if ((first < 0 || part.zone < first) && part.locator.locate(position) != Location.EXTERIOR) {
                first = part.zone;
            }
        }
        return first;
    }
}
