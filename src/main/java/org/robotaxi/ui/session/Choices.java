package org.robotaxi.ui.session;

import org.robotaxi.model.Parameters;
import org.robotaxi.solver.SolveOptions;

/**
 * All that a planner sets, and can undo.
 *
 * @param vehicleDay the hours that one vehicle drives a day. It only turns vehicle-hours into vehicles for display
 */
public record Choices(Parameters parameters, SolveOptions effort, double vehicleDay) {
    /** Our assumption, under which the default fleet is 1,000 vehicles. */
    static final double USUAL_VEHICLE_DAY = 16;

    public Choices withParameters(Parameters changed) {
        return new Choices(changed, effort, vehicleDay);
    }

    public Choices withEffort(SolveOptions changed) {
        return new Choices(parameters, changed, vehicleDay);
    }

    public Choices withVehicleDay(double hours) {
        return new Choices(parameters, effort, hours);
    }
}
