package org.robotaxi.input.osm;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.robotaxi.input.files.Cancellation;

/**
 * The straight pieces of all roads. Each is two arcs, one each way whether or not it may be driven: arc {@code 2s}
 * follows its way's order, and {@code arc ^ 1} is the opposite of any arc. No segment spans a missing node.
 */
final class Segments {
    private final int[] tails;
    private final Road[] roads;
    private final int[] degree;
    private final int[] firstTwoLeaving;
    private int arcCount;

    Segments(List<Road> allRoads, RoadPoints points) {
        int most = allRoads.stream().mapToInt(road -> road.nodeIds().length).sum();
        tails = new int[2 * most];
        roads = new Road[most];
        degree = new int[points.size()];
        firstTwoLeaving = new int[2 * points.size()];
        for (Road road : allRoads) {
            Cancellation.check();
            int previous = -1;
            for (long id : road.nodeIds()) {
                int point = points.pointOf(id);
                if (previous >= 0 && previous != point && points.isFound(previous) && points.isFound(point)) {
                    roads[arcCount / 2] = road;
                    addArc(previous);
                    addArc(point);
                }
                previous = point;
            }
        }
    }

    private void addArc(int tail) {
        if (degree[tail] < 2) {
            firstTwoLeaving[2 * tail + degree[tail]] = arcCount;
        }
        degree[tail]++;
        tails[arcCount++] = tail;
    }

    int arcCount() {
        return arcCount;
    }

    int tail(int arc) {
        return tails[arc];
    }

    int head(int arc) {
        return tails[arc ^ 1];
    }

    long wayId(int arc) {
        return roads[arc / 2].id();
    }

    /** Null if the arc may not be driven. */
    @Nullable
    Carriageway carriageway(int arc) {
        return arc % 2 == 0 ? roads[arc / 2].forward() : roads[arc / 2].backward();
    }

    /** Whether links end here: at a junction, a dead end, or where the street changes in either direction. */
    boolean isNode(int point) {
        if (degree[point] != 2) {
            return degree[point] > 0;
        }
        int one = firstTwoLeaving[2 * point];
        int other = firstTwoLeaving[2 * point + 1];
        return !Objects.equals(carriageway(one ^ 1), carriageway(other))
                || !Objects.equals(carriageway(other ^ 1), carriageway(one));
    }

    /** The arc that carries on from one whose head is not a node. */
    int next(int arc) {
        int one = firstTwoLeaving[2 * head(arc)];
        return one == (arc ^ 1) ? firstTwoLeaving[2 * head(arc) + 1] : one;
    }
}
