package org.robotaxi.solver;

import java.util.List;
import org.robotaxi.routing.Links;
import org.robotaxi.routing.Path;
import org.robotaxi.routing.Problem;

/**
 * What every lane starts from.
 *
 * @param fastest a path for each pair that has one
 * @param carried from the solve before, in this problem's terms
 */
record Start(Problem problem, List<Path> fastest, Carryover carried) {
    /** Every trip on its fastest path, whatever the limits. */
    List<Flow> wishes() {
        return fastest.stream()
                .map(path -> new Flow(path, problem.pairs().trips(path.pair())))
                .toList();
    }

    /** What the median link earns in a vehicle-hour. While an hour's price is below it, detours pay. */
    double streetRate() {
        Links links = problem.links();
        double[] rates = links.usable().stream()
                .mapToDouble(link -> links.profit(link) / links.hours(link))
                .sorted()
                .toArray();
        return rates.length == 0 ? 0 : rates[rates.length / 2];
    }

    /** The size of a typical trip's profit, which sets the scale of tolerances and penalties. Positive. */
    double tripValue() {
        double trips = 0;
        double dollars = 0;
        for (Flow wish : wishes()) {
            trips += wish.trips();
            dollars += Math.abs(wish.profit());
        }
        return dollars > 0 ? dollars / trips : 1;
    }
}
