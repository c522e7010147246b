package org.robotaxi.sample;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.util.LineStringExtracter;
import org.locationtech.jts.linearref.LengthIndexedLine;

/** A road as it is drawn, before it is cut at its junctions. A one-way street runs in the order of its points. */
record Street(String name, Kind kind, boolean oneWay, LineString line) {
    /** What OpenStreetMap would say of the road. Lanes are counted in one direction. */
    enum Kind {
        MOTORWAY("motorway", 40, 3),
        TRUNK("trunk", 30, 3),
        RAMP("primary_link", 25, 2),
        AVENUE("primary", 25, 3),
        MAIN("secondary", 25, 2),
        DRIVE("tertiary", 25, 1),
        SIDE("residential", 20, 1);

        final String highway;
        final int mph;
        final int lanes;

        Kind(String highway, int mph, int lanes) {
            this.highway = highway;
            this.mph = mph;
            this.lanes = lanes;
        }
    }

    /** Reads rows of name, kind, traffic and places. Traffic is {@code >} as drawn, {@code <} against, or {@code =}. */
    static List<Street> table(String table) {
        return Plan.rows(table).stream()
                .map(row -> {
                    Street drawn = new Street(
                            row[0], Kind.valueOf(row[1]), !row[2].equals("="), Plan.line(Plan.places(row[3])));
                    return row[2].equals("<") ? drawn.reversed() : drawn;
                })
                .toList();
    }

    Street reversed() {
        return new Street(name, kind, oneWay, line.reverse());
    }

    /** The stretches of this street that lie in the area, each in the street's own direction. */
    List<Street> within(Geometry area) {
        List<Street> stretches = new ArrayList<>();
        LengthIndexedLine whole = new LengthIndexedLine(line);
        for (Object part : LineStringExtracter.getLines(line.intersection(area))) {
            LineString piece = (LineString) part;
            if (piece.getLength() > 1) {
                Street stretch = new Street(name, kind, oneWay, piece);
                boolean forward = whole.project(piece.getCoordinateN(0)) < whole.project(piece.getCoordinateN(1));
                stretches.add(forward ? stretch : stretch.reversed());
            }
        }
        return stretches;
    }
}
