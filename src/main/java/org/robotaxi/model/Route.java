package org.robotaxi.model;

import java.util.Arrays;

/** A path through the network with the trips a day that a design sends along it. */
public final class Route {
    private final int[] links;
    private final double flow;

    /** Takes link indexes in driving order. */
    public Route(int[] links, double flow) {
        this.links = links.clone();
        this.flow = flow;
    }

    public int size() {
        return links.length;
    }

    /** Index of the link at this position of the route. */
    public int link(int position) {
        return links[position];
    }

    /** A copy of the link indexes. */
    public int[] links() {
        return links.clone();
    }

    public double flow() {
        return flow;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Route route && flow == route.flow && Arrays.equals(links, route.links);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(links) + Double.hashCode(flow);
    }

    @Override
    public String toString() {
        return flow + " on " + Arrays.toString(links);
    }
}
