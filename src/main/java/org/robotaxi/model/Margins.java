package org.robotaxi.model;

/**
 * What more of each limit would earn, from the solver's prices: dollars a day for a doubling, if the present rate held,
 * so a tenth more earns about a tenth of the figure. They are estimates, not bounds, and zero for a limit with room.
 *
 * @param capacity for more capacity on every link
 * @param demand for more trips between every pair
 */
public record Margins(double budget, double fleet, double leftTurns, double capacity, double demand) {
    /** Before the solver has prices. */
    public static final Margins UNKNOWN = new Margins(0, 0, 0, 0, 0);
}
