package org.robotaxi.input.osm;

import java.util.Arrays;
import java.util.Set;

/** Tells whether a taxi may drive along a road. */
final class AccessTag {
    private static final Set<String> CLOSED = Set.of(
            "no",
            "private",
            "agricultural",
            "forestry",
            "emergency",
            "military",
            "delivery",
            "customers",
            "permit",
            "restricted",
            "bus");
    private static final Set<String> NOT_STREETS =
            Set.of("driveway", "parking_aisle", "parking", "drive-through", "emergency_access", "private");

    private AccessTag() {}

    /** The most specific access tag wins. Of a list of values, one that admits a taxi is enough. */
    static boolean isOpen(Tags tags) {
        String access = tags.first("taxi", "motorcar", "motor_vehicle", "vehicle", "access");
        return Arrays.stream(access.split(";", -1)).anyMatch(value -> !CLOSED.contains(value.strip()));
    }

    /** False for squares, driveways, car parks and the like. */
    static boolean isStreet(Tags tags) {
        return !tags.first("area").equals("yes") && !NOT_STREETS.contains(tags.first("service"));
    }
}
