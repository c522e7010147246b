package org.robotaxi.input.osm;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import org.openstreetmap.osmosis.core.domain.v0_6.Entity;
import org.openstreetmap.osmosis.core.domain.v0_6.Node;
import org.robotaxi.input.graph.Courses;

/**
 * The second pass over an extract: the positions and barriers of the nodes that ways use, and of no others, at 20 bytes
 * each. A point is known by its rank among their ids.
 */
final class RoadPoints implements Consumer<Entity> {
    /** OSM's own precision. Rounding to it makes the XML and PBF forms of an extract agree to the last bit. */
    private static final double UNITS_PER_DEGREE = 1e7;

    private final long[] ids;
    private final int[] lon;
    private final int[] lat;
    private final int[] version;
    private final BitSet found = new BitSet();
    private final BitSet blocked = new BitSet();

    /** @param ways the node ids of each way */
    RoadPoints(List<long[]> ways) {
        long[] used = ways.stream().flatMapToLong(Arrays::stream).toArray();
        Arrays.sort(used);
        int count = 0;
        for (long id : used) {
            if (count == 0 || used[count - 1] != id) {
                used[count++] = id;
            }
        }
        ids = Arrays.copyOf(used, count);
        lon = new int[count];
        lat = new int[count];
        version = new int[count];
    }

    @Override
    public void accept(Entity entity) {
        if (entity instanceof Node node) {
            int point = pointOf(node.getId());
            if (point >= 0
                    && Courses.isOnEarth(node.getLongitude(), node.getLatitude())
                    && (!found.get(point) || node.getVersion() >= version[point])) {
                // Overpass repeats a node without its tags, which must not lift a barrier.
                boolean stillBlocked = blocked.get(point) && node.getVersion() == version[point];
                blocked.set(point, stillBlocked || (!node.getTags().isEmpty() && BarrierTag.blocks(Tags.of(node))));
                version[point] = node.getVersion();
                lon[point] = (int) Math.round(node.getLongitude() * UNITS_PER_DEGREE);
                lat[point] = (int) Math.round(node.getLatitude() * UNITS_PER_DEGREE);
                found.set(point);
            }
        }
    }

    int size() {
        return ids.length;
    }

    /** Negative for a node that no road uses. */
    int pointOf(long id) {
        return Arrays.binarySearch(ids, id);
    }

    /** False for a node that a road names but the extract lacks. */
    boolean isFound(int point) {
        return found.get(point);
    }

    boolean isPassable(int point) {
        return found.get(point) && !blocked.get(point);
    }

    int barrierCount() {
        return blocked.cardinality();
    }

    int missingCount() {
        return ids.length - found.cardinality();
    }

    long id(int point) {
        return ids[point];
    }

    double lon(int point) {
        return lon[point] / UNITS_PER_DEGREE;
    }

    double lat(int point) {
        return lat[point] / UNITS_PER_DEGREE;
    }
}
