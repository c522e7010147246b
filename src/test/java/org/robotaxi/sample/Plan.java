package org.robotaxi.sample;

import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.buffer.BufferParameters;

/**
 * The plane that the sample is drawn on, in metres: x runs crosstown from Fifth Avenue and y runs uptown from Houston
 * Street. A place is written {@code x,street}, so {@code -855,59} is Columbus Circle; downtown has negative streets.
 */
final class Plan {
    static final double BLOCK = 80.4;

    private static final GeometryFactory FACTORY = new GeometryFactory();
    private static final double TILT = StrictMath.toRadians(29);
    private static final Coordinate FIFTH_AND_42ND = new Coordinate(-73.9809, 40.7535);
    private static final double METRES_PER_LONGITUDE = 84_330;
    private static final double METRES_PER_LATITUDE = 111_050;

    private Plan() {}

    static Coordinate at(double x, double street) {
        return new Coordinate(x, street * BLOCK);
    }

    static Coordinate place(String text) {
        String[] parts = text.split(",");
        return at(Double.parseDouble(parts[0]), Double.parseDouble(parts[1]));
    }

    static Coordinate[] places(String text) {
        return Stream.of(text.strip().split("\\s+")).map(Plan::place).toArray(Coordinate[]::new);
    }

    static LineString line(Coordinate... points) {
        return FACTORY.createLineString(points);
    }

    /** The polygon through the points; two points are the opposite corners of a box. */
    static Polygon polygon(Coordinate... points) {
        if (points.length == 2) {
            return (Polygon) FACTORY.toGeometry(new Envelope(points[0], points[1]));
        }
        CoordinateList ring = new CoordinateList(points);
        ring.closeRing();
        return FACTORY.createPolygon(ring.toCoordinateArray());
    }

    static Polygon polygon(String text) {
        return polygon(places(text));
    }

    /** The polygon with its corners cut twice over, which turns a rough outline into a coast. */
    static Polygon rounded(String text) {
        return polygon(cutCorners(cutCorners(places(text))));
    }

    /** Mitred, because JTS draws round joins with trigonometry that may differ between platforms. */
    static Geometry inset(Geometry area, double metres) {
        BufferParameters mitred = new BufferParameters();
        mitred.setJoinStyle(BufferParameters.JOIN_MITRE);
        return BufferOp.bufferOp(area, -metres, mitred);
    }

    /** A turn about the origin, counter-clockwise. */
    static AffineTransformation rotation(double degrees) {
        double angle = StrictMath.toRadians(degrees);
        return AffineTransformation.rotationInstance(StrictMath.sin(angle), StrictMath.cos(angle));
    }

    /** The same point as longitude (x) and latitude (y). */
    static Coordinate onEarth(Coordinate point) {
        double uptown = point.y - 42 * BLOCK;
        double east = point.x * StrictMath.cos(TILT) + uptown * StrictMath.sin(TILT);
        double north = uptown * StrictMath.cos(TILT) - point.x * StrictMath.sin(TILT);
        return new Coordinate(
                FIFTH_AND_42ND.x + east / METRES_PER_LONGITUDE, FIFTH_AND_42ND.y + north / METRES_PER_LATITUDE);
    }

    /** The cells of a table that has a row on each line and bars between its cells. */
    static List<String[]> rows(String table) {
        return table.lines().map(row -> row.strip().split("\\s*\\|\\s*")).toList();
    }

    private static Coordinate[] cutCorners(Coordinate[] ring) {
        CoordinateList cut = new CoordinateList();
        for (int i = 0; i < ring.length; i++) {
            LineSegment side = new LineSegment(ring[i], ring[(i + 1) % ring.length]);
            double share = Math.min(0.25, 200 / side.getLength());
            cut.add(side.pointAlong(share), false);
            cut.add(side.pointAlong(1 - share), false);
        }
        return cut.toCoordinateArray();
    }
}
