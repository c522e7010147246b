package org.robotaxi.solver;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.robotaxi.routing.Path;
import org.robotaxi.routing.Problem;
import org.robotaxi.routing.Rewards;
import org.robotaxi.routing.Subnetwork;

/**
 * Simulated annealing on an assignment. A batch of scouts try their changes on the same state, in parallel; the changes
 * are then weighed again and applied in a fixed order, so the outcome is the same on any number of threads.
 */
final class Annealer {
    private static final int BATCH = (int) Tune.of("batch", 24);
    private static final int BATCHES_PER_SWEEP = (int) Tune.of("bps", 6);
    private static final double BUDGET_STEP = Tune.of("bstep", 0.2);
    private static final double STEP = Tune.of("step", 0.5);

    private final Workshop shop;
    private final Problem problem;
    private final Assignment state;
    private final Router router;
    private final Pricer pricer;
    private final Crew crew;
    private final Survey survey;
    private final Subnetwork wholeCity;
    private final Workspaces<Scout> scouts;
    private final SplittableRandom random;
    private final double[] ideal;
    private final double[] noToll;
    private final double meanLinkCost;
    private int batches;

    private List<Flow> best = List.of();
    private double bestEstimate = Double.NEGATIVE_INFINITY;
    final double[][] stats = new double[4][5];

    Annealer(Workshop shop, Assignment state, Router router, Pricer pricer, long seed, Crew crew) {
        this.shop = shop;
        this.state = state;
        this.router = router;
        this.pricer = pricer;
        this.crew = crew;
        problem = shop.problem();
        survey = new Survey(problem, shop.parcels());
        wholeCity = new Subnetwork(problem);
        scouts = new Workspaces<>(() -> new Scout(shop, state, survey, wholeCity));
        random = new SplittableRandom(seed);
        ideal = new double[problem.pairs().count()];
        noToll = new double[problem.links().count()];
        meanLinkCost = shop.affordable().stream()
                .mapToDouble(problem.links()::cost)
                .filter(cost -> cost > 0)
                .average()
                .orElse(0);
    }

    /** Finds what each pair could earn with every link open, which tells the scouts where to look. */
    void findIdeals() {
        Rewards rewards = rewards();
        Arrays.fill(ideal, 0);
        for (Path path : pricer.paths(shop.affordable(), rewards, 0.03 * shop.tripValue(), pair -> 0)) {
            ideal[path.pair()] = problem.pairs().fare(path.pair()) + rewards.of(path);
        }
    }

    /** Tries one batch of changes. At a heat of 1, losing the price of an average link is often accepted. */
    void batch(double heat) {
        Penalties penalties = shop.penalties();
        if (batches++ % BATCHES_PER_SWEEP == 0) {
            penalties.adjust(state, STEP);
            router.sweep(state, shop.openIn(state), noToll, Tune.of("tol", 0.004));
            wholeCity.rebuild(shop.affordable(), rewards());
        }
        survey.redo(state, rewards(), ideal);
        double temperature = heat * meanLinkCost * penalties.budgetPrice();
        long[] seeds = random.longs(BATCH).toArray();
        Scout.@Nullable Proposal[] proposals = new Scout.Proposal[BATCH];
        int[] kinds = new int[BATCH];
        crew.forEach(
                BATCH,
                i -> scouts.use(scout -> {
                    long t = System.nanoTime();
                    proposals[i] = scout.attempt(seeds[i], temperature);
                    kinds[i] = scout.kind;
                    stats[scout.kind][0]++;
                    stats[scout.kind][1] += (System.nanoTime() - t) / 1e6;
                }));
        for (int i = 0; i < BATCH; i++) {
            Scout.Proposal proposal = proposals[i];
            if (proposal != null) {
                stats[kinds[i]][2]++;
                if (apply(proposal)) {
                    stats[kinds[i]][3]++;
                    stats[kinds[i]][4] += Math.max(0, state.gain());
                    noteIfBest();
                }
            }
        }
        penalties.adjustBudget(state.cost(), BUDGET_STEP);
    }

    private Rewards rewards() {
        return shop.penalties().prices(state).rewards(problem);
    }

    private boolean apply(Scout.Proposal proposal) {
        state.begin();
        proposal.changes().forEach(change -> state.move(change.parcel(), change.path()));
        if (state.gain() < proposal.floor()) {
            state.undoTo(0);
            return false;
        }
        return true;
    }

    private void noteIfBest() {
        if (state.cost() <= problem.budget() * (1 + 1e-12)) {
            double estimate = shop.penalties().estimate(state);
            if (estimate > bestEstimate) {
                bestEstimate = estimate;
                best = state.flows();
            }
        }
    }

    double bestEstimate() {
        return bestEstimate;
    }

    /** The best flows within the budget since the last call, or if there were none, the current flows. */
    List<Flow> takeBest() {
        noteIfBest();
        List<Flow> taken = bestEstimate == Double.NEGATIVE_INFINITY ? state.flows() : best;
        bestEstimate = Double.NEGATIVE_INFINITY;
        return taken;
    }
}
