package org.robotaxi.input.osm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.robotaxi.input.files.Cancellation;
import org.robotaxi.input.files.ImportLog;
import org.robotaxi.input.graph.Courses;
import org.robotaxi.model.Link;
import org.robotaxi.model.LinkOverrides;
import org.robotaxi.model.Network;
import org.robotaxi.model.Node;
import org.robotaxi.model.Polyline;

/** Joins segments into directed links from node to node. Parallel links are kept, and loops are left out. */
final class Contraction {
    private final RoadPoints points;
    private final Segments segments;
    private final int[] nodeOfPoint;
    private final List<Node> nodes = new ArrayList<>();
    private final Set<String> linkIds = new HashSet<>();

    private Contraction(List<Road> roads, RoadPoints points) {
        this.points = points;
        segments = new Segments(roads, points);
        nodeOfPoint = new int[points.size()];
        Arrays.fill(nodeOfPoint, -1);
        for (int point = 0; point < points.size(); point++) {
            if (segments.isNode(point)) {
                nodeOfPoint[point] = nodes.size();
                nodes.add(new Node(Long.toString(points.id(point)), points.lon(point), points.lat(point)));
            }
        }
    }

    static Network of(List<Road> roads, RoadPoints points, ImportLog log) {
        return new Contraction(roads, points).network(log);
    }

    private Network network(ImportLog log) {
        List<Link> links = new ArrayList<>();
        for (int arc = 0; arc < segments.arcCount(); arc++) {
            Carriageway carriageway = segments.carriageway(arc);
            if (carriageway != null && nodeOfPoint[segments.tail(arc)] >= 0) {
                Cancellation.check();
                int[] course = follow(arc);
                if (course[0] == course[course.length - 1]) {
                    log.leftOut(OsmReader.TOPIC, 1, "links that loop back to their own start");
                } else {
                    links.add(link(segments.wayId(arc), course, carriageway));
                }
            }
        }
        return new Network(nodes, links, List.of());
    }

    /** The points from the arc's tail to the next node. */
    private int[] follow(int first) {
        IntStream.Builder course = IntStream.builder().add(segments.tail(first));
        int arc = first;
        while (nodeOfPoint[segments.head(arc)] < 0) {
            course.add(segments.head(arc));
            arc = segments.next(arc);
        }
        return course.add(segments.head(arc)).build().toArray();
    }

    private Link link(long wayId, int[] course, Carriageway carriageway) {
        double[] lonLat = new double[2 * course.length];
        for (int i = 0; i < course.length; i++) {
            lonLat[2 * i] = points.lon(course[i]);
            lonLat[2 * i + 1] = points.lat(course[i]);
        }
        Polyline geometry = Courses.through(lonLat);
        int from = nodeOfPoint[course[0]];
        int to = nodeOfPoint[course[course.length - 1]];
        // A way that closes on itself can join the same two nodes twice.
        String stem =
                "w" + wayId + "_" + nodes.get(from).id() + "_" + nodes.get(to).id();
        String id = stem;
        for (int copy = 2; !linkIds.add(id); copy++) {
            id = stem + "_" + copy;
        }
        double metres = Math.round(geometry.lengthMetres() * 100) / 100.0;
        return new Link(
                id,
                from,
                to,
                metres,
                carriageway.name(),
                carriageway.roadClass(),
                carriageway.lanes(),
                carriageway.speedKmh(),
                geometry,
                LinkOverrides.NONE);
    }
}
