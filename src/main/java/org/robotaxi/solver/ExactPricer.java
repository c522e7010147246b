package org.robotaxi.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.robotaxi.routing.Groups;
import org.robotaxi.routing.NodeMemory;
import org.robotaxi.routing.Pairs;
import org.robotaxi.routing.Path;
import org.robotaxi.routing.Problem;
import org.robotaxi.routing.RateBound;
import org.robotaxi.routing.Rewards;
import org.robotaxi.routing.WalkSearch;

/**
 * Prices with proof. Each round bounds every pair's best route by its best walk, which gives a Lagrangian bound at any
 * prices, and then forbids the cycles of the walks that beat the master. Once none does, the bound is the LP's optimum.
 */
final class ExactPricer {
    /** Dollars a trip below which a gain is rounding. */
    static final double LEAST_GAIN = 1e-7;

    private final Problem problem;
    private final Crew crew;
    private final NodeMemory memory;
    private final Workspaces<WalkSearch> searches;

    ExactPricer(Problem problem, Crew crew) {
        this.problem = problem;
        this.crew = crew;
        memory = new NodeMemory(problem);
        searches = new Workspaces<>(() -> new WalkSearch(problem));
    }

    /** A bound on the LP that needs no search. */
    static double boundAtOnce(Problem problem) {
        Pairs pairs = problem.pairs();
        RateBound rate = new RateBound(problem, Prices.none(problem).rewards(problem));
        double sum = 0;
        for (int pair = 0; pair < pairs.count() && problem.fleetHours() > 0; pair++) {
            sum += pairs.trips(pair) * Math.max(0, pairs.fare(pair) + rate.atOnce(pair));
        }
        return sum;
    }

    /** A bound on the LP from one shortest-path search for each origin. */
    double roughBound(Prices prices) {
        RateBound rate = new RateBound(problem, prices.relaxedRewards(problem));
        double[] most = new double[problem.pairs().count()];
        Arrays.fill(most, Double.POSITIVE_INFINITY);
        crew.forEach(problem.terminals().count(), origin -> boundRoughly(origin, rate, most));
        return lagrangian(prices, most);
    }

    Round price(Prices prices, double[] tripPrices) {
        Pairs pairs = problem.pairs();
        Groups byOrigin = pairs.byOrigin();
        Rewards rewards = prices.relaxedRewards(problem);
        RateBound rate = new RateBound(problem, rewards);
        double[] most = new double[pairs.count()];
        int[][] walks = new int[pairs.count()][0];
        crew.forEach(
                problem.terminals().count(),
                origin -> searches.use(search -> {
                    search.targets().setDestinationsOf(pairs, origin);
                    search.from(origin, rewards, memory);
                    boolean cutOff = false;
                    for (int i = byOrigin.start(origin); i < byOrigin.end(origin); i++) {
                        int pair = byOrigin.item(i);
                        most[pair] = search.bound(pairs.destination(pair));
                        if (most[pair] == Double.POSITIVE_INFINITY) {
                            cutOff = true;
                        } else if (pairs.fare(pair) + most[pair] > tripPrices[pair] + LEAST_GAIN) {
                            walks[pair] = search.walk(pairs.destination(pair));
                        }
                    }
                    if (cutOff) {
                        boundRoughly(origin, rate, most);
                    }
                }));
        List<Path> better = new ArrayList<>();
        boolean learnt = false;
        for (int pair = 0; pair < walks.length; pair++) {
            Path path = Path.of(problem, pair, walks[pair]);
            if (path != null) {
                better.add(path);
            } else {
                learnt |= memory.learn(walks[pair]);
            }
        }
        return new Round(lagrangian(prices, most), better, learnt);
    }

    private void boundRoughly(int origin, RateBound rate, double[] most) {
        Groups byOrigin = problem.pairs().byOrigin();
        double[] shortfall = rate.shortfallsFrom(origin);
        for (int i = byOrigin.start(origin); i < byOrigin.end(origin); i++) {
            int pair = byOrigin.item(i);
            int destination = problem.pairs().demand(pair).destination();
            most[pair] = Math.min(most[pair], rate.atOnce(pair) - shortfall[destination]);
        }
    }

    private double lagrangian(Prices prices, double[] mostReward) {
        Pairs pairs = problem.pairs();
        double bound = prices.worthOfLimits(problem);
        for (int pair = 0; pair < pairs.count(); pair++) {
            bound += Prices.worth(pairs.trips(pair), Math.max(0, pairs.fare(pair) + mostReward[pair]));
        }
        return bound;
    }

    /**
     * What one round found.
     *
     * @param bound proven, on the LP over all admissible routes
     * @param better paths with a positive reduced profit
     * @param learnt whether the next round's walks will be closer to routes
     */
    record Round(double bound, List<Path> better, boolean learnt) {}
}
