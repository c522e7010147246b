package org.robotaxi.input.osm;

import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What a turn restriction asks of a taxi.
 *
 * @param only whether the turn is the only one allowed, rather than banned
 * @param turn {@code left_turn}, {@code right_turn}, {@code straight_on}, {@code u_turn}, {@code entry} or {@code exit}
 * @param partTime whether it holds at some hours only
 */
record RestrictionTag(boolean only, String turn, boolean partTime) {
    private static final Pattern VALUE =
            Pattern.compile("(no|only)_(left_turn|right_turn|straight_on|u_turn|entry|exit) *(@.*|;.*)?");
    private static final Pattern BY_SIZE = Pattern.compile("weight|length|height|width|axle");

    static boolean isRestriction(Tags tags) {
        return tags.first("type").startsWith("restriction");
    }

    /** Empty if it does not bind a taxi. A key for its kind of vehicle wins over the general key and {@code except}. */
    static Optional<RestrictionTag> of(Tags tags) {
        for (String vehicle : AccessTag.VEHICLES) {
            String value = value(tags, "restriction:" + vehicle);
            if (!value.isEmpty()) {
                return isExcepted(tags, AccessTag.VEHICLES.indexOf(vehicle)) ? Optional.empty() : parse(value, tags);
            }
        }
        String type = tags.first("type");
        boolean binds =
                type.equals("restriction") || AccessTag.VEHICLES.contains(type.substring(type.indexOf(':') + 1));
        return binds && !isExcepted(tags, AccessTag.VEHICLES.size() - 1)
                ? parse(value(tags, "restriction"), tags)
                : Optional.empty();
    }

    private static String value(Tags tags, String key) {
        return tags.first(key, key + ":conditional");
    }

    private static boolean isExcepted(Tags tags, int broadestVehicle) {
        return Arrays.stream(tags.first("except").split("[;,]", -1))
                .map(String::strip)
                .anyMatch(AccessTag.VEHICLES.subList(0, broadestVehicle + 1)::contains);
    }

    private static Optional<RestrictionTag> parse(String value, Tags tags) {
        Matcher parts = VALUE.matcher(value);
        if (!parts.matches() || BY_SIZE.matcher(value).find()) {
            return Optional.empty();
        }
        boolean partTime =
                value.contains("@") || !tags.first("hour_on", "day_on").isEmpty();
        return Optional.of(new RestrictionTag(parts.group(1).equals("only"), parts.group(2), partTime));
    }

    /** Whether a change of heading, in degrees counter-clockwise from -180 to 180, looks like this turn. */
    boolean fits(double degrees) {
        return switch (turn) {
            case "left_turn" -> degrees > 20 && degrees < 170;
            case "right_turn" -> degrees < -20 && degrees > -170;
            case "straight_on" -> Math.abs(degrees) < 45;
            case "u_turn" -> Math.abs(degrees) > 135;
            default -> true;
        };
    }
}
