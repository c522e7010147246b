package org.robotaxi.input.gmns;

import java.util.List;
import java.util.Map;
import org.robotaxi.model.Network;

/**
 * A network with what its tables say beyond the graph.
 *
 * @param zoneNodes for each {@code zone_id}, the indexes of the nodes that carry it
 * @param opposites for the link that an undirected row names, the link made for its other direction
 */
public record GmnsNetwork(Network network, Map<String, List<Integer>> zoneNodes, Map<Integer, Integer> opposites) {}
