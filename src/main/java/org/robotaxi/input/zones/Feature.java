package org.robotaxi.input.zones;

import java.util.List;
import java.util.Map;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;

/**
 * One record of a GIS file.
 *
 * @param attributes in the file's order, as text without outer spaces
 * @param parts its polygons and points. Lines enclose nothing, and are passed over
 */
record Feature(Map<String, String> attributes, List<Geometry> parts) {
    /** The attribute of this name, in any letter case; empty if there is none. */
    String get(String field) {
        String exact = attributes.get(field);
        return exact != null
                ? exact
                : attributes.entrySet().stream()
                        .filter(attribute -> attribute.getKey().equalsIgnoreCase(field))
                        .map(Map.Entry::getValue)
                        .findFirst()
                        .orElse("");
    }

    /** Empty if it has none. */
    Geometry polygons() {
        return new GeometryFactory()
                .buildGeometry(parts.stream().filter(Polygon.class::isInstance).toList());
    }
}
