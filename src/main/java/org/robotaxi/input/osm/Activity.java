package org.robotaxi.input.osm;

/**
 * How much goes on within some 50 metres of a point.
 *
 * @param homes where people live, in houses or their equal
 * @param attractions where they work, shop, study or change to a train, on the same scale
 */
public record Activity(double lon, double lat, double homes, double attractions) {}
