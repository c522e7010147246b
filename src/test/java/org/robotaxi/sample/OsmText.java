package org.robotaxi.sample;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.locationtech.jts.geom.Coordinate;

/** Writes blocks as OpenStreetMap XML, with one way for each unbroken run of a street. */
final class OsmText {
    private OsmText() {}

    static String of(List<Block> blocks) {
        Map<Coordinate, Integer> ids = new LinkedHashMap<>();
        blocks.forEach(block -> block.points().forEach(point -> ids.putIfAbsent(point, ids.size() + 1)));
        StringBuilder xml = new StringBuilder("""
                <?xml version="1.0" encoding="UTF-8"?>
                <!-- Synthetic: a schematic Manhattan from Robotaxi Planner's generator. Not OpenStreetMap data. -->
                <osm version="0.6" generator="Robotaxi Planner synthetic sample" upload="never">
                """);
        ids.forEach((point, id) -> {
            Coordinate place = Plan.onEarth(point);
            xml.append(String.format(
                    Locale.ROOT,
                    "  <node id=\"%d\" version=\"1\" lat=\"%.6f\" lon=\"%.6f\"/>\n",
                    id,
                    place.y,
                    place.x));
        });
        int wayId = 0;
        for (Block way : joined(blocks)) {
            xml.append("  <way id=\"" + ++wayId + "\" version=\"1\">\n");
            way.points().forEach(point -> xml.append("    <nd ref=\"" + ids.get(point) + "\"/>\n"));
            Street street = way.street();
            xml.append(tag("highway", street.kind().highway))
                    .append(tag("name", street.name()))
                    .append(tag("oneway", street.oneWay() ? "yes" : "no"))
                    .append(tag("maxspeed", street.kind().mph + " mph"))
                    .append(tag("lanes", street.kind().lanes * (street.oneWay() ? 1 : 2)))
                    .append(tag("source", "synthetic"))
                    .append("  </way>\n");
        }
        return xml.append("</osm>\n").toString();
    }

    private static List<Block> joined(List<Block> blocks) {
        List<Block> ways = new ArrayList<>();
        Block way = null;
        for (Block block : blocks) {
            if (way == null || way.street() != block.street() || !way.to().equals(block.from())) {
                way = new Block(block.street(), new ArrayList<>(List.of(block.from())));
                ways.add(way);
            }
            way.points().addAll(block.points().subList(1, block.points().size()));
        }
        return ways;
    }

    private static String tag(String key, Object value) {
        return "    <tag k=\"" + key + "\" v=\"" + value + "\"/>\n";
    }
}
