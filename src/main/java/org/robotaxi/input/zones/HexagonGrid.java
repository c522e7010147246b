package org.robotaxi.input.zones;

import static org.robotaxi.input.graph.Courses.METRES_PER_DEGREE;

import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;

/**
 * Hexagons with a corner to the north, on a plane that touches the earth at the origin.
 *
 * @param radiusMetres from a hexagon's centre to its corners
 */
record HexagonGrid(Coordinate origin, double radiusMetres) {
    private static final int CORNERS = 6;
    private static final double DECIMALS = 1e7;

    /** Each row lies half a hexagon further east than the one south of it. */
    record Cell(int column, int row) {}

    /** From side to side, which is also the distance between neighbours' centres. */
    double widthMetres() {
        return Math.sqrt(3) * radiusMetres;
    }

    /** The cell with the nearest centre, which is in one of the two rows around the point. */
    Cell cellAt(double lon, double lat) {
        double east = (lon - origin.x) * metresPerDegreeEast();
        double north = (lat - origin.y) * METRES_PER_DEGREE;
        int rowBelow = (int) Math.floor(north / (1.5 * radiusMetres));
        Cell below = nearestInRow(rowBelow, east);
        Cell above = nearestInRow(rowBelow + 1, east);
        return distanceSquared(below, east, north) <= distanceSquared(above, east, north) ? below : above;
    }

    Polygon outline(Cell cell) {
        Coordinate[] corners = new Coordinate[CORNERS + 1];
        for (int i = 0; i <= CORNERS; i++) {
            double angle = Math.toRadians(30 + 60 * (i % CORNERS));
            double lon = origin.x + (east(cell) + radiusMetres * StrictMath.cos(angle)) / metresPerDegreeEast();
            double lat = origin.y + (north(cell) + radiusMetres * StrictMath.sin(angle)) / METRES_PER_DEGREE;
            corners[i] = new Coordinate(Math.rint(lon * DECIMALS) / DECIMALS, Math.rint(lat * DECIMALS) / DECIMALS);
        }
        return new GeometryFactory().createPolygon(corners);
    }

    private Cell nearestInRow(int row, double east) {
        return new Cell((int) Math.round(east / widthMetres() - row / 2.0), row);
    }

    private double distanceSquared(Cell cell, double east, double north) {
        double across = east - east(cell);
        double up = north - north(cell);
        return across * across + up * up;
    }

    private double east(Cell cell) {
        return widthMetres() * (cell.column() + cell.row() / 2.0);
    }

    private double north(Cell cell) {
        return 1.5 * radiusMetres * cell.row();
    }

    private double metresPerDegreeEast() {
        return METRES_PER_DEGREE * StrictMath.cos(Math.toRadians(origin.y));
    }
}
