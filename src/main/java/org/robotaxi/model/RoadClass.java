package org.robotaxi.model;

import java.util.Locale;
import java.util.Optional;

/** OpenStreetMap's hierarchy of roads, most important first, with the speed assumed where none is given. */
public enum RoadClass {
    MOTORWAY(90),
    MOTORWAY_LINK(50),
    TRUNK(70),
    TRUNK_LINK(45),
    PRIMARY(50),
    PRIMARY_LINK(40),
    SECONDARY(45),
    SECONDARY_LINK(40),
    TERTIARY(40),
    TERTIARY_LINK(35),
    UNCLASSIFIED(35),
    RESIDENTIAL(30),
    LIVING_STREET(10),
    SERVICE(20);

    private final double defaultSpeedKmh;

    RoadClass(double defaultSpeedKmh) {
        this.defaultSpeedKmh = defaultSpeedKmh;
    }

    /** The class with this {@code highway} or {@code facility_type} value, in any letter case. */
    public static Optional<RoadClass> ofTag(String tag) {
        for (RoadClass roadClass : values()) {
            if (roadClass.name().equalsIgnoreCase(tag)) {
                return Optional.of(roadClass);
            }
        }
        return Optional.empty();
    }

    public String tag() {
        return name().toLowerCase(Locale.ROOT);
    }

    public double defaultSpeedKmh() {
        return defaultSpeedKmh;
    }

    /** Whether trips may not start or end here. */
    public boolean isMotorway() {
        return this == MOTORWAY || this == MOTORWAY_LINK;
    }
}
