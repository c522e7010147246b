package org.robotaxi.input.osm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.robotaxi.input.files.Cancellation;

/**
 * The straight pieces of all roads. Each is two arcs, one each way whether or not it may be driven: arc {@code 2s}
 * follows its way's order, and {@code arc ^ 1} is the opposite of any arc. No segment touches a missing node or a
 * barrier.
 */
final class Segments {
    private static final int NONE = -1;

    private final int[] tails;
    private final Road[] roads;
    private final int[] degree;
    private final int[] firstLeaving;
    private final int[] nextLeaving;
    private final long[] wayIds;
    private final int[] firstArcOfWay;
    private final boolean[] cut;
    private int arcCount;

    /** @param allRoads in order of id */
    Segments(List<Road> allRoads, RoadPoints points) {
        int most = allRoads.stream().mapToInt(road -> road.nodeIds().length).sum();
        tails = new int[2 * most];
        nextLeaving = new int[2 * most];
        roads = new Road[most];
        degree = new int[points.size()];
        firstLeaving = new int[points.size()];
        Arrays.fill(firstLeaving, NONE);
        wayIds = allRoads.stream().mapToLong(Road::id).toArray();
        firstArcOfWay = new int[wayIds.length + 1];
        cut = new boolean[wayIds.length];
        for (int way = 0; way < wayIds.length; way++) {
            Cancellation.check();
            Road road = allRoads.get(way);
            int previous = NONE;
            for (long id : road.nodeIds()) {
                int point = points.pointOf(id);
                if (!points.isPassable(point)) {
                    cut[way] = true;
                    point = NONE;
                } else if (previous != NONE && previous != point) {
                    roads[arcCount / 2] = road;
                    addArc(previous);
                    addArc(point);
                }
                previous = point;
            }
            firstArcOfWay[way + 1] = arcCount;
        }
    }

    private void addArc(int tail) {
        nextLeaving[arcCount] = firstLeaving[tail];
        firstLeaving[tail] = arcCount;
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
        return arc % 2 == 0
                ? roads[arc / 2].tags().forward()
                : roads[arc / 2].tags().backward();
    }

    /** Whether links end here: at a junction, a dead end, or where the street changes in either direction. */
    boolean isNode(int point) {
        if (degree[point] != 2) {
            return degree[point] > 0;
        }
        int one = firstLeaving[point];
        int other = nextLeaving[one];
        return !Objects.equals(carriageway(one ^ 1), carriageway(other))
                || !Objects.equals(carriageway(other ^ 1), carriageway(one));
    }

    /** The arc that carries on from one whose head is not a node. */
    int next(int arc) {
        int one = firstLeaving[head(arc)];
        return one == (arc ^ 1) ? nextLeaving[one] : one;
    }

    List<Integer> drivableArcsFrom(int point) {
        return drivable(IntStream.iterate(firstLeaving[point], arc -> arc != NONE, arc -> nextLeaving[arc]));
    }

    /** Empty for a way that is not a road. */
    List<Integer> drivableArcs(long wayId) {
        int way = Arrays.binarySearch(wayIds, wayId);
        return way < 0 ? List.of() : drivable(IntStream.range(firstArcOfWay[way], firstArcOfWay[way + 1]));
    }

    /** The arcs that drive a whole way from this end of it; empty if it has no such end or cannot be driven so. */
    List<Integer> traverse(long wayId, int start) {
        int way = Arrays.binarySearch(wayIds, wayId);
        if (way < 0 || cut[way] || firstArcOfWay[way] == firstArcOfWay[way + 1]) {
            return List.of();
        }
        int first = firstArcOfWay[way];
        int last = firstArcOfWay[way + 1] - 1;
        boolean forward = tail(first) == start && carriageway(first) != null;
        List<Integer> arcs = new ArrayList<>();
        if (forward || (tail(last) == start && carriageway(last) != null)) {
            for (int step = 0; step < last - first; step += 2) {
                arcs.add(forward ? first + step : last - step);
            }
        }
        return arcs;
    }

    private List<Integer> drivable(IntStream arcs) {
        return arcs.filter(arc -> carriageway(arc) != null).boxed().toList();
    }
}
