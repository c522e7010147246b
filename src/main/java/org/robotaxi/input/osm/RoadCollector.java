package org.robotaxi.input.osm;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import org.openstreetmap.osmosis.core.domain.v0_6.Entity;
import org.openstreetmap.osmosis.core.domain.v0_6.Relation;
import org.openstreetmap.osmosis.core.domain.v0_6.Way;
import org.openstreetmap.osmosis.core.domain.v0_6.WayNode;
import org.robotaxi.input.files.ImportLog;
import org.robotaxi.model.RoadClass;

/** The first pass over an extract: keeps the ways that a taxi may drive, and counts the roads that it may not. */
final class RoadCollector implements Consumer<Entity> {
    private static final String TOPIC = OsmReader.TOPIC;

    private final ImportLog log;
    private final Map<Long, Road> roads = new TreeMap<>();
    private final Map<Carriageway, Carriageway> shared = new HashMap<>();

    RoadCollector(ImportLog log) {
        this.log = log;
    }

    /** In order of id, so that the network does not depend on the order of the file. */
    List<Road> roads() {
        return List.copyOf(roads.values());
    }

    @Override
    public void accept(Entity entity) {
        if (entity instanceof Way way) {
            add(way, Tags.of(way));
        } else if (entity instanceof Relation && Tags.of(entity).first("type").startsWith("restriction")) {
            log.leftOut(TOPIC, 1, "turn restrictions");
            log.warn("The extract's turn restrictions are not applied. To ban turns, list them in banned_turns.csv.");
        }
    }

    private void add(Way way, Tags tags) {
        String highway = tags.first("highway");
        if (highway.isEmpty()) {
            return;
        }
        RoadClass roadClass = RoadClass.ofTag(highway.equals("road") ? "unclassified" : highway)
                .orElse(null);
        if (roadClass == null) {
            log.leftOut(TOPIC, 1, "footways, tracks and other ways not built for cars");
        } else if (!AccessTag.isStreet(tags)) {
            log.leftOut(TOPIC, 1, "driveways, parking aisles and areas");
        } else if (!AccessTag.isOpen(tags)) {
            log.leftOut(TOPIC, 1, "ways closed to taxis");
        } else if (roads.containsKey(way.getId())) {
            log.leftOut(TOPIC, 1, "repeats of a way");
        } else {
            addDrivable(way, tags, roadClass);
        }
    }

    private void addDrivable(Way way, Tags tags, RoadClass roadClass) {
        OnewayTag oneway = OnewayTag.of(tags, roadClass);
        if (oneway == OnewayTag.REVERSIBLE) {
            log.leftOut(TOPIC, 1, "ways whose direction changes during the day");
            return;
        }
        boolean twoWay = oneway == OnewayTag.BOTH;
        long[] nodeIds =
                way.getWayNodes().stream().mapToLong(WayNode::getNodeId).toArray();
        Carriageway forward = oneway == OnewayTag.BACKWARD ? null : carriageway(tags, roadClass, "forward", twoWay);
        Carriageway backward = oneway == OnewayTag.FORWARD ? null : carriageway(tags, roadClass, "backward", twoWay);
        roads.put(way.getId(), new Road(way.getId(), nodeIds, forward, backward));
    }

    private Carriageway carriageway(Tags tags, RoadClass roadClass, String direction, boolean twoWay) {
        OptionalDouble speed = MaxspeedTag.kmh(tags, direction);
        OptionalDouble lanes = LanesTag.lanes(tags, direction, twoWay);
        log.assumed(
                TOPIC,
                speed.isEmpty() ? 1 : 0,
                "directions of ways with no speed limit, given their road class's speed");
        log.assumed(TOPIC, lanes.isEmpty() ? 1 : 0, "directions of ways with no lane count, given one lane");
        String name = tags.text("name").isEmpty() ? tags.text("ref") : tags.text("name");
        Carriageway made = new Carriageway(name, roadClass, lanes.orElse(1), speed.orElse(roadClass.defaultSpeedKmh()));
        return shared.computeIfAbsent(made, Function.identity());
    }
}
