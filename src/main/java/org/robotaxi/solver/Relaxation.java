package org.robotaxi.solver;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.robotaxi.routing.Path;
import org.robotaxi.routing.Problem;

/**
 * Solves the paper's linear relaxation by column generation: quick pricing while it pays, then exact pricing, which
 * proves the bound.
 */
final class Relaxation implements Lane {
    private static final int MOST_QUICK_ROUNDS = 12;
    /** Quick pricing ends once a round adds less than this share of the profit. */
    private static final double LEAST_QUICK_GAIN = 1e-3;

    private final Problem problem;
    private final Scoreboard board;
    private final MasterLp master;
    private final Pricer pricer;
    private final ExactPricer exactPricer;
    private final Consumer<List<Flow>> onFlows;
    private final double tripValue;
    private MasterLp.@Nullable Optimum optimum;

    /** Hands the flows of each solution to {@code onFlows}. */
    Relaxation(Start start, Scoreboard board, Crew crew, Consumer<List<Flow>> onFlows) {
        this.onFlows = onFlows;
        problem = start.problem();
        this.board = board;
        pricer = new Pricer(problem, crew);
        exactPricer = new ExactPricer(problem, crew);
        tripValue = start.tripValue();
        board.offerLpBound(exactPricer.roughBound(Prices.none(problem)));
        master = new MasterLp(problem, problem.budget(), crew);
        start.fastest().forEach(master::add);
        start.carried().relaxed().forEach(flow -> master.add(flow.path()));
    }

    @Override
    public boolean advance() {
        MasterLp.Optimum last = optimum == null ? priceQuickly() : optimum;
        if (last == null) {
            return false;
        }
        ExactPricer.Round round = exactPricer.price(last.prices(), last.tripPrices());
        board.offerLpBound(round.bound());
        boolean grown = addAll(round.better());
        if (round.learnt()) {
            grown |= addAll(quickPaths(last, 0));
        }
        return grown ? solve() != null : round.learnt();
    }

    private MasterLp.@Nullable Optimum priceQuickly() {
        MasterLp.Optimum last = solve();
        for (int round = 0; last != null && round < MOST_QUICK_ROUNDS; round++) {
            double before = last.profit();
            board.offerLpBound(exactPricer.roughBound(last.prices()));
            if (!addAll(quickPaths(last, (round == 0 ? 1e-2 : 1e-3) * tripValue))) {
                break;
            }
            last = solve();
            if (last != null && last.profit() < before * (1 + LEAST_QUICK_GAIN)) {
                break;
            }
        }
        return last;
    }

    private List<Path> quickPaths(MasterLp.Optimum last, double tolerance) {
        return pricer.paths(
                problem.links().usable(),
                last.prices().relaxedRewards(problem),
                tolerance,
                pair -> last.tripPrices()[pair] + ExactPricer.LEAST_GAIN);
    }

    private boolean addAll(List<Path> paths) {
        boolean grown = false;
        for (Path path : paths) {
            grown |= master.add(path);
        }
        return grown;
    }

    private MasterLp.@Nullable Optimum solve() {
        MasterLp.Optimum found = master.solve();
        if (found != null) {
            optimum = found;
            board.noteRelaxed(found.flows());
            onFlows.accept(found.flows());
        }
        return found;
    }

    /** The LP's value so far: no bound, but what the bound on the LP can at best come down to. */
    double value() {
        return optimum == null ? 0 : optimum.profit();
    }

    Prices prices() {
        return optimum == null ? Prices.none(problem) : optimum.prices();
    }

    /** The columns generated so far. */
    List<Path> paths() {
        return master.paths();
    }

    @Override
    public void close() {
        master.close();
    }
}
