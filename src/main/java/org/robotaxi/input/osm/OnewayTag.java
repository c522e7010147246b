package org.robotaxi.input.osm;

import org.robotaxi.model.RoadClass;

/** The directions in which a way may be driven, relative to the order of its nodes. */
enum OnewayTag {
    BOTH,
    FORWARD,
    BACKWARD,
    /** The direction changes during the day, so neither can be counted on. */
    REVERSIBLE;

    static OnewayTag of(Tags tags, RoadClass roadClass) {
        return switch (tags.first(
                "oneway:taxi", "oneway:motorcar", "oneway:motor_vehicle", "oneway:vehicle", "oneway")) {
            case "yes", "true", "1" -> FORWARD;
            case "-1", "reverse" -> BACKWARD;
            case "no", "false", "0", "alternating" -> BOTH;
            case "reversible" -> REVERSIBLE;
            default -> isImplied(tags, roadClass) ? FORWARD : BOTH;
        };
    }

    private static boolean isImplied(Tags tags, RoadClass roadClass) {
        String junction = tags.first("junction");
        return roadClass.isMotorway() || junction.equals("roundabout") || junction.equals("circular");
    }
}
