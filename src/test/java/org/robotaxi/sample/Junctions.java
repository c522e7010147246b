package org.robotaxi.sample;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.index.quadtree.Quadtree;
import org.locationtech.jts.linearref.LengthIndexedLine;

/** Cuts streets into blocks where they meet. Crossings that nearly coincide become one junction, at the first of them. */
final class Junctions {
    private static final double MERGE_METRES = 18;
    private static final double TOUCH_METRES = 1.5;

    private final Quadtree placed = new Quadtree();

    private Junctions() {}

    /** The blocks in the order of their streets. Put main streets first: they stay straight, and the others bend. */
    static List<Block> cut(List<Street> streets) {
        Junctions junctions = new Junctions();
        List<TreeMap<Double, Coordinate>> stops = new ArrayList<>();
        for (int i = 0; i < streets.size(); i++) {
            stops.add(new TreeMap<>());
            LineString line = streets.get(i).line();
            for (int j = 0; j < i; j++) {
                LineString earlier = streets.get(j).line();
                for (Coordinate meeting : meetings(line, earlier)) {
                    Coordinate junction = junctions.near(meeting);
                    stops.get(i).put(new LengthIndexedLine(line).project(junction), junction);
                    stops.get(j).put(new LengthIndexedLine(earlier).project(junction), junction);
                }
            }
        }
        List<Block> blocks = new ArrayList<>();
        for (int i = 0; i < streets.size(); i++) {
            blocks.addAll(between(streets.get(i), stops.get(i)));
        }
        return blocks;
    }

    private static List<Coordinate> meetings(LineString one, LineString other) {
        List<Coordinate> meetings = new ArrayList<>();
        if (one.getEnvelopeInternal().distance(other.getEnvelopeInternal()) > TOUCH_METRES) {
            return meetings;
        }
        for (int i = 1; i < one.getNumPoints(); i++) {
            LineSegment segment = new LineSegment(one.getCoordinateN(i - 1), one.getCoordinateN(i));
            for (int j = 1; j < other.getNumPoints(); j++) {
                LineSegment crossing = new LineSegment(other.getCoordinateN(j - 1), other.getCoordinateN(j));
                if (segment.distance(crossing) < TOUCH_METRES) {
                    meetings.add(segment.closestPoints(crossing)[1]);
                }
            }
        }
        return meetings;
    }

    private Coordinate near(Coordinate point) {
        Envelope around = new Envelope(point);
        around.expandBy(MERGE_METRES);
        List<?> candidates = placed.query(around);
        Coordinate junction = candidates.stream()
                .map(Coordinate.class::cast)
                .filter(other -> other.distance(point) < MERGE_METRES)
                .min(Comparator.comparingDouble(point::distance))
                .orElse(null);
        if (junction == null) {
            junction = point.copy();
            placed.insert(new Envelope(junction), junction);
        }
        return junction;
    }

    private static List<Block> between(Street street, TreeMap<Double, Coordinate> stops) {
        LengthIndexedLine line = new LengthIndexedLine(street.line());
        List<Block> blocks = new ArrayList<>();
        List<Double> marks = List.copyOf(stops.keySet());
        for (int i = 1; i < marks.size(); i++) {
            Coordinate from = stops.get(marks.get(i - 1));
            Coordinate to = stops.get(marks.get(i));
            List<Coordinate> points = new ArrayList<>(List.of(from));
            for (Coordinate bend :
                    line.extractLine(marks.get(i - 1), marks.get(i)).getCoordinates()) {
                if (bend.distance(from) > MERGE_METRES && bend.distance(to) > MERGE_METRES) {
                    points.add(bend);
                }
            }
            points.add(to);
            blocks.add(new Block(street, points));
        }
        return blocks;
    }
}
