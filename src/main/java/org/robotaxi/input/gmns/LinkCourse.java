package org.robotaxi.input.gmns;

import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;
import org.robotaxi.input.graph.Courses;
import org.robotaxi.input.table.Column;
import org.robotaxi.input.table.Row;
import org.robotaxi.model.Node;
import org.robotaxi.model.Polyline;

/** Reads a link's {@code geometry} cell. */
final class LinkCourse {
    private static final String REMEDY = "Give WKT in degrees, such as LINESTRING (-73.99 40.73, -73.98 40.74).";

    private final WKTReader wkt = new WKTReader();

    /** The line in driving order, whichever way it was drawn. */
    Polyline read(Row row, Column column, Node from, Node to) {
        Geometry geometry;
        try {
            String text = row.text(column);
            geometry = wkt.read(text.substring(text.indexOf(';') + 1));
        } catch (ParseException | IllegalArgumentException e) {
            throw row.fault(column, REMEDY);
        }
        if (geometry.isEmpty()) {
            return straight(from, to);
        }
        Coordinate[] points = geometry.getCoordinates();
        double[] lonLat = new double[2 * points.length];
        for (int i = 0; i < points.length; i++) {
            if (geometry.getDimension() != 1 || !Courses.isOnEarth(points[i].x, points[i].y)) {
                throw row.fault(column, REMEDY);
            }
            lonLat[2 * i] = points[i].x;
            lonLat[2 * i + 1] = points[i].y;
        }
        Polyline line = Courses.through(lonLat);
        return misfit(line, to, from) < misfit(line, from, to) ? line.reversed() : line;
    }

    static Polyline straight(Node from, Node to) {
        return Polyline.of(from.lon(), from.lat(), to.lon(), to.lat());
    }

    private static double misfit(Polyline line, Node start, Node end) {
        int last = line.size() - 1;
        return Polyline.metresBetween(line.lon(0), line.lat(0), start.lon(), start.lat())
                + Polyline.metresBetween(line.lon(last), line.lat(last), end.lon(), end.lat());
    }
}
