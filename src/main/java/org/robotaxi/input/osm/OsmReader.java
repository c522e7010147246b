package org.robotaxi.input.osm;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.robotaxi.input.files.ImportLog;
import org.robotaxi.input.graph.StrongComponents;
import org.robotaxi.model.BadInputException;
import org.robotaxi.model.Link;
import org.robotaxi.model.Network;
import org.robotaxi.model.Node;

/**
 * Reads the drivable network of an OpenStreetMap extract. The file is streamed twice, for roads and then for their
 * nodes, so its elements may come in any order and memory follows the roads, not the file.
 */
public final class OsmReader {
    static final String TOPIC = "Roads";

    private OsmReader() {}

    /** The largest strongly connected part. Nodes keep their OSM ids; a link is {@code w<way>_<from>_<to>}. */
    public static Network read(Path file, ImportLog log) {
        RoadCollector collector = new RoadCollector(log);
        OsmFile.forEach(file, collector);
        List<Road> roads = collector.roads();
        if (roads.isEmpty()) {
            throw new BadInputException(file + ": it has no roads that a taxi may drive. Export an area with streets.");
        }
        RoadPoints points = new RoadPoints(roads);
        OsmFile.forEach(file, points);
        log.leftOut(TOPIC, points.missingCount(), "road nodes missing from the extract, where their roads are cut");

        Network whole = Contraction.of(roads, points, log);
        Network network = part(whole, StrongComponents.largest(whole));
        if (network.linkCount() == 0) {
            throw new BadInputException(file + ": no two junctions can be driven between in both directions."
                    + " Export a larger area, with the nodes of its ways.");
        }
        log.kept(TOPIC, network.nodeCount(), "nodes");
        log.kept(TOPIC, network.linkCount(), "directed links");
        log.leftOut(
                TOPIC, whole.nodeCount() - network.nodeCount(), "nodes outside the largest strongly connected part");
        log.leftOut(
                TOPIC, whole.linkCount() - network.linkCount(), "links outside the largest strongly connected part");
        if (2 * network.nodeCount() < whole.nodeCount()) {
            log.warn(file.getFileName() + ": only " + network.nodeCount() + " of " + whole.nodeCount()
                    + " nodes are connected to each other and were kept. The extract may be cut too tightly.");
        }
        return network;
    }

    private static Network part(Network whole, BitSet kept) {
        int[] renumbered = new int[whole.nodeCount()];
        List<Node> nodes = new ArrayList<>();
        for (int node = kept.nextSetBit(0); node >= 0; node = kept.nextSetBit(node + 1)) {
            renumbered[node] = nodes.size();
            nodes.add(whole.node(node));
        }
        List<Link> links = new ArrayList<>();
        for (Link link : whole.links()) {
            if (kept.get(link.from()) && kept.get(link.to())) {
                links.add(new Link(
                        link.id(),
                        renumbered[link.from()],
                        renumbered[link.to()],
                        link.lengthMetres(),
                        link.name(),
                        link.roadClass(),
                        link.lanes(),
                        link.speedKmh(),
                        link.geometry(),
                        link.overrides()));
            }
        }
        return new Network(nodes, links, List.of());
    }
}
