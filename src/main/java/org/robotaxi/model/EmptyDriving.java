package org.robotaxi.model;

import java.util.List;

/**
 * The trips that vehicles make without a passenger, to get from where rides end to where they start.
 *
 * @param routes each with a positive flow, from one zone's node to another's
 * @param hours their share of the fleet's vehicle-hours, in the worst case
 */
public record EmptyDriving(List<Route> routes, double hours) {
    public static final EmptyDriving NONE = new EmptyDriving(List.of(), 0);

    public EmptyDriving {
        routes = List.copyOf(routes);
    }

    /** Empty trips a day. */
    public double trips() {
        return routes.stream().mapToDouble(Route::flow).sum();
    }
}
