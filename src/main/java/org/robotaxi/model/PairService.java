package org.robotaxi.model;

import java.util.List;

/**
 * How a design serves one origin-destination pair. If a solve is stopped before it has timed any route, both times are
 * 0 for every pair.
 *
 * @param fastestSeconds nominal time of the fastest legal route on the whole network; 0 if there is none
 * @param maxSeconds M, the longest admissible ride in the worst case; 0 if no legal route exists
 * @param routes each with a positive flow; empty if the pair is not served
 */
public record PairService(PairDemand demand, int fastestSeconds, double maxSeconds, List<Route> routes) {
    public PairService {
        routes = List.copyOf(routes);
    }

    public double servedTrips() {
        double served = 0;
        for (Route route : routes) {
            served += route.flow();
        }
        return served;
    }
}
