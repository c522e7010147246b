package org.robotaxi.model;

/** What a passenger pays for. */
public enum FareRule {
    /** The distance driven, so that each link earns its fare less its cost. */
    METERED,
    /** The length of the fastest legal route, whichever is driven, so that each link only costs. */
    UPFRONT
}
