package org.robotaxi.solver;

/** A line of work that posts what it finds to the {@link Scoreboard}, a round at a time. */
interface Lane extends AutoCloseable {
    /** Does one round, of an amount of work that does not depend on the clock, and says whether more would help. */
    boolean advance();

    /** Frees native memory. May be called twice. */
    @Override
    default void close() {}
}
