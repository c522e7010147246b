package org.robotaxi.input;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/** A synthetic OSM extract: a square grid of two-way streets, 0.002° apart, north-east of 10° E, 50° N. */
public final class GridExtract {
    private GridExtract() {}

    /** @param more further OSM elements */
    public static Path write(Path file, int side, String more) throws IOException {
        StringBuilder xml = new StringBuilder("<osm version='0.6'>\n");
        for (int i = 0; i < side * side; i++) {
            xml.append(String.format(
                    Locale.ROOT,
                    "<node id='%d' lon='%.3f' lat='%.3f'/>%n",
                    i + 1,
                    10 + 0.002 * (i % side),
                    50 + 0.002 * (i / side)));
        }
        for (int way = 0; way < 2 * side; way++) {
            xml.append("<way id='" + (way + 1) + "'>");
            for (int i = 0; i < side; i++) {
                xml.append("<nd ref='" + (1 + (way < side ? way * side + i : i * side + way - side)) + "'/>");
            }
            xml.append("<tag k='highway' v='residential'/><tag k='name' v='Street " + way + "'/></way>\n");
        }
        return Files.writeString(file, xml + more + "</osm>\n");
    }

    /** GeoJSON of the west and east halves of a grid of side 6, each with its properties. */
    public static String halves(String west, String east) {
        String feature = "{'type':'Feature','properties':{%s},'geometry':{'type':'Polygon','coordinates':"
                + "[[[%2$s,49.999],[%3$s,49.999],[%3$s,50.011],[%2$s,50.011]]]}}";
        return ("{'type':'FeatureCollection','features':[" + feature.formatted(west, "9.999", "10.005") + ","
                        + feature.formatted(east, "10.005", "10.011") + "]}")
                .replace('\'', '"');
    }
}
