package org.robotaxi.model;

import java.util.List;

/**
 * A directed road graph. Parallel links are allowed.
 *
 * @param bannedTurns sequences of two or more link indexes that may not be driven in a row
 */
public record Network(List<Node> nodes, List<Link> links, List<List<Integer>> bannedTurns) {
    public Network {
        nodes = List.copyOf(nodes);
        links = List.copyOf(links);
        bannedTurns = bannedTurns.stream().map(List::copyOf).toList();
    }

    public Node node(int index) {
        return nodes.get(index);
    }

    public Link link(int index) {
        return links.get(index);
    }

    /** Index of the node where the route starts. */
    public int origin(Route route) {
        return link(route.link(0)).from();
    }

    /** Index of the node where the route ends. */
    public int destination(Route route) {
        return link(route.link(route.size() - 1)).to();
    }

    public int nodeCount() {
        return nodes.size();
    }

    public int linkCount() {
        return links.size();
    }

    @Override
    public String toString() {
        return "Network of " + nodeCount() + " nodes and " + linkCount() + " links";
    }
}
