package org.robotaxi.solver;

import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.robotaxi.routing.Links;
import org.robotaxi.routing.Problem;

/**
 * The lane that looks for designs when the budget binds. Slope scaling, or the previous solve, gives it a start;
 * annealing improves that; and an LP on the chosen links turns the best state of a round into a valid plan.
 */
final class DesignSearch implements Lane {
    private static final int BATCHES_PER_ROUND = (int) Tune.of("bpr", 24);
    private static final double HOTTEST = Tune.of("hot", 0.5);
    private static final double COLDEST = Tune.of("cold", 0.02);

    private final Problem problem;
    private final Workshop shop;
    private final Scoreboard board;
    private final Effort effort;
    private final Assignment state;
    private final Annealer annealer;
    private final Polisher polisher;
    private @Nullable SlopeScaling construction;
    private int round;

    DesignSearch(Start start, long seed, Scoreboard board, Effort effort, Crew crew) {
        problem = start.problem();
        this.board = board;
        this.effort = effort;
        shop = Workshop.of(start);
        state = shop.newAssignment();
        Pricer pricer = new Pricer(problem, crew);
        Router router = new Router(shop, pricer);
        annealer = new Annealer(shop, state, router, pricer, seed, crew);
        polisher = new Polisher(problem, pricer, board, crew);
        Prices carried = start.carried().searchPrices();
        double cost = new Plan(problem, start.carried().best()).cost();
        if (carried != null && cost > 0.75 * problem.budget()) {
            shop.penalties().adopt(carried);
            state.follow(start.carried().best());
        }
        if (state.cost() == 0 || state.cost() > 1.35 * problem.budget()) {
            state.follow(start.wishes().stream()
                    .filter(wish -> wish.path().liesWithin(shop.affordable()))
                    .toList());
            construction = new SlopeScaling(shop, router, state);
        }
    }

    /** Whether there are links to choose between. If not, the relaxation's flows are the best design. */
    static boolean isNeeded(Problem problem) {
        Links links = problem.links();
        return problem.budget() > 0
                && problem.pairs().byOrigin().start(problem.terminals().count()) > 0
                && links.usable().stream().mapToDouble(links::cost).sum() > problem.budget();
    }

    @Override
    public boolean advance() {
        SlopeScaling scaling = construction;
        if (scaling != null) {
            while (scaling.sweep()) {
                board.offer(Plan.greedy(problem, state.flows()));
            }
            board.offer(Plan.greedy(problem, state.flows()));
            construction = null;
        }
        if (round % 8 == 0) {
            annealer.findIdeals();
        }
        for (int batch = 0; batch < BATCHES_PER_ROUND; batch++) {
            annealer.batch(round == 0 ? COLDEST : HOTTEST * Math.pow(COLDEST / HOTTEST, effort.spent()));
        }
        round++;
        Prices prices = shop.penalties().prices(state);
        board.noteSearchPrices(prices);
        double estimate = annealer.bestEstimate();
        List<Flow> flows = annealer.takeBest();
        Plan plan = Plan.greedy(problem, flows);
        if (Tune.LOG) {
            System.out.printf(
                    "round %d %.1fs est %.0f plan %.0f cost %.0f beta %.4f mu %.2f h %.0f |",
                    round,
                    effort.seconds(),
                    estimate,
                    plan.profit(),
                    state.cost(),
                    prices.budget(),
                    prices.hour(),
                    state.hours());
            for (double[] s : annealer.stats) {
                System.out.printf(" n%.0f %.2fms ok %.0f/%.0f +%.0f |", s[0], s[1] / s[0], s[3], s[2], s[4]);
                java.util.Arrays.fill(s, 0);
            }
            System.out.println();
        }
        boolean promising = Math.max(estimate, plan.profit()) > board.best().profit();
        board.offer(plan);
        if (promising && (prices.hour() > 0 || prices.leftTurn() > 0 || plan.profit() < estimate * (1 - 1e-5))) {
            BitSet links = plan.used();
            if (estimate > Double.NEGATIVE_INFINITY) {
                flows.forEach(
                        flow -> java.util.Arrays.stream(flow.path().links()).forEach(links::set));
            }
            links.or(shop.free());
            polisher.polish(links, flows, prices, 2);
        }
        return true;
    }
}
