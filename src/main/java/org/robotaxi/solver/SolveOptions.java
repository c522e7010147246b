package org.robotaxi.solver;

import org.robotaxi.model.BadInputException;

/**
 * How hard to solve. The solve stops at whichever of the limits it meets first.
 *
 * @param timeLimitSeconds wall-clock time; may be infinite
 * @param gap stop once the design is proven this close to the best, as a fraction; 0 asks for a proof
 * @param rounds the amount of work, in rounds of the search. When it is set, a solve that the time limit does
 *     not cut short gives the same design for the same seed, whatever the machine's load and the number of threads
 */
public record SolveOptions(double timeLimitSeconds, double gap, int rounds, long seed, int threads, Method method) {
    /** @throws BadInputException if a value is out of range */
    public SolveOptions {
        require(timeLimitSeconds > 0, "time limit", timeLimitSeconds, "a number of seconds above 0");
        require(gap >= 0 && gap <= 1, "gap", gap, "a fraction from 0 to 1 (0.01 is 1%)");
        require(rounds > 0, "rounds", rounds, "a whole number above 0");
        require(threads > 0 && threads <= 256, "threads", threads, "a whole number from 1 to 256");
    }

    public static SolveOptions defaults() {
        int threads = Math.min(8, Runtime.getRuntime().availableProcessors());
        return new SolveOptions(30, 1e-4, Integer.MAX_VALUE, 1, threads, Method.SEARCH);
    }

    private static void require(boolean holds, String name, Number value, String remedy) {
        if (!holds) {
            throw new BadInputException(name + " cannot be " + value + ". Give " + remedy + ".");
        }
    }

    public SolveOptions withTimeLimit(double seconds) {
        return new SolveOptions(seconds, gap, rounds, seed, threads, method);
    }

    public SolveOptions withGap(double fraction) {
        return new SolveOptions(timeLimitSeconds, fraction, rounds, seed, threads, method);
    }

    public SolveOptions withRounds(int count) {
        return new SolveOptions(timeLimitSeconds, gap, count, seed, threads, method);
    }

    public SolveOptions withSeed(long value) {
        return new SolveOptions(timeLimitSeconds, gap, rounds, value, threads, method);
    }

    public SolveOptions withThreads(int count) {
        return new SolveOptions(timeLimitSeconds, gap, rounds, seed, count, method);
    }

    public SolveOptions withMethod(Method chosen) {
        return new SolveOptions(timeLimitSeconds, gap, rounds, seed, threads, chosen);
    }

    /** How designs are found. */
    public enum Method {
        /** Column generation inside a design search, with a bound that falls with the budget. */
        SEARCH,
        /** Li and Zardini's procedure: column generation, then SCIP on the generated routes. */
        PAPER
    }
}
