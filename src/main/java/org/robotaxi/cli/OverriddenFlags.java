package org.robotaxi.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.robotaxi.model.FareRule;
import org.robotaxi.model.Link;
import org.robotaxi.model.LinkOverrides;
import org.robotaxi.model.Network;
import org.robotaxi.model.PairDemand;
import org.robotaxi.model.Setting;

/** Finds the flags that a user gave in vain, because a table states the values that they would have set. */
final class OverriddenFlags {
    private final List<Link> links;
    private final List<PairDemand> pairs;

    OverriddenFlags(Network network, List<PairDemand> pairs) {
        links = network.links();
        this.pairs = pairs;
    }

    List<String> warnings(Set<Setting> given, boolean fareGiven, FareRule fareRule) {
        List<String> warnings = new ArrayList<>();
        for (Setting setting : given) {
            String flag = ModelFlags.flag(setting);
            warnings.add(
                    switch (setting) {
                        case DETOUR -> byPairs(flag, "max_time_s", pair -> pair.maxSeconds() != null);
                        case DEMAND_RADIUS -> byPairs(flag, "volume_radius", pair -> pair.tripsRadius() != null);
                        case TIME_RADIUS ->
                            byLinks(flag, "travel_time_radius_s", link -> link.travelRadiusSeconds() != null);
                        case CONGESTION_FACTOR -> byLinks(flag, "travel_time_s", link -> link.travelSeconds() != null);
                        case LANE_CAPACITY -> byLinks(flag, "daily_capacity", link -> link.dailyCapacity() != null);
                        case COST_PER_METRE ->
                            byLinks(flag, "instrumentation_cost", link -> link.instrumentationCost() != null);
                        case OPERATING_COST_PER_KM -> byProfit(flag);
                        case FARE_PER_KM -> fareRule == FareRule.METERED ? byProfit(flag) : "";
                        case BUDGET, FLEET_HOURS, LEFT_TURNS, LEFT_TURNS_PER_TRIP, BASE_FARE -> "";
                    });
        }
        if (fareGiven) {
            String overridden = byProfit("--fare");
            warnings.add(
                    overridden.isEmpty() || fareRule == FareRule.METERED
                            ? overridden
                            : overridden + " As it is, each trip earns those values on top of its upfront fare.");
        }
        warnings.removeIf(String::isEmpty);
        return warnings;
    }

    private String byProfit(String flag) {
        return byLinks(flag, "profit_per_trip", link -> link.profitPerTrip() != null);
    }

    private String byLinks(String flag, String column, Predicate<LinkOverrides> states) {
        long count = links.stream().map(Link::overrides).filter(states).count();
        return sentence(column + " in link.csv", flag, count, links.size(), "links");
    }

    private String byPairs(String flag, String column, Predicate<PairDemand> states) {
        return sentence(
                column + " in the demand", flag, pairs.stream().filter(states).count(), pairs.size(), "pairs");
    }

    private static String sentence(String column, String flag, long count, int total, String things) {
        return count == 0
                ? ""
                : Terminal.format(
                        "%s overrides %s for %,d of %,d %s. Empty that column to use the flag.",
                        column, flag, count, total, things);
    }
}
