package org.robotaxi.sample;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.linearref.LengthIndexedLine;
import org.locationtech.jts.operation.distance.DistanceOp;

/** The shore highways, the local roads behind them where the side streets end, and the exits that join the two. */
final class Waterfront {
    /** Name, kind, and where the road starts and ends, going clockwise. */
    private static final String HIGHWAYS = """
            West Side Highway | TRUNK | 350,-41 -2085,57
            Henry Hudson Parkway | MOTORWAY | -2085,57 -2680,203
            Harlem River Drive | MOTORWAY | -1130,200 1270,125
            FDR Drive | MOTORWAY | 1270,125 350,-41
            """;

    private static final String LOCAL_ROADS = """
            Battery Place | DRIVE | 350,-41 -200,-34
            West Street | DRIVE | -200,-34 -1500,14
            Twelfth Avenue | DRIVE | -1500,14 -1950,59
            Riverside Boulevard | DRIVE | -1950,59 -1950,72
            Riverside Drive | DRIVE | -1950,72 -2250,203
            Seaman Avenue | DRIVE | -2250,203 -1450,222
            Ninth Avenue | DRIVE | -1450,222 -1260,200
            Edgecombe Avenue | DRIVE | -1260,200 -650,155
            Harlem River Service Road | DRIVE | -650,155 1200,125
            Pleasant Avenue | DRIVE | 1200,125 1120,96
            East End Avenue | DRIVE | 1120,96 1350,59
            East River Service Road | DRIVE | 1350,59 2450,-8
            South Street | DRIVE | 2450,-8 350,-41
            """;

    private static final double[] WEST_EXITS = {-34, -19, -6.5, 0, 14, 23, 34, 42, 57, 72, 79, 96, 125, 158, 178, 203};
    private static final double[] EAST_EXITS = {-36, -22, -5, 0, 23, 34, 42, 61, 72, 96, 116, 125, 135, 155, 178, 198.7
    };

    private static final Polygon HIGHWAY_RING = (Polygon) Plan.inset(Land.MANHATTAN, 45);

    private Waterfront() {}

    static List<Street> streets() {
        List<Street> streets = new ArrayList<>(around(Land.BUILT_UP, LOCAL_ROADS));
        List<Street> highways = around(HIGHWAY_RING, HIGHWAYS);
        streets.addAll(highways);
        Geometry shore = highways.stream()
                .<Geometry>map(Street::line)
                .reduce(Geometry::union)
                .orElseThrow();
        for (double street : WEST_EXITS) {
            streets.add(exit(Collections.min(ends(street)), shore));
        }
        for (double street : EAST_EXITS) {
            streets.add(exit(Collections.max(ends(street)), shore));
        }
        return streets;
    }

    private static List<Coordinate> ends(double street) {
        LineString across = Plan.line(Plan.at(-4000, street), Plan.at(4000, street));
        return List.of(across.intersection(Land.BUILT_UP).getCoordinates());
    }

    private static Street exit(Coordinate from, Geometry shore) {
        Coordinate to = DistanceOp.nearestPoints(shore, shore.getFactory().createPoint(from))[0];
        return new Street("Highway Exit", Street.Kind.RAMP, false, Plan.line(from, to));
    }

    private static List<Street> around(Polygon area, String table) {
        LineString ring = ((Polygon) area.norm()).getExteriorRing();
        // Two laps, so that a road may run past the point where the ring starts.
        CoordinateList twoLaps = new CoordinateList(ring.getCoordinates());
        twoLaps.add(ring.getCoordinates(), false);
        LengthIndexedLine laps = new LengthIndexedLine(Plan.line(twoLaps.toCoordinateArray()));
        LengthIndexedLine lap = new LengthIndexedLine(ring);
        List<Street> roads = new ArrayList<>();
        for (String[] row : Plan.rows(table)) {
            Coordinate[] ends = Plan.places(row[2]);
            double from = lap.project(ends[0]);
            double to = lap.project(ends[1]);
            Geometry line = laps.extractLine(from, to > from ? to : to + ring.getLength());
            roads.add(new Street(row[0], Street.Kind.valueOf(row[1]), false, (LineString) line));
        }
        return roads;
    }
}
