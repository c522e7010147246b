package org.robotaxi.solver;

/** How much a solve may do, and how much of that it has done: in rounds if they are limited, else in time. */
final class Effort {
    /** With no limit at all, a search paces itself as if it had this long, over and over. */
    private static final double UNLIMITED_SECONDS = 120;

    private static final double SECONDS_PER_ROUND = 0.5;
    private static final long SCIP_NODES_PER_ROUND = 500;

    private final SolveOptions options;
    private final long started = System.nanoTime();
    private volatile int round;

    Effort(SolveOptions options) {
        this.options = options;
    }

    double gap() {
        return options.gap();
    }

    double seconds() {
        return (System.nanoTime() - started) / 1e9;
    }

    double secondsLeft() {
        return options.timeLimitSeconds() - seconds();
    }

    /** Whether the amount of work is fixed, so that no decision may depend on the clock. */
    boolean isCounted() {
        return options.rounds() != Integer.MAX_VALUE;
    }

    void startRound(int number) {
        round = number;
    }

    /** The share of the effort that will have been spent by the end of this round, from 0 to 1. */
    double spent() {
        if (isCounted()) {
            return (round + 1.0) / options.rounds();
        }
        return Double.isFinite(options.timeLimitSeconds())
                ? Math.min(1, seconds() / options.timeLimitSeconds())
                : seconds() % UNLIMITED_SECONDS / UNLIMITED_SECONDS;
    }

    /** Roughly how long the whole solve will take, in a way that does not depend on the clock. */
    double plannedSeconds() {
        return isCounted() ? SECONDS_PER_ROUND * options.rounds() : options.timeLimitSeconds();
    }

    /** SCIP reports only when it ends, so it has to end a little early. */
    double secondsForScip() {
        return 0.95 * secondsLeft() - 0.05;
    }

    long nodesForScip() {
        return isCounted() ? SCIP_NODES_PER_ROUND * options.rounds() : -1;
    }
}
