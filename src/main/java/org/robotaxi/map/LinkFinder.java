package org.robotaxi.map;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.index.strtree.STRtree;
import org.locationtech.jts.linearref.LengthIndexedLine;
import org.robotaxi.model.DrivingSide;
import org.robotaxi.model.Network;

/** Finds links by position and by street name. Immutable. */
public final class LinkFinder {
    private static final double REACH_PIXELS = 7;
    private static final Map<String, String> SHORT_FORMS =
            Map.of("blvd", "boulevard", "rd", "road", "pkwy", "parkway", "hwy", "highway");

    private final CityFeatures features;
    private final STRtree tree = new STRtree();
    private final Map<String, List<Integer>> byName = new TreeMap<>();
    private final Map<String, List<String>> wordsByName = new HashMap<>();

    LinkFinder(CityFeatures features) {
        this.features = features;
        Network network = features.city().network();
        for (int link = 0; link < network.linkCount(); link++) {
            tree.insert(features.line(link).getEnvelopeInternal(), link);
            String name = network.link(link).name();
            if (!name.isBlank()) {
                byName.computeIfAbsent(name, unused -> new ArrayList<>()).add(link);
                wordsByName.computeIfAbsent(name, LinkFinder::words);
            }
        }
        tree.build();
    }

    /** The link near a pixel. Of a two-way street, it is the direction drawn on that side. */
    public OptionalInt at(Viewport viewport, double x, double y, DrivingSide driving) {
        Coordinate point = viewport.ground(x, y);
        double least = REACH_PIXELS * viewport.metresPerPixel();
        Envelope around = new Envelope(point);
        around.expandBy(least);
        OptionalInt nearest = OptionalInt.empty();
        for (int link : near(around)) {
            LineString line = features.line(link);
            for (int i = 1; i < line.getNumPoints(); i++) {
                LineSegment segment = new LineSegment(line.getCoordinateN(i - 1), line.getCoordinateN(i));
                boolean farSide = segment.orientationIndex(point) * features.side(link, driving) > 0;
                double distance = segment.distance(point) + (farSide ? 0.01 : 0);
                if (distance < least) {
                    least = distance;
                    nearest = OptionalInt.of(link);
                }
            }
        }
        return nearest;
    }

    /** The links whose middle lies in an area of map metres, so that streets that only touch its edge stay out. */
    public List<Integer> in(Geometry area) {
        PreparedGeometry prepared = PreparedGeometryFactory.prepare(area);
        return near(area.getEnvelopeInternal()).stream()
                .filter(link -> {
                    LineString line = features.line(link);
                    Coordinate middle = new LengthIndexedLine(line).extractPoint(line.getLength() / 2);
                    return prepared.intersects(area.getFactory().createPoint(middle));
                })
                .toList();
    }

    /** All links with exactly this name. */
    public List<Integer> named(String street) {
        return List.copyOf(byName.getOrDefault(street, List.of()));
    }

    /**
     * The street names in which each word typed starts a word, whatever the case and accents: "w 42 st" finds "West
     * 42nd Street". Whole numbers come before longer ones, and short names before long ones.
     */
    public List<String> search(String typed) {
        List<String> wanted = words(typed);
        if (wanted.isEmpty()) {
            return List.of();
        }
        return wordsByName.entrySet().stream()
                .filter(entry -> wanted.stream()
                        .allMatch(start -> entry.getValue().stream().anyMatch(word -> word.startsWith(start))))
                .sorted(Comparator.comparingLong((Map.Entry<String, List<String>> entry) -> -wanted.stream()
                                .filter(entry.getValue()::contains)
                                .count())
                        .thenComparingInt(entry -> entry.getKey().length())
                        .thenComparing(Map.Entry::getKey))
                .map(Map.Entry::getKey)
                .toList();
    }

    private static List<String> words(String text) {
        String plain = Normalizer.normalize(text, Normalizer.Form.NFKD)
                .replaceAll("\\p{M}", "")
                .toLowerCase(Locale.ROOT)
                .replace("ß", "ss")
                .replaceAll("(?<=\\d)(st|nd|rd|th)\\b", "");
        return Arrays.stream(plain.split("[^\\p{L}\\p{N}]+"))
                .filter(word -> !word.isEmpty())
                .map(word -> SHORT_FORMS.getOrDefault(word, word))
                .toList();
    }

    private List<Integer> near(Envelope bounds) {
        List<Integer> links = new ArrayList<>();
        tree.query(bounds, item -> links.add((Integer) item));
        Collections.sort(links);
        return links;
    }
}
