package org.robotaxi.input.graph;

import java.util.Arrays;
import org.robotaxi.model.Polyline;

/** Makes link geometries whose first and last segments have a heading. */
public final class Courses {
    /** Of latitude, on a sphere of the earth's mean radius. */
    public static final double METRES_PER_DEGREE = 111_195;

    private Courses() {}

    /**
     * The line through these points, given as longitude and latitude alternately, without repeats of a point in a row.
     * Only a link with no extent at all keeps its one point twice.
     */
    public static Polyline through(double... lonLat) {
        double[] kept = Arrays.copyOf(lonLat, Math.max(4, lonLat.length));
        int size = 2;
        for (int i = 2; i < lonLat.length; i += 2) {
            if (lonLat[i] != kept[size - 2] || lonLat[i + 1] != kept[size - 1]) {
                kept[size++] = lonLat[i];
                kept[size++] = lonLat[i + 1];
            }
        }
        return size == 2 ? Polyline.of(kept[0], kept[1], kept[0], kept[1]) : Polyline.of(Arrays.copyOf(kept, size));
    }

    /** Whether these can be degrees of longitude and latitude. */
    public static boolean isOnEarth(double lon, double lat) {
        return Math.abs(lon) <= 180 && Math.abs(lat) <= 90;
    }
}
