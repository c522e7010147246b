package org.robotaxi.input.osm;

import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a speed limit. */
final class MaxspeedTag {
    private static final Pattern SPEED =
            Pattern.compile("(?:[a-z-]+:zone:?)?(\\d{1,3}(?:\\.\\d+)?) *(mph|km/h|kmh|kph)?");
    private static final Pattern LIST = Pattern.compile("[;|]");
    private static final double KMH_PER_MPH = 1.609344;
    private static final double WALKING_KMH = 6;

    private MaxspeedTag() {}

    /** The limit in km/h for "forward" or "backward": the lowest of a list, and empty if no figure is given. */
    static OptionalDouble kmh(Tags tags, String direction) {
        String limits = tags.first("maxspeed:" + direction, "maxspeed");
        return LIST.splitAsStream(limits)
                .mapToDouble(limit -> kmh(limit.strip()))
                .filter(kmh -> kmh > 0)
                .min();
    }

    private static double kmh(String limit) {
        Matcher speed = SPEED.matcher(limit);
        if (!speed.matches()) {
            return limit.equals("walk") ? WALKING_KMH : 0;
        }
        return Double.parseDouble(speed.group(1)) * ("mph".equals(speed.group(2)) ? KMH_PER_MPH : 1);
    }
}
