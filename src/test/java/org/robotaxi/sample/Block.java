package org.robotaxi.sample;

import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;

/** A street from one junction to the next. Blocks that meet have equal end points. */
record Block(Street street, List<Coordinate> points) {
    Coordinate from() {
        return points.get(0);
    }

    Coordinate to() {
        return points.get(points.size() - 1);
    }

    LineSegment chord() {
        return new LineSegment(from(), to());
    }
}
