package org.robotaxi.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.robotaxi.model.City;
import org.robotaxi.model.Demand;
import org.robotaxi.model.PairDemand;
import org.robotaxi.model.Parameters;
import org.robotaxi.model.Solution;
import org.robotaxi.oracle.Instance;
import org.robotaxi.oracle.Optimum;
import org.robotaxi.oracle.RandomCities;

class OtherDayBoundTest {
    private static final LocalDate FIRST = LocalDate.of(2025, 5, 1);
    private static final LocalDate SECOND = FIRST.plusDays(1);

    @Test
    void boundsFromOneDayHoldOnAnotherWithMoreTripsAndNewPairs() {
        SolveOptions options = SolveOptions.defaults().withThreads(1).withRounds(2);
        for (long seed = 0; seed < 60; seed++) {
            Instance instance = RandomCities.instance(seed);
            City city = twoDays(instance, new Random(seed));
            Parameters second = instance.parameters().withDay(SECOND);
            Solver solver = new Solver(0);
            solver.solve(city, second.withDay(FIRST), options, SolveListener.SILENT);
            Solution solution = solver.solve(city, second, options, SolveListener.SILENT);
            Optimum best = Optimum.of(new Instance(city, second));
            assertThat(solution.bound())
                    .as("seed %d", seed)
                    .isGreaterThan(best.profit() - Optimum.tolerance(best.profit()));
            assertThat(solution.lpBound())
                    .as("seed %d", seed)
                    .isGreaterThan(best.relaxed() - Optimum.tolerance(best.relaxed()));
        }
    }

    private static City twoDays(Instance instance, Random random) {
        List<PairDemand> first = new ArrayList<>();
        for (PairDemand pair : instance.pairs()) {
            if (first.isEmpty() || random.nextInt(4) > 0) {
                double trips = pair.trips() * Math.pow(3, random.nextGaussian() - 1);
                Double limit = random.nextInt(4) > 0 ? pair.maxSeconds() : Double.valueOf(1 + random.nextInt(100));
                first.add(new PairDemand(pair.origin(), pair.destination(), trips, null, limit));
            }
        }
        City city = instance.city();
        Demand demand = Demand.ofDays(Map.of(FIRST, first, SECOND, instance.pairs()), true);
        return new City(
                "Test", city.network(), city.zones(), demand, city.land(), city.drivingSide(), true, city.report());
    }
}
