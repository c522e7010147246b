package org.robotaxi.input.osm;

import java.util.Set;
import java.util.regex.Pattern;

/** Weighs a building or place by the trips that it is assumed to make, where a house counts 1. */
final class ActivityTag {
    private static final Set<String> HOUSES =
            Set.of("house", "detached", "semidetached_house", "terrace", "bungalow", "static_caravan", "houseboat");
    private static final Set<String> FLATS = Set.of("apartments", "residential", "dormitory");
    private static final Set<String> EMPTY_BUILDINGS =
            Set.of("", "no", "garage", "garages", "shed", "roof", "hut", "carport", "greenhouse", "ruins", "service");
    private static final Set<String> LARGE_AMENITIES = Set.of(
            "hospital", "university", "college", "bus_station", "ferry_terminal", "conference_centre", "marketplace");
    private static final Set<String> AMENITIES = Set.of(("restaurant cafe bar pub fast_food food_court nightclub"
                    + " school kindergarten library bank pharmacy clinic doctors dentist cinema theatre arts_centre"
                    + " townhall courthouse post_office place_of_worship community_centre")
            .split(" ", -1));
    private static final Set<String> SIGHTS = Set.of("hotel", "hostel", "museum", "attraction", "zoo", "theme_park");
    private static final Pattern LEVELS = Pattern.compile("[1-9]\\d?");

    private ActivityTag() {}

    /** A building of no stated use counts half as a home and half as an attraction. */
    static double homes(Tags tags) {
        String building = tags.first("building");
        if (HOUSES.contains(building)) {
            return 1;
        }
        return FLATS.contains(building) ? 2 * levels(tags) : building.equals("yes") ? levels(tags) / 2 : 0;
    }

    static double attractions(Tags tags) {
        String building = tags.first("building");
        boolean workplace =
                !EMPTY_BUILDINGS.contains(building) && !HOUSES.contains(building) && !FLATS.contains(building);
        return place(tags) + (building.equals("yes") ? levels(tags) / 2 : workplace ? 2 * levels(tags) : 0);
    }

    private static double place(Tags tags) {
        if (tags.first("aeroway").equals("terminal") || tags.first("railway").equals("station")) {
            return 100;
        }
        if (LARGE_AMENITIES.contains(tags.first("amenity"))
                || tags.first("shop").equals("mall")) {
            return 50;
        }
        boolean visited = AMENITIES.contains(tags.first("amenity"))
                || SIGHTS.contains(tags.first("tourism"))
                || !tags.first("shop", "office").isEmpty();
        return visited ? 5 : 0;
    }

    private static double levels(Tags tags) {
        String levels = tags.text("building:levels");
        return LEVELS.matcher(levels).matches() ? Integer.parseInt(levels) : 2;
    }
}
