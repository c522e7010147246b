package org.robotaxi.solver;

/** Unwinds work that is no longer wanted. It never leaves the solver. */
final class Stopped extends RuntimeException {
    private static final long serialVersionUID = 1;

    Stopped() {
        super(null, null, false, false);
    }
}
