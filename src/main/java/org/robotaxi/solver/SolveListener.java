package org.robotaxi.solver;

import org.robotaxi.model.Solution;

/** Follows a solve. Calls come one at a time but from any thread, and must return quickly. */
public interface SolveListener {
    SolveListener SILENT = new SolveListener() {};

    /** The solver has turned to another kind of work, described in a planner's words: "Improving the design". */
    default void onActivity(String activity) {}

    /** There is a better design or a tighter bound. When only the bound moved, the design is the same object. */
    default void onImprovement(Solution solution) {}

    /** Polled often, from several threads at once. After it turns true the solve returns within a second. */
    default boolean isCancelled() {
        return false;
    }
}
