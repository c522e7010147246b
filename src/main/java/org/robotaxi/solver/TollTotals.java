package org.robotaxi.solver;

import java.util.Arrays;

/** Sums over some pairs, by link, from one pass of the {@link TollSetter}. */
final class TollTotals {
    /** Dollars a day of tolls, if every trip paid. */
    final double[] revenue;
    /** How much the revenue would fall if the link's log-odds rose by one. */
    final double[] response;

    final double[] flow;
    /** Ticks driven a day. */
    double ticks;
    /** What the pairs seem to earn after tolls. No bound. */
    double estimate;

    TollTotals(int links) {
        revenue = new double[links];
        response = new double[links];
        flow = new double[links];
    }

    void clear() {
        Arrays.fill(revenue, 0);
        Arrays.fill(response, 0);
        Arrays.fill(flow, 0);
        ticks = 0;
        estimate = 0;
    }

    void add(TollTotals other) {
        for (int link = 0; link < revenue.length; link++) {
            revenue[link] += other.revenue[link];
            response[link] += other.response[link];
            flow[link] += other.flow[link];
        }
        ticks += other.ticks;
        estimate += other.estimate;
    }
}
