package org.robotaxi.model;

/**
 * A design's daily totals.
 *
 * @param profit dollars a day, before instrumentation
 * @param instrumentationCost dollars spent of the budget
 * @param fleetHours vehicle-hours in the worst case
 * @param totalTrips nominal demand, served or not
 * @param meanDetour how much longer than the fastest route the served trips take, nominally, as a fraction
 * @param linksAtCapacity instrumented links that can carry no more
 */
public record Figures(
        double profit,
        double instrumentationCost,
        double instrumentedMetres,
        double fleetHours,
        double servedTrips,
        double totalTrips,
        double leftTurns,
        double meanDetour,
        int linksAtCapacity) {}
