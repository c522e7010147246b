package org.robotaxi.input.synthetic;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.robotaxi.input.files.Cancellation;
import org.robotaxi.input.files.ImportLog;
import org.robotaxi.model.BadInputException;
import org.robotaxi.model.Demand;
import org.robotaxi.model.Link;
import org.robotaxi.model.Network;
import org.robotaxi.model.Node;
import org.robotaxi.model.PairDemand;
import org.robotaxi.model.Polyline;
import org.robotaxi.model.Zone;

/**
 * A day of synthetic trips. Those between two zones are in proportion to the product of the zones' activity and to a
 * function of the straight distance. Nothing is random, and nothing is calibrated: it is a plausible pattern to try
 * the planner on, not a forecast.
 */
public final class GravityDemand {
    public static final int MOST_DAILY_TRIPS = 100_000_000;

    private static final String TOPIC = "Demand";
    private static final double TRIPS_PER_STREET_KM = 20;
    private static final int LEAST_DEFAULT_TRIPS = 100;
    /** Rides of much less than this are walked instead. */
    private static final double WALK_METRES = 500;
    /** Each such distance cuts the trips to 1/e. */
    private static final double DECAY_METRES = 3000;
    /** The solver's work grows with the pairs. */
    private static final int MOST_PAIRS = 3000;

    private GravityDemand() {}

    /**
     * Whole trips that add up to the daily trips exactly; none if fewer than two nodes serve zones with any activity.
     *
     * @param dailyTrips null for a number that follows the length of the streets
     * @throws BadInputException if the number is out of range
     */
    public static Demand of(Network network, List<Zone> zones, @Nullable Integer dailyTrips, ImportLog log) {
        List<Link> streets = Streets.of(network);
        int total = dailyTrips == null ? defaultTrips(streets) : checked(dailyTrips);
        ZoneWeights weights = new ZoneWeights(network, zones);
        for (Link street : streets) {
            for (Node end : List.of(network.node(street.from()), network.node(street.to()))) {
                weights.add(end.lon(), end.lat(), Streets.frontageMetres(street));
            }
        }
        double[] shares = weights.takeShares();
        Map<Integer, Double> activity = new TreeMap<>();
        for (int zone = 0; zone < shares.length; zone++) {
            if (shares[zone] > 0) {
                activity.merge(zones.get(zone).node(), shares[zone], Double::sum);
            }
        }
        List<PairDemand> pairs = inWholeTrips(weightedPairs(network, activity), total);
        if (pairs.isEmpty()) {
            log.warn("No trips could be generated, because fewer than two zones hold streets. Use a larger area or"
                    + " smaller zones, or add a demand table.");
        } else {
            log.assumed(TOPIC, total, "synthetic trips a day, spread by streets");
            log.warn(String.format(
                    Locale.ROOT,
                    "The demand is synthetic: %,d trips a day were generated from the map, and none was observed. Add"
                            + " a demand table for real trips, or set another number of daily trips (--daily-trips).",
                    total));
        }
        return Demand.undated(pairs, true);
    }

    /** @throws BadInputException if the number is out of range */
    public static int checked(int dailyTrips) {
        if (dailyTrips < 1 || dailyTrips > MOST_DAILY_TRIPS) {
            throw new BadInputException(String.format(
                    Locale.ROOT, "Daily trips cannot be %d. Give from 1 to %,d.", dailyTrips, MOST_DAILY_TRIPS));
        }
        return dailyTrips;
    }

    private static int defaultTrips(List<Link> streets) {
        double km = streets.stream().mapToDouble(Streets::frontageMetres).sum() / 1000;
        int round = BigDecimal.valueOf(km * TRIPS_PER_STREET_KM)
                .round(new MathContext(2))
                .intValue();
        return Math.max(LEAST_DEFAULT_TRIPS, round);
    }

    /**
     * Both directions of each pair, with equal weight. Where there are too many, the faint ones are thinned by
     * systematic sampling: one in a run takes the weight of the run, which keeps the mix of short and long rides.
     */
    private static List<PairDemand> weightedPairs(Network network, Map<Integer, Double> activity) {
        boolean tooMany = (long) activity.size() * (activity.size() - 1) > MOST_PAIRS;
        double least = tooMany
                ? oneWay(network, activity).mapToDouble(PairDemand::trips).sum() / (MOST_PAIRS / 2.0)
                : 0;
        List<PairDemand> pairs = new ArrayList<>();
        double[] carried = {0};
        oneWay(network, activity).forEachOrdered(pair -> {
            double weight = pair.trips();
            if (weight < least) {
                carried[0] += weight;
                weight = carried[0] >= least ? least : 0;
                carried[0] -= weight;
            }
            if (weight > 0) {
                pairs.add(new PairDemand(pair.origin(), pair.destination(), weight));
                pairs.add(new PairDemand(pair.destination(), pair.origin(), weight));
            }
        });
        return pairs;
    }

    private static Stream<PairDemand> oneWay(Network network, Map<Integer, Double> activity) {
        return activity.entrySet().stream().flatMap(origin -> {
            Cancellation.check();
            Node from = network.node(origin.getKey());
            return activity.entrySet().stream()
                    .filter(destination -> destination.getKey() > origin.getKey())
                    .map(destination -> {
                        Node to = network.node(destination.getKey());
                        double metres = Polyline.metresBetween(from.lon(), from.lat(), to.lon(), to.lat());
                        double weight = origin.getValue() * destination.getValue() * deterrence(metres);
                        return new PairDemand(origin.getKey(), destination.getKey(), weight);
                    });
        });
    }

    private static double deterrence(double metres) {
        return -StrictMath.expm1(-metres / WALK_METRES) * StrictMath.exp(-metres / DECAY_METRES);
    }

    /** Rounds by largest remainder. */
    private static List<PairDemand> inWholeTrips(List<PairDemand> pairs, int total) {
        double sum = pairs.stream().mapToDouble(PairDemand::trips).sum();
        double[] exact =
                pairs.stream().mapToDouble(pair -> pair.trips() / sum * total).toArray();
        int[] whole = IntStream.range(0, exact.length).map(i -> (int) exact[i]).toArray();
        IntStream.range(0, exact.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> Math.floor(exact[i]) - exact[i]))
                .limit(total - IntStream.of(whole).sum())
                .forEach(i -> whole[i]++);
        List<PairDemand> rounded = new ArrayList<>();
        for (int i = 0; i < whole.length; i++) {
            if (whole[i] > 0) {
                rounded.add(new PairDemand(pairs.get(i).origin(), pairs.get(i).destination(), whole[i]));
            }
        }
        return rounded;
    }
}
