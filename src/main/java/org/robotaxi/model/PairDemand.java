package org.robotaxi.model;

import org.jspecify.annotations.Nullable;

/**
 * A day's trips from one node to another.
 *
 * @param origin node index
 * @param destination node index, not the origin
 * @param tripsRadius how many fewer trips there may be in the worst case; replaces the uniform demand radius
 * @param maxSeconds the longest admissible ride; replaces the detour limit
 */
public record PairDemand(
        int origin,
        int destination,
        double trips,
        @Nullable Double tripsRadius,
        @Nullable Double maxSeconds) {
    public PairDemand(int origin, int destination, double trips) {
        this(origin, destination, trips, null, null);
    }

    /** The trips that can be counted on in the worst case. */
    public double assuredTrips(double demandRadius) {
        return Math.max(0, tripsRadius == null ? trips * (1 - demandRadius) : trips - tripsRadius);
    }

    /** A number that identifies the pair and sorts by origin, then destination. */
    public long key() {
        return (long) origin << 32 | destination;
    }
}
