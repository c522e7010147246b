package org.robotaxi.input.zones;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.robotaxi.input.files.ImportLog;
import org.robotaxi.input.files.Json;

/** Reads the land that the map draws under the streets. */
public final class LandReader {
    private LandReader() {}

    /** One geometry for each feature that has polygons. */
    public static List<Geometry> read(Path file, ImportLog log) {
        GeoJson geoJson = new GeoJson();
        List<Geometry> land = new ArrayList<>();
        for (Json feature : GeoJson.features(file)) {
            List<Geometry> polygons = geoJson.parts(feature).stream()
                    .filter(Polygon.class::isInstance)
                    .toList();
            if (polygons.isEmpty()) {
                log.leftOut("Land", 1, "features that are not polygons");
            } else {
                land.add(geoJson.combine(polygons));
            }
        }
        log.kept("Land", land.size(), "outlines");
        return land;
    }
}
