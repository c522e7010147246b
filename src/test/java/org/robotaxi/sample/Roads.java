package org.robotaxi.sample;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.index.quadtree.Quadtree;

/** The finished road network: every junction can be reached from every other, and there are no slivers or stubs. */
final class Roads {
    private static final double SLIVER_METRES = 26;
    private static final double SLIVER_SINE = 0.4;

    private Roads() {}

    static List<Block> blocks() {
        List<Street> streets = Stream.of(
                        Waterfront.streets(),
                        StreetGrid.avenues(),
                        AngledGrids.mainStreets(),
                        StreetGrid.numberedStreets(),
                        AngledGrids.sideStreets())
                .flatMap(List::stream)
                .toList();
        List<Block> blocks = withoutSlivers(Junctions.cut(streets));
        int before;
        do {
            before = blocks.size();
            blocks = withoutStubs(stronglyConnected(blocks));
        } while (blocks.size() < before);
        return blocks;
    }

    /** Drops a block that repeats an earlier one, and a side street's block that runs close beside an earlier one. */
    private static List<Block> withoutSlivers(List<Block> blocks) {
        Quadtree index = new Quadtree();
        List<Block> kept = new ArrayList<>();
        for (Block block : blocks) {
            Envelope around = new Envelope(block.from(), block.to());
            around.expandBy(SLIVER_METRES);
            List<?> neighbours = index.query(around);
            if (neighbours.stream().noneMatch(other -> crowds(block, ((Block) other).chord()))) {
                kept.add(block);
                index.insert(around, block);
            }
        }
        return kept;
    }

    private static boolean crowds(Block block, LineSegment other) {
        LineSegment own = block.chord();
        if (block.street().kind() != Street.Kind.SIDE) {
            return own.equalsTopo(other);
        }
        double cross =
                (own.p1.x - own.p0.x) * (other.p1.y - other.p0.y) - (own.p1.y - own.p0.y) * (other.p1.x - other.p0.x);
        double along = other.projectionFactor(own.midPoint());
        return Math.abs(cross) < SLIVER_SINE * own.getLength() * other.getLength()
                && along >= 0
                && along <= 1
                && other.distance(own.midPoint()) < SLIVER_METRES;
    }

    private static List<Block> withoutStubs(List<Block> blocks) {
        Map<Coordinate, Long> degree = blocks.stream()
                .flatMap(block -> Stream.of(block.from(), block.to()))
                .collect(Collectors.groupingBy(Function.identity(), Collectors.counting()));
        return blocks.stream()
                .filter(block -> degree.get(block.from()) > 1 && degree.get(block.to()) > 1)
                .toList();
    }

    /** The blocks that can be driven to and from the first one, which is on the waterfront. */
    private static List<Block> stronglyConnected(List<Block> blocks) {
        Set<Coordinate> core = reached(blocks, Block::from, Block::to);
        core.retainAll(reached(blocks, Block::to, Block::from));
        return blocks.stream()
                .filter(block -> core.contains(block.from()) && core.contains(block.to()))
                .toList();
    }

    private static Set<Coordinate> reached(
            List<Block> blocks, Function<Block, Coordinate> tail, Function<Block, Coordinate> head) {
        Map<Coordinate, List<Coordinate>> next = new HashMap<>();
        for (Block block : blocks) {
            next.computeIfAbsent(tail.apply(block), key -> new ArrayList<>()).add(head.apply(block));
            if (!block.street().oneWay()) {
                next.computeIfAbsent(head.apply(block), key -> new ArrayList<>())
                        .add(tail.apply(block));
            }
        }
        Set<Coordinate> reached = new HashSet<>();
        Deque<Coordinate> waiting = new ArrayDeque<>(List.of(blocks.get(0).from()));
        while (!waiting.isEmpty()) {
            Coordinate junction = waiting.pop();
            if (reached.add(junction)) {
                waiting.addAll(next.getOrDefault(junction, List.of()));
            }
        }
        return reached;
    }
}
