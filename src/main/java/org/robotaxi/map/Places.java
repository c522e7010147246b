package org.robotaxi.map;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.locate.SimplePointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.robotaxi.model.City;
import org.robotaxi.model.Network;
import org.robotaxi.model.Node;
import org.robotaxi.model.Zone;

/** Where trips start and end: a city's zones or, if it has none, the nodes that its demand names. Immutable. */
public final class Places {
    private final List<Place> places = new ArrayList<>();
    private final Map<Integer, String> names = new HashMap<>();
    private final Network network;

    /** @param shape in map metres: the zone's outline, or its node if it has none */
    record Place(Zone zone, Geometry shape) {}

    Places(City city, Projection projection) {
        network = city.network();
        GeometryFactory factory = new GeometryFactory();
        for (Zone zone : city.zones().isEmpty() ? demandNodes(city) : city.zones()) {
            Geometry area = zone.area();
            Node node = network.node(zone.node());
            places.add(new Place(
                    zone,
                    area == null || area.isEmpty()
                            ? factory.createPoint(projection.project(node.lon(), node.lat()))
                            : projection.project(area)));
            names.merge(zone.node(), title(zone), (first, second) -> first + " and " + second);
        }
    }

    private static List<Zone> demandNodes(City city) {
        return city.demand().meanDay().stream()
                .flatMap(pair -> Stream.of(pair.origin(), pair.destination()))
                .distinct()
                .map(node -> {
                    String id = city.network().node(node).id();
                    return new Zone(id, "Node " + id, null, node);
                })
                .toList();
    }

    private static String title(Zone zone) {
        return zone.name().isBlank() ? "Zone " + zone.id() : zone.name();
    }

    /** Zones that share a node share their trips, and so are named together. */
    public String nameOf(int node) {
        return names.getOrDefault(node, "Node " + network.node(node).id());
    }

    /** The zone under a pixel; the smallest, if several are. */
    public Optional<Zone> at(Viewport viewport, double x, double y) {
        Coordinate point = viewport.ground(x, y);
        double reach = ZonePainter.DISC_RADIUS * viewport.metresPerPixel();
        return places.stream()
                .filter(place -> place.shape().getDimension() == 2
                        ? SimplePointInAreaLocator.isContained(point, place.shape())
                        : place.shape().getCoordinate().distance(point) <= reach)
                .min(Comparator.comparingDouble(place -> place.shape().getArea()))
                .map(Place::zone);
    }

    List<Place> all() {
        return Collections.unmodifiableList(places);
    }
}
