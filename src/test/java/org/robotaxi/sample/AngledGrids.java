package org.robotaxi.sample;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;

/** The quarters whose streets ignore the main grid: downtown, the West Village and Inwood. */
final class AngledGrids {
    private static final String MAIN_STREETS = """
            Houston Street | AVENUE | = | -2000,0 3000,0
            Canal Street | AVENUE | = | -1000,-5.8 30,-9.1 283,-10 800,-11
            Chambers Street | MAIN | = | -1000,-19 260,-19 770,-19
            Bowery | MAIN | = | 770,-15 800,-11 680,0 620,6
            Park Row | MAIN | = | 250,-23 770,-15
            St. James Place | MAIN | = | 770,-15 770,-19 1100,-24
            East Broadway | MAIN | = | 770,-15 2600,-3.5
            Delancey Street | AVENUE | = | 735,-5 2600,-2
            Church Street | MAIN | > | 50,-41 30,-9.1
            Varick Street | MAIN | < | -330,-7.95 -585,0
            Dyckman Street | MAIN | = | -2300,203.5 -1100,198
            """;

    /** Each quarter's streets are spread evenly over it: first from west to east, then from south to north. */
    private static final List<Quarter> QUARTERS = List.of(
            new Quarter(
                    "-310,0 -310,8 -855,14 -2000,14 -2000,0",
                    26,
                    "Weehawken, Washington, Greenwich, Bedford, Bleecker, West 4th, Waverly",
                    "Clarkson, Leroy, Morton, Barrow, Grove, Christopher, Charles, Perry, Bank, Bethune, Jane, Horatio,"
                            + " Gansevoort, Little West 12th"),
            new Quarter(
                    "-1000,0 -310,0 30,-9.1 -1000,-5.8",
                    20,
                    "Washington, Greenwich, Renwick",
                    "Grand, Watts, Dominick, Spring, Vandam, Charlton, King"),
            new Quarter(
                    "-310,0 680,0 800,-11 283,-10 30,-9.1",
                    1,
                    "MacDougal, Sullivan, Thompson, Laurens, Wooster, Greene, Mercer, Crosby, Lafayette, Centre,"
                            + " Mulberry, Mott, Elizabeth",
                    "Howard, Grand, Broome, Kenmare, Spring, Prince, Jersey"),
            new Quarter(
                    "680,0 3000,0 2600,-3.5 770,-15 800,-11",
                    7,
                    "Chrystie, Forsyth, Eldridge, Allen, Orchard, Ludlow, Essex, Norfolk, Suffolk, Clinton, Attorney,"
                            + " Ridge, Pitt, Willett, Sheriff, Columbia, Cannon, Lewis, Baruch, Mangin",
                    "Division, Canal, Hester, Grand, Broome, Kenmare, Rivington, Stanton"),
            new Quarter(
                    "770,-15 2600,-3.5 3000,-20 1100,-24 770,-19",
                    27,
                    "Dover, James, Oliver, Catherine, Market, Mechanics, Pike, Rutgers, Jefferson, Clinton, Montgomery,"
                            + " Gouverneur, Scammel, Jackson, Corlears",
                    "Water, Cherry, Monroe, Madison, Henry"),
            new Quarter(
                    "-1000,-5.8 30,-9.1 283,-10 260,-19 -1000,-19",
                    9,
                    "Washington, Greenwich, Collister, Hudson, Staple, Varick, Chapel, Benson, Cortlandt",
                    "Reade, Duane, Jay, Harrison, Franklin, North Moore, Beach, Hubert, Laight, Vestry, Desbrosses"),
            new Quarter(
                    "283,-10 800,-11 770,-15 250,-23",
                    -6,
                    "Lafayette, Centre, Baxter, Mulberry, Mott",
                    "Mail, Tryon, Reade, Duane, Pearl, Worth, Leonard, Franklin, White, Walker"),
            new Quarter(
                    "-1000,-19 260,-19 200,-41 -1000,-41",
                    0,
                    "River, North End, Washington, Greenwich, College, Trinity, Temple",
                    "Marketfield, Morris, Edgar, Rector, Carlisle, Albany, Thames, Cedar, Liberty, Cortlandt, Dey,"
                            + " Fulton, Vesey, Barclay, Robinson, Murray, Warren"),
            new Quarter(
                    "250,-23 770,-15 770,-19 1100,-24 1100,-41 190,-41",
                    -17,
                    "New, Broad, Nassau, William, Gold, Cliff, Pearl, Water, Front",
                    "Whitehall, Moore, Bridge, Stone, Beaver, Exchange, Wall, Pine, Cedar, Liberty, Platt, John, Fulton,"
                            + " Ann, Beekman, Spruce, Frankfort, Rose"),
            new Quarter(
                    "-2300,203.5 -1100,198 -900,230 -2300,230",
                    -24,
                    "Payson, Cooper, Vermilyea, Sherman, Post, Nagle, Exterior",
                    "Thayer, Academy, West 204th, West 205th, West 206th, West 207th, Isham, West 211th, West 212th,"
                            + " West 213th, West 214th, West 215th, West 216th, West 218th, West 219th, West 220th"));

    private AngledGrids() {}

    static List<Street> mainStreets() {
        return Street.table(MAIN_STREETS).stream()
                .flatMap(street -> street.within(Land.BUILT_UP).stream())
                .toList();
    }

    static List<Street> sideStreets() {
        return QUARTERS.stream().flatMap(quarter -> quarter.streets().stream()).toList();
    }

    /** A small grid, turned counter-clockwise from the main one, of one-way streets that alternate. */
    private record Quarter(String outline, double degrees, String lengthwise, String crosswise) {
        List<Street> streets() {
            Geometry area = Land.open(Plan.polygon(outline));
            List<Street> streets = parallel(area, degrees, lengthwise.split(", "));
            streets.addAll(parallel(area, degrees + 90, crosswise.split(", ")));
            return streets;
        }

        private static List<Street> parallel(Geometry area, double degrees, String[] names) {
            Envelope upright = Plan.rotation(-degrees).transform(area).getEnvelopeInternal();
            List<Street> streets = new ArrayList<>();
            for (int i = 0; i < names.length; i++) {
                double x = upright.getMinX() + upright.getWidth() * (i + 1) / (names.length + 1);
                LineString line =
                        Plan.line(new Coordinate(x, upright.getMinY() - 1), new Coordinate(x, upright.getMaxY() + 1));
                line.apply(Plan.rotation(degrees));
                Street street = new Street(names[i] + " Street", Street.Kind.SIDE, true, line);
                streets.addAll((i % 2 == 0 ? street : street.reversed()).within(area));
            }
            return streets;
        }
    }
}
