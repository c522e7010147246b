package org.robotaxi.model;

import org.jspecify.annotations.Nullable;

/**
 * Values that a link table states outright. Each one that is present replaces what {@link LinkValues} would derive.
 *
 * @param travelSeconds nominal travel time, at least 1
 * @param travelRadiusSeconds how much longer the link may take in the worst case
 * @param dailyCapacity vehicles a day
 * @param instrumentationCost dollars
 * @param profitPerTrip dollars for each trip that drives the link; may be negative
 */
public record LinkOverrides(
        @Nullable Integer travelSeconds,
        @Nullable Double travelRadiusSeconds,
        @Nullable Double dailyCapacity,
        @Nullable Double instrumentationCost,
        @Nullable Double profitPerTrip) {
    public static final LinkOverrides NONE = new LinkOverrides(null, null, null, null, null);
}
