package org.robotaxi.solver;

/** The lane that proves bounds on a city too large for SCIP. */
final class Certificate implements Lane {
    private final Relaxation relaxation;

    Certificate(Start start, Scoreboard board, Effort effort, Crew crew) {
        // Where the budget is ample, the relaxation's flows are a design as they stand.
        relaxation = new Relaxation(start, board, crew, flows -> board.offer(Plan.greedy(start.problem(), flows)));
    }

    @Override
    public boolean advance() {
        return relaxation.advance();
    }

    @Override
    public void close() {
        relaxation.close();
    }
}
