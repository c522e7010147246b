package org.robotaxi.model;

import java.util.BitSet;
import java.util.List;

/** The links to instrument and the routes to run on them. Every design that the solver hands over is valid. */
public final class Design {
    private final BitSet instrumented;
    private final List<PairService> pairs;
    private final Figures figures;
    private final double[] flow;

    /** Takes one entry of {@code pairs} for each pair of the day, served or not. */
    public Design(int linkCount, BitSet instrumented, List<PairService> pairs, Figures figures) {
        this.instrumented = (BitSet) instrumented.clone();
        this.pairs = List.copyOf(pairs);
        this.figures = figures;
        flow = new double[linkCount];
        for (PairService pair : pairs) {
            for (Route route : pair.routes()) {
                for (int i = 0; i < route.size(); i++) {
                    flow[route.link(i)] += route.flow();
                }
            }
        }
    }

    public boolean isInstrumented(int link) {
        return instrumented.get(link);
    }

    /** A copy of the instrumented link indexes. */
    public BitSet instrumented() {
        return (BitSet) instrumented.clone();
    }

    /** Trips a day on the link. */
    public double flow(int link) {
        return flow[link];
    }

    public List<PairService> pairs() {
        return pairs;
    }

    public Figures figures() {
        return figures;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Design design
                && instrumented.equals(design.instrumented)
                && pairs.equals(design.pairs)
                && figures.equals(design.figures);
    }

    @Override
    public int hashCode() {
        return 31 * instrumented.hashCode() + figures.hashCode();
    }

    @Override
    public String toString() {
        return "Design with " + figures;
    }
}
