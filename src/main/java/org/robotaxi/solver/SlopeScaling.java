package org.robotaxi.solver;

import org.robotaxi.routing.Links;

/**
 * Shapes a first design by slope scaling (Kim and Pardalos). Each link charges its cost, spread over the flow it last
 * carried, so trips gather on few links, and the price of the budget is raised until they nearly fit.
 */
final class SlopeScaling {
    private static final int MOST_SWEEPS = 60;
    private static final double GROWTH = Tune.of("grow", 1.6);
    private static final double MEMORY = Tune.of("mem", 0.3);
    private static final double START = Tune.of("beta0", 0.04);
    private static final double SHARERS = Tune.of("sharers", 0.2);
    private static final double CLOSE = Tune.of("close", 1.03);

    private final Workshop shop;
    private final Router router;
    private final Assignment state;
    private final double[] flow;
    private final double leastSharers;
    private double price;
    private int sweeps;

    SlopeScaling(Workshop shop, Router router, Assignment state) {
        this.shop = shop;
        this.router = router;
        this.state = state;
        flow = new double[shop.problem().links().count()];
        double trips = state.flows().stream().mapToDouble(Flow::trips).sum();
        leastSharers = Math.max(1e-9, SHARERS * trips / shop.parcels().count());
        double excess = state.cost() / shop.problem().budget();
        price = START
                * shop.tripValue()
                * trips
                / Math.max(1e-9, state.cost())
                * Math.min(8, Math.pow(Math.max(0.1, excess - 1), 2));
    }

    /** Makes one sweep, and says whether the design is still too dear. */
    boolean sweep() {
        Links links = shop.problem().links();
        double[] toll = new double[flow.length];
        double memory = sweeps == 0 ? 0 : MEMORY;
        for (int link = 0; link < flow.length; link++) {
            flow[link] = memory * flow[link] + (1 - memory) * state.flow(link);
            toll[link] = price * links.cost(link) / (flow[link] + leastSharers);
        }
        double before = state.cost();
        shop.penalties().setBudgetPrice(price);
        router.sweep(state, shop.affordable(), toll, Tune.of("stol", 8));
        shop.penalties().adjust(state, 1);
        double excess = state.cost() / shop.problem().budget();
        if (Tune.LOG)
            System.out.printf(
                    "slope %d price %.4f cost %.0f profit %.0f est %.0f h %.0f%n",
                    sweeps,
                    price,
                    state.cost(),
                    state.profit(),
                    shop.penalties().estimate(state),
                    state.hours());
        // A design that is still shrinking fast will get there without more pressure.
        if (state.cost() - shop.problem().budget() > 3 * (before - state.cost())) {
            price *= GROWTH;
        }
        return ++sweeps < MOST_SWEEPS && (excess > CLOSE || sweeps < 3);
    }
}
