package org.robotaxi.study;

import java.util.Arrays;
import java.util.stream.DoubleStream;

/** What a box plot shows. Quartiles are interpolated between the sorted values, as spreadsheets do. */
public record Box(
        double min, double lowerQuartile, double median, double upperQuartile, double max, double mean, int count) {
    /** Of at least one value. */
    static Box of(DoubleStream values) {
        double[] sorted = values.sorted().toArray();
        return new Box(
                sorted[0],
                quantile(sorted, 0.25),
                quantile(sorted, 0.5),
                quantile(sorted, 0.75),
                sorted[sorted.length - 1],
                Arrays.stream(sorted).sum() / sorted.length,
                sorted.length);
    }

    private static double quantile(double[] sorted, double share) {
        double place = share * (sorted.length - 1);
        int below = (int) place;
        int above = Math.min(below + 1, sorted.length - 1);
        return sorted[below] + (place - below) * (sorted[above] - sorted[below]);
    }
}
