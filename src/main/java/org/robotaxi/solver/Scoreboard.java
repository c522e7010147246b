package org.robotaxi.solver;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.robotaxi.routing.Problem;

/** The best plan and the tightest bounds so far. Any thread may post to it. */
final class Scoreboard {
    /** A gap this small is rounding. */
    static final double PROVEN = 1e-7;

    /** Dollars. */
    private static final double SPECK = 1e-9;

    private Plan best;
    private double bound;
    private double lpBound;
    private String activity = "Improving the design";
    private List<Flow> relaxed = List.of();
    private @Nullable Prices searchPrices;

    Scoreboard(Problem problem) {
        best = new Plan(problem, List.of());
        lpBound = ExactPricer.boundAtOnce(problem);
        bound = lpBound;
    }

    synchronized void offer(Plan plan) {
        if (plan.profit() > best.profit() * (1 + 1e-12)) {
            best = plan;
            notifyAll();
        }
    }

    /** Takes a proven bound on the linear relaxation. */
    synchronized void offerLpBound(double proven) {
        if (proven < lpBound) {
            lpBound = proven;
            offerBound(proven);
        }
    }

    /** Takes a proven bound on the integer problem. */
    synchronized void offerBound(double proven) {
        if (proven < bound) {
            bound = proven;
            notifyAll();
        }
    }

    synchronized void setActivity(String words) {
        activity = words;
    }

    /** Keeps the relaxation's flows for the next solve. */
    synchronized void noteRelaxed(List<Flow> flows) {
        relaxed = flows;
    }

    /** Keeps the design search's prices for the next solve. */
    synchronized void noteSearchPrices(Prices prices) {
        searchPrices = prices;
    }

    synchronized Plan best() {
        return best;
    }

    /** Rounding neither leaves it below the best plan's profit nor a speck above. */
    synchronized double bound() {
        return bound < best.profit() + SPECK ? best.profit() : bound;
    }

    synchronized double lpBound() {
        return lpBound < best.profit() + SPECK ? best.profit() : lpBound;
    }

    synchronized String activity() {
        return activity;
    }

    synchronized boolean isWithin(double gap) {
        return bound - best.profit() <= Math.max(gap, PROVEN) * bound + SPECK;
    }

    synchronized Carryover carryover(Carryover earlier) {
        return new Carryover(
                best.problem(),
                best.flows(),
                relaxed.isEmpty() ? earlier.relaxed() : relaxed,
                searchPrices == null ? earlier.searchPrices() : searchPrices);
    }

    /** Waits for a post, a {@link #wake} or the time to pass. */
    @SuppressWarnings("WaitNotInLoop") // The caller loops.
    synchronized void awaitNews(long millis) throws InterruptedException {
        wait(millis);
    }

    synchronized void wake() {
        notifyAll();
    }
}
