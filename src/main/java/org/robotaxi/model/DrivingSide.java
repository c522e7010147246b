package org.robotaxi.model;

/** The side of the road that traffic keeps to, which decides the turn that crosses oncoming traffic. */
public enum DrivingSide {
    RIGHT,
    LEFT;

    /** What users call the turn across traffic here. The code calls it a left turn on either side. */
    public String crossingTurn() {
        return this == RIGHT ? "left" : "right";
    }
}
