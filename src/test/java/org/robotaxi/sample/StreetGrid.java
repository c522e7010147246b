package org.robotaxi.sample;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;

/** The avenues and numbered streets north of Houston Street, with Broadway and the roads through Central Park. */
final class StreetGrid {
    /** Drawn from south to north. Park Avenue, upper Broadway and Harlem's boulevards have two carriageways. */
    private static final String AVENUES = """
            Fifth Avenue | AVENUE | < | 0,7 0,120
            Fifth Avenue | MAIN | < | 0,124 0,143
            Sixth Avenue | AVENUE | > | 30,-9.1 -310,0 -310,59
            Seventh Avenue | AVENUE | < | -585,0 -585,59
            Hudson Street | MAIN | > | -560,-7.2 -720,0 -855,9
            Eighth Avenue | AVENUE | > | -855,9 -855,14 -855,59
            Central Park West | MAIN | = | -855,59 -855,110
            Frederick Douglass Boulevard | MAIN | = | -855,110 -855,160
            Ninth Avenue | AVENUE | < | -1130,14 -1130,59
            Columbus Avenue | AVENUE | < | -1130,59 -1130,110
            Morningside Avenue | DRIVE | = | -1130,110 -1130,128
            Tenth Avenue | AVENUE | > | -1405,14 -1405,59
            Amsterdam Avenue | AVENUE | > | -1405,59 -1405,110
            Amsterdam Avenue | MAIN | = | -1405,110 -1405,200
            Tenth Avenue | MAIN | = | -1405,200 -1405,218
            Eleventh Avenue | MAIN | = | -1680,20 -1680,59
            West End Avenue | MAIN | = | -1680,59 -1680,106 -1696,107
            Madison Avenue | AVENUE | > | 155,23 155,138
            Park Avenue | MAIN | < | 294,14 294,133
            Park Avenue | MAIN | > | 326,14 326,133
            Irving Place | SIDE | = | 465,14 465,20
            Lexington Avenue | AVENUE | < | 465,21 465,132
            Third Avenue | MAIN | = | 620,6 620,24
            Third Avenue | AVENUE | > | 620,24 620,131
            Second Avenue | AVENUE | < | 835,0 835,130
            First Avenue | AVENUE | > | 1065,0 1065,128
            Sutton Place | DRIVE | = | 1260,53 1260,59
            York Avenue | MAIN | = | 1260,59 1260,93
            Avenue A | DRIVE | = | 1290,0 1290,14
            Avenue B | DRIVE | = | 1500,0 1500,14
            Avenue C | DRIVE | = | 1710,0 1710,20
            Avenue D | DRIVE | = | 1920,0 1920,14
            Broadway | MAIN | < | 190,-41 250,-23 283,-10 300,0 300,10 220,14 155,17 0,23 -310,34 -585,45 -855,59
            Broadway | MAIN | = | -855,59 -1130,65 -1405,72 -1540,78
            Broadway | MAIN | < | -1540,78 -1556,79 -1556,102 -1696,107 -1696,167 -1680,168
            Broadway | MAIN | > | -1540,78 -1524,79 -1524,102 -1664,107 -1664,167 -1680,168
            Broadway | MAIN | = | -1680,168 -1860,173 -1930,181 -1950,192 -1950,201 -1700,208 -1405,218 -1370,222
            Lenox Avenue | MAIN | < | -326,110 -326,148
            Lenox Avenue | MAIN | > | -294,110 -294,148
            Adam Clayton Powell Jr. Boulevard | MAIN | < | -601,110 -601,155
            Adam Clayton Powell Jr. Boulevard | MAIN | > | -569,110 -569,155
            St. Nicholas Avenue | MAIN | = | -326,111 -585,116 -855,121 -1020,125 -1020,141 -1130,149
            St. Nicholas Avenue | MAIN | = | -1130,149 -1250,157 -1405,162 -1680,168 -1680,196
            Manhattan Avenue | DRIVE | = | -1000,100 -1000,124
            Morningside Drive | SIDE | = | -1290,110 -1290,123
            Convent Avenue | DRIVE | = | -1270,125 -1270,155
            Bradhurst Avenue | SIDE | = | -960,141 -960,155
            Hamilton Place | DRIVE | = | -1664,136 -1405,145
            Haven Avenue | SIDE | = | -2070,168 -2240,177
            Vanderbilt Avenue | SIDE | = | 225,42 225,47
            Dyer Avenue | DRIVE | = | -1270,30 -1270,42
            Hudson Boulevard | SIDE | = | -1540,33 -1540,39
            Freedom Place | SIDE | = | -1815,59 -1815,72
            Paladino Avenue | SIDE | = | 1260,110 1260,124
            Laurel Hill Terrace | SIDE | = | -1290,165 -1290,190
            Claremont Avenue | SIDE | = | -1830,116 -1830,125
            Audubon Avenue | SIDE | = | -1540,166 -1540,193
            Wadsworth Avenue | SIDE | = | -1790,173 -1790,192
            Fort Washington Avenue | DRIVE | = | -1696,159 -1890,163 -1950,168 -2090,177 -2110,192
            Cabrini Boulevard | SIDE | = | -2240,177 -2250,192
            Mount Morris Park West | SIDE | < | -155,120 -155,124
            University Place | SIDE | > | 155,4 155,14
            MacDougal Street | SIDE | < | -155,0 -155,8
            Thompson Street | SIDE | < | -50,0 -50,4
            LaGuardia Place | SIDE | = | 50,0 50,4
            Greene Street | SIDE | > | 155,0 155,4
            Lafayette Street | MAIN | > | 450,0 450,9 326,14
            Greenwich Avenue | DRIVE | = | -310,8 -855,14
            65th Street Transverse | MAIN | = | -855,66 -720,65.6 -560,64.9 -400,64.7 -200,65.1 0,65
            79th Street Transverse | MAIN | = | -855,81 -720,80.5 -560,79.5 -400,79.2 -200,79.4 0,79
            86th Street Transverse | MAIN | = | -855,86 -700,86.1 -520,85.6 -340,84.8 -160,84.6 0,85
            97th Street Transverse | MAIN | = | -855,97 -700,97.2 -500,97.8 -320,97.7 -160,97.2 0,97
            """;

    private static final Set<Integer> TWO_WAY =
            Set.of(14, 23, 34, 42, 57, 59, 72, 79, 86, 96, 106, 110, 116, 125, 135, 145, 155, 165, 181);

    private static final Polygon WEST_SIDE = Plan.polygon("0,0 -310,0 -310,8 -855,13.99 -3000,13.99 -3000,198 0,198");
    private static final Polygon EAST_SIDE = Plan.polygon("0,0 3000,198");
    private static final int LAST_STREET = 197;

    private StreetGrid() {}

    static List<Street> avenues() {
        return Street.table(AVENUES).stream()
                .flatMap(avenue -> avenue.within(Land.BUILT_UP).stream())
                .toList();
    }

    /** Even streets run east and odd streets west, but for the wide two-way streets. */
    static List<Street> numberedStreets() {
        Geometry west = Land.open(WEST_SIDE);
        Geometry east = Land.open(EAST_SIDE);
        List<Street> streets = new ArrayList<>();
        for (int number = 1; number <= LAST_STREET; number++) {
            streets.addAll(numbered("West", number).within(west));
            streets.addAll(numbered("East", number).within(east));
        }
        return streets;
    }

    private static Street numbered(String side, int number) {
        boolean wide = TWO_WAY.contains(number);
        Street eastbound = new Street(
                side + " " + ordinal(number) + " Street",
                wide ? Street.Kind.MAIN : Street.Kind.SIDE,
                !wide,
                Plan.line(Plan.at(-4000, number), Plan.at(4000, number)));
        return number % 2 == 0 ? eastbound : eastbound.reversed();
    }

    private static String ordinal(int number) {
        int last = number / 10 % 10 == 1 ? 0 : number % 10;
        return number + (last <= 3 ? List.of("th", "st", "nd", "rd").get(last) : "th");
    }
}
