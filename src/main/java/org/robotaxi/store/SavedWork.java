package org.robotaxi.store;

import org.robotaxi.model.Parameters;
import org.robotaxi.model.Result;

/**
 * All that a scenario file holds.
 *
 * @param result the last design, with the parameters that it was solved for
 * @param parameters as the planner left them, which differ from the result's if they were changed after the solve
 */
public record SavedWork(Result result, Parameters parameters) {
    public static SavedWork of(Result result) {
        return new SavedWork(result, result.parameters());
    }
}
