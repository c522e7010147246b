package org.robotaxi.oracle;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.robotaxi.model.Link;
import org.robotaxi.model.LinkOverrides;
import org.robotaxi.model.Network;
import org.robotaxi.model.Node;
import org.robotaxi.model.PairDemand;
import org.robotaxi.model.Polyline;
import org.robotaxi.model.RoadClass;

/**
 * A regular grid of two-way streets, on which answers can be worked out on paper. At the default parameters each link
 * takes 10 s, costs $100 to instrument and earns $0.17 a trip. Nodes are numbered east along each row, from the south.
 */
public final class Grid {
    private final List<Node> nodes = new ArrayList<>();
    private final List<Link> links = new ArrayList<>();

    public Grid(int columns, int rows) {
        for (int row = 0; row < rows; row++) {
            for (int column = 0; column < columns; column++) {
                int node = nodes.size();
                nodes.add(new Node("n" + node, 0.0009 * column, 0.0009 * row));
                if (column > 0) {
                    addLink(node - 1, node);
                    addLink(node, node - 1);
                }
                if (row > 0) {
                    addLink(node - columns, node);
                    addLink(node, node - columns);
                }
            }
        }
    }

    private void addLink(int from, int to) {
        Node a = nodes.get(from);
        Node b = nodes.get(to);
        Polyline line = Polyline.of(a.lon(), a.lat(), b.lon(), b.lat());
        links.add(new Link(from + "-" + to, from, to, 100, "", RoadClass.RESIDENTIAL, 1, 36, line, LinkOverrides.NONE));
    }

    /** The index of the link between two neighbouring nodes. */
    public int link(int from, int to) {
        return IntStream.range(0, links.size())
                .filter(e -> links.get(e).from() == from && links.get(e).to() == to)
                .findFirst()
                .orElseThrow();
    }

    public Instance with(PairDemand... pairs) {
        return Instance.of(new Network(nodes, links, List.of()), List.of(pairs));
    }
}
