package org.robotaxi.compare;

import java.util.List;
import org.robotaxi.map.Towns;
import org.robotaxi.model.City;
import org.robotaxi.model.Link;
import org.robotaxi.model.Network;
import org.robotaxi.model.Node;
import org.robotaxi.model.Parameters;
import org.robotaxi.model.Polyline;
import org.robotaxi.model.Result;
import org.robotaxi.model.Scenario;
import org.robotaxi.model.Setting;
import org.robotaxi.model.Solution;

/** Made-up scenarios on a small synthetic town. */
public final class Scenes {
    private Scenes() {}

    /** Each trip earns $10, and the bound is $100 above the profit. */
    public static Scenario of(String name, City city, double budget, double trips, int... links) {
        Solution solution = new Solution(
                Towns.design(city, trips, links),
                10 * trips + 100,
                10 * trips + 100,
                Solution.Status.TIME_LIMIT,
                1,
                List.of());
        return new Scenario(name, new Result(city, Parameters.defaults(city).with(Setting.BUDGET, budget), solution));
    }

    public static City with(City city, List<Node> nodes, List<Link> links) {
        return new City(
                city.name(),
                new Network(nodes, links, List.of()),
                city.zones(),
                city.demand(),
                city.land(),
                city.drivingSide(),
                true,
                city.report());
    }

    /** The same ids, this many degrees north and east. */
    public static City moved(City city, double degrees) {
        List<Node> nodes = city.network().nodes().stream()
                .map(node -> new Node(node.id(), node.lon() + degrees, node.lat() + degrees))
                .toList();
        return with(
                city,
                nodes,
                city.network().links().stream()
                        .map(link -> {
                            Node from = nodes.get(link.from());
                            Node to = nodes.get(link.to());
                            return changed(link, link.id(), Polyline.of(from.lon(), from.lat(), to.lon(), to.lat()));
                        })
                        .toList());
    }

    static Link changed(Link link, String id, Polyline course) {
        return new Link(
                id,
                link.from(),
                link.to(),
                link.lengthMetres(),
                link.name(),
                link.roadClass(),
                link.lanes(),
                link.speedKmh(),
                course,
                link.overrides());
    }
}
