package org.robotaxi.input.osm;

import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a speed limit. */
final class MaxspeedTag {
    static final double KMH_PER_MPH = 1.609344;
    static final double WALKING_KMH = 6;
    /** Where no limit applies: Germany's advisory speed. */
    static final double UNLIMITED_KMH = 130;

    private static final double KMH_PER_KNOT = 1.852;
    private static final Pattern SPEED = Pattern.compile("(\\d{1,3}(?:[.,]\\d)?\\d?) *(mph|knots|km/h|kmh|kph|kmph)?");
    /** A comma before a single digit is a decimal comma. */
    private static final Pattern LIST = Pattern.compile("[;|]|,(?= *\\d\\d| )");

    private MaxspeedTag() {}

    /** The limit in km/h for "forward" or "backward": the lowest of a list, and empty if the tags give none. */
    static OptionalDouble kmh(Tags tags, String direction) {
        for (String key :
                List.of("maxspeed:" + direction, "maxspeed", "maxspeed:type", "zone:maxspeed", "source:maxspeed")) {
            String limits = tags.first(key);
            OptionalDouble lowest = limits.isEmpty()
                    ? OptionalDouble.empty()
                    : LIST.splitAsStream(limits)
                            .mapToDouble(limit -> kmh(limit.strip()))
                            .filter(kmh -> kmh >= 1)
                            .min();
            if (lowest.isPresent()) {
                return lowest;
            }
        }
        return OptionalDouble.empty();
    }

    /** 0 for {@code signals}, {@code variable} and whatever else names no speed. */
    private static double kmh(String limit) {
        Matcher speed = SPEED.matcher(limit);
        if (speed.matches()) {
            String unit = speed.group(2);
            return Double.parseDouble(speed.group(1).replace(',', '.'))
                    * ("mph".equals(unit) ? KMH_PER_MPH : "knots".equals(unit) ? KMH_PER_KNOT : 1);
        }
        return switch (limit) {
            case "walk" -> WALKING_KMH;
            case "none", "unlimited" -> UNLIMITED_KMH;
            default -> SpeedZones.kmh(limit);
        };
    }
}
