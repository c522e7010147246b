package org.robotaxi.store;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.robotaxi.model.Parameters;
import org.robotaxi.model.Result;

/**
 * All that a scenario file holds.
 *
 * @param result the last design, with the parameters that it was solved for
 * @param parameters as the planner left them, which differ from the result's if they were changed after the solve
 * @param options the window's choices that are no part of the problem, by name, where they are not its defaults
 */
public record SavedWork(Result result, Parameters parameters, Map<String, Double> options) {
    public SavedWork {
        options = Collections.unmodifiableMap(new TreeMap<>(options));
    }

    public SavedWork(Result result, Parameters parameters) {
        this(result, parameters, Map.of());
    }
}
