package org.robotaxi.input.zones;

import java.util.BitSet;
import java.util.List;
import org.robotaxi.input.files.Cancellation;
import org.robotaxi.input.graph.StrongComponents;
import org.robotaxi.model.Link;
import org.robotaxi.model.Network;

/** Finds the node where a zone's trips start and end: in the largest strongly connected part, and off the motorway. */
final class Snapper {
    private final Network network;
    private final BitSet eligible;

    Snapper(Network network) {
        this.network = network;
        BitSet connected = StrongComponents.largest(network);
        BitSet streets = (BitSet) connected.clone();
        for (Link link : network.links()) {
            if (link.roadClass().isMotorway()) {
                streets.clear(link.from());
                streets.clear(link.to());
            }
        }
        eligible = streets.isEmpty() ? connected : streets;
    }

    int nearest(double lon, double lat) {
        return nearest(lon, lat, eligible);
    }

    /** The one of these nodes that is nearest their mean position, and eligible if any of them is. */
    int middleOf(List<Integer> nodes) {
        BitSet candidates = new BitSet();
        double lon = 0;
        double lat = 0;
        for (int node : nodes) {
            candidates.set(node);
            lon += network.node(node).lon() / nodes.size();
            lat += network.node(node).lat() / nodes.size();
        }
        if (candidates.intersects(eligible)) {
            candidates.and(eligible);
        }
        return nearest(lon, lat, candidates);
    }

    private int nearest(double lon, double lat, BitSet candidates) {
        Cancellation.check();
        double eastScale = Math.cos(Math.toRadians(lat));
        double least = Double.POSITIVE_INFINITY;
        int nearest = -1;
        for (int node = candidates.nextSetBit(0); node >= 0; node = candidates.nextSetBit(node + 1)) {
            double east = (network.node(node).lon() - lon) * eastScale;
            double north = network.node(node).lat() - lat;
            if (east * east + north * north < least) {
                least = east * east + north * north;
                nearest = node;
            }
        }
        return nearest;
    }
}
