package org.robotaxi.sample;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;

/** The island, the shores that face it, and the ground that streets keep off. */
final class Land {
    static final Polygon MANHATTAN = Plan.rounded("""
            380,-41 -130,-38 -480,-29 -790,-19 -900,-7 -1250,4 -1600,14 -1900,22 -2085,30 -2085,60 -2085,72 -2130,96
            -2130,125 -2200,145 -2330,165 -2720,176 -2620,186 -2680,205 -2680,221 -2150,222 -1800,219 -1300,224
            -1000,209 -1130,197 -1000,175 -520,157 -80,146 450,135 1270,127 1600,117 1400,106 1230,97 1700,90
            1660,78 1480,59 1290,44 1270,33 1520,24 2150,16 2420,3 2620,-9 2150,-13.5 1550,-18 1130,-23.5 860,-33
            """);

    /** Where there are streets: back from the water, and short of Battery Park and Inwood Hill. */
    static final Polygon BUILT_UP = (Polygon) Plan.inset(MANHATTAN, 135)
            .difference(Plan.polygon("-3000,203 -2250,203 -2130,209 -1900,215 -1600,219 -1600,230 -3000,230"))
            .difference(
                    Plan.polygon("-3000,140 -2200,140 -2120,154 -2170,165 -2400,177 -2420,192 -2250,204 -3000,204"));

    /** Parks and campuses. Each lies between streets, which it leaves whole. */
    private static final String CLOSED = """
            Central Park | -855,59 0,110
            Morningside Park | -1290,110 -1130,123
            Columbia University | -1680,114 -1405,120
            St. Nicholas Park | -1270,128 -1020,141
            Marcus Garvey Park | -155,120 155,124
            Washington Square | -155,4 155,7
            Tompkins Square | 1290,7 1500,10
            Stuyvesant Town | 1065,14 1710,20
            Bryant Park | -310,40 0,42
            Penn Station | -855,31 -585,33
            Lincoln Center | -1405,62 -1130,65
            Museum of Natural History | -1130,77 -855,81
            Fort Tryon Park | -2600,192 -1950,192 -1950,202 -2600,204
            """;

    private static final List<Geometry> PARKS = Plan.rows(CLOSED).stream()
            .map(row -> Plan.inset(Plan.polygon(row[1]), 1))
            .toList();

    private Land() {}

    /** The part of an area that side streets may cross. */
    static Geometry open(Geometry area) {
        Geometry open = area.intersection(BUILT_UP);
        for (Geometry park : PARKS) {
            open = open.difference(park);
        }
        return open;
    }

    /** Every piece of land, by name. The mainland reaches far enough to fill a wide window. */
    static Map<String, Polygon> pieces() {
        Map<String, Polygon> pieces = new LinkedHashMap<>();
        pieces.put("Manhattan", MANHATTAN);
        pieces.put("Roosevelt Island", Plan.rounded("1690,46 1720,58 1890,76 1960,86 2100,84 2100,74 1930,57"));
        pieces.put("Randalls Island", Plan.rounded("1750,102 1830,115 1620,127 2100,130 2750,121 2750,106 2200,99"));
        pieces.put("Governors Island", Plan.rounded("500,-51 150,-58 50,-69 400,-69 950,-58 950,-51"));
        pieces.put("New Jersey", Plan.rounded("""
                -3800,-150 -3300,-85 -2300,-60 -1850,-42 -2100,-22 -2450,-5 -2850,15 -3400,28 -3350,60 -3350,100
                -3450,140 -3800,176 -3900,220 -4300,300 -4600,420 -30000,250 -22000,-250
                """));
        pieces.put("The Bronx", Plan.rounded("""
                -3200,420 -2900,290 -2720,224.5 -2150,224.5 -1800,222 -1170,227.5 -800,209 -930,197 -810,176 -370,159
                70,148 560,137.5 1400,130 2200,132.5 3000,126 4200,137 5200,152 8000,175 14000,250 14000,480
                """));
        pieces.put("Brooklyn and Queens", Plan.rounded("""
                2500,-150 2000,-100 900,-82 1400,-60 1450,-38 1650,-25 2500,-21 3150,-20 3200,-6 2950,8 2650,20
                2150,33 2100,46 2250,60 2400,78 2150,90 2400,95 3000,102 3150,116 4300,118 5600,120 8500,150
                28000,260 28000,-60 12000,-190
                """));
        return pieces;
    }
}
