package org.robotaxi.sample;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;

/** A demand zone. Its activity is its weight in the gravity model, and the office share of it shrinks at weekends. */
record Neighbourhood(int id, String name, double activity, double officeShare, Polygon area) {
    /** Name, activity, office share and outline. Each takes what the rows above it have left of the island. */
    private static final String TABLE = """
            The Battery | 0.6 | 0.2 | -3000,-45 3000,-35
            Battery Park City | 2.6 | 0.4 | -3000,-35 -200,-19
            Financial District South | 2.4 | 0.8 | -200,-35 3000,-30
            World Trade Center | 2.2 | 0.7 | -200,-30 250,-19
            Financial District North | 3.2 | 0.7 | 250,-30 3000,-25
            Seaport | 1.3 | 0.4 | 250,-25 250,-19 770,-19 1400,-28.5
            Tribeca | 4.2 | 0.4 | -3000,-19 260,-19 283,-10 30,-9.1 -1000,-5.8 -3000,-5.8
            Two Bridges | 0.8 | 0.1 | 770,-15 2600,-3.5 3000,-3.5 3000,-26 770,-26
            Chinatown | 1.3 | 0.2 | 200,-20 900,-20 800,-11 283,-10 200,-10
            Hudson Square | 2 | 0.6 | -3000,0 -310,0 30,-9.1 30,-12 -3000,-12
            SoHo | 2.8 | 0.2 | -400,0 300,0 283,-10 283,-12 -400,-12
            Little Italy and Nolita | 2.9 | 0.1 | 200,0 680,0 800,-11 800,-12 200,-12
            Lower East Side | 2.8 | 0 | 600,-20 3000,0
            West Village | 4.4 | 0 | -3000,0 -310,9
            Meatpacking District | 3 | 0.1 | -3000,9 -310,14
            Greenwich Village South | 2.9 | 0.1 | -310,0 620,6
            Greenwich Village North | 3.8 | 0.2 | -310,6 620,14
            East Village | 4.8 | 0 | 620,0 1500,14
            Alphabet City | 1 | 0 | 1500,0 3000,14
            West Chelsea | 4.4 | 0.3 | -3000,14 -1130,30
            Chelsea | 5.6 | 0.2 | -1130,14 -585,30
            Union Square | 6.4 | 0.4 | -585,14 310,23
            Flatiron | 4.2 | 0.5 | -585,23 310,30
            Gramercy | 5 | 0.2 | 310,14 1065,23
            Stuyvesant Town | 1 | 0 | 1065,14 3000,23
            Kips Bay | 3.8 | 0.3 | 310,23 3000,34
            Hudson Yards | 3 | 0.5 | -3000,30 -1130,42
            Penn Station | 6.6 | 0.5 | -1130,30 -310,35
            Garment District | 4.4 | 0.6 | -1130,35 -310,42
            Midtown South | 5.6 | 0.6 | -310,30 310,42
            Murray Hill | 7 | 0.4 | 310,34 3000,42
            Hell's Kitchen West | 2.8 | 0.1 | -3000,42 -1405,59
            Hell's Kitchen East | 6.4 | 0.2 | -1405,42 -855,59
            Times Square | 7.2 | 0.4 | -855,42 -310,53
            Midtown Center | 8.6 | 0.8 | -310,42 310,53
            Midtown North | 6.4 | 0.6 | -855,53 310,59
            Midtown East | 7.6 | 0.7 | 310,42 835,59
            Turtle Bay | 3.6 | 0.5 | 835,42 3000,50
            Sutton Place | 4.4 | 0.2 | 835,50 3000,59
            Central Park | 3.4 | 0 | -855,59 0,110
            Lincoln Square West | 3.6 | 0.1 | -3000,59 -1405,72
            Lincoln Square East | 7 | 0.2 | -1405,59 -855,72
            Upper West Side South | 7.8 | 0.1 | -3000,72 -855,86
            Upper West Side North | 6.6 | 0.1 | -3000,86 -855,97
            Manhattan Valley | 3.8 | 0.1 | -3000,97 -855,110
            Upper East Side South | 9.4 | 0.3 | 0,59 620,77
            Lenox Hill | 7.4 | 0.3 | 620,59 3000,77
            Upper East Side North | 9.8 | 0.2 | 0,77 620,96
            Yorkville | 7.2 | 0.1 | 620,77 3000,96
            East Harlem South | 3.2 | 0.2 | 0,96 3000,112
            East Harlem North | 2 | 0.1 | 0,112 3000,150
            Morningside Heights | 3 | 0.3 | -3000,110 -1130,125
            Central Harlem | 2.4 | 0.1 | -1130,110 0,128
            Manhattanville | 0.8 | 0.2 | -3000,125 -1130,137
            Central Harlem North | 1.3 | 0.1 | -1130,128 0,155
            Hamilton Heights | 1 | 0.1 | -3000,137 -1130,155
            Washington Heights South | 1.2 | 0.2 | -3000,155 0,178
            Washington Heights North | 0.6 | 0.1 | -3000,178 0,198
            Inwood | 0.3 | 0.1 | -3000,198 0,230
            """;

    /** Zones that cover the island without overlapping, numbered from 1 at the Battery. */
    static List<Neighbourhood> all() {
        List<Neighbourhood> zones = new ArrayList<>();
        Geometry left = Land.MANHATTAN;
        for (String[] row : Plan.rows(TABLE)) {
            Polygon outline = Plan.polygon(row[3]);
            zones.add(new Neighbourhood(
                    zones.size() + 1,
                    row[0],
                    Double.parseDouble(row[1]),
                    Double.parseDouble(row[2]),
                    largestPart(left.intersection(outline))));
            left = left.difference(outline);
        }
        return zones;
    }

    /** Outlines that share a slanted edge can leave hairline scraps beside the zone itself. */
    private static Polygon largestPart(Geometry parts) {
        return (Polygon) IntStream.range(0, parts.getNumGeometries())
                .mapToObj(parts::getGeometryN)
                .max(Comparator.comparingDouble(Geometry::getArea))
                .orElseThrow();
    }
}
