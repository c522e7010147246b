package org.robotaxi.model;

/** A question with its answer: all that is needed to draw, export or store a design. */
public record Result(City city, Parameters parameters, Solution solution) {
    public Design design() {
        return solution.design();
    }
}
