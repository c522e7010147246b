package org.robotaxi.solver;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.robotaxi.routing.Path;
import org.robotaxi.routing.Problem;

/**
 * What one solve leaves for the next to start from.
 *
 * @param best the flows of its design
 * @param relaxed the flows of its linear relaxation
 * @param searchPrices where its design search had brought the prices, if it ran
 */
record Carryover(
        Problem problem,
        List<Flow> best,
        List<Flow> relaxed,
        @Nullable Prices searchPrices) {
    static Carryover nothing(Problem problem) {
        return new Carryover(problem, List.of(), List.of(), null);
    }

    /** As much of this as still holds in another problem. */
    Carryover into(Problem next) {
        if (!next.network().equals(problem.network())) {
            return nothing(next);
        }
        Map<Long, Integer> pairOfKey = new HashMap<>();
        for (int pair = 0; pair < next.pairs().count(); pair++) {
            if (next.pairs().trips(pair) > 0) {
                pairOfKey.put(next.pairs().demand(pair).key(), pair);
            }
        }
        return new Carryover(next, move(best, next, pairOfKey), move(relaxed, next, pairOfKey), searchPrices);
    }

    private List<Flow> move(List<Flow> flows, Problem next, Map<Long, Integer> pairOfKey) {
        List<Flow> moved = new ArrayList<>();
        for (Flow flow : flows) {
            Integer pair =
                    pairOfKey.get(problem.pairs().demand(flow.path().pair()).key());
            Path path = pair == null ? null : Path.of(next, pair, flow.path().links());
            if (path != null) {
                moved.add(new Flow(path, flow.trips()));
            }
        }
        return moved;
    }
}
