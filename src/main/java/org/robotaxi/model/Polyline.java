package org.robotaxi.model;

import java.util.Arrays;

/** The course of a link: two or more WGS 84 points, in driving order. */
public final class Polyline {
    private static final double EARTH_RADIUS_METRES = 6_371_009;

    private final double[] lonLat;

    private Polyline(double[] lonLat) {
        this.lonLat = lonLat;
    }

    /** Takes longitude and latitude alternately. */
    public static Polyline of(double... lonLat) {
        if (lonLat.length < 4 || lonLat.length % 2 != 0) {
            throw new IllegalArgumentException("A line needs two or more points, not " + Arrays.toString(lonLat));
        }
        return new Polyline(lonLat.clone());
    }

    /** Great-circle distance. */
    public static double metresBetween(double lon1, double lat1, double lon2, double lat2) {
        double north = Math.sin(Math.toRadians(lat2 - lat1) / 2);
        double east = Math.sin(Math.toRadians(lon2 - lon1) / 2);
        double chord = north * north + Math.cos(Math.toRadians(lat1)) * Math.cos(Math.toRadians(lat2)) * east * east;
        return 2 * EARTH_RADIUS_METRES * Math.asin(Math.min(1, Math.sqrt(chord)));
    }

    public int size() {
        return lonLat.length / 2;
    }

    public double lon(int point) {
        return lonLat[2 * point];
    }

    public double lat(int point) {
        return lonLat[2 * point + 1];
    }

    public double lengthMetres() {
        double metres = 0;
        for (int i = 1; i < size(); i++) {
            metres += metresBetween(lon(i - 1), lat(i - 1), lon(i), lat(i));
        }
        return metres;
    }

    public Polyline reversed() {
        double[] reversed = new double[lonLat.length];
        for (int i = 0; i < size(); i++) {
            reversed[2 * i] = lon(size() - 1 - i);
            reversed[2 * i + 1] = lat(size() - 1 - i);
        }
        return new Polyline(reversed);
    }

    /** Heading of the first segment, in degrees counter-clockwise from east. */
    public double firstHeading() {
        return heading(0);
    }

    /** Heading of the last segment, in degrees counter-clockwise from east. */
    public double lastHeading() {
        return heading(size() - 2);
    }

    private double heading(int segment) {
        double east = (lon(segment + 1) - lon(segment)) * Math.cos(Math.toRadians(lat(segment)));
        return Math.toDegrees(Math.atan2(lat(segment + 1) - lat(segment), east));
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Polyline line && Arrays.equals(lonLat, line.lonLat);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(lonLat);
    }

    @Override
    public String toString() {
        return Arrays.toString(lonLat);
    }
}
