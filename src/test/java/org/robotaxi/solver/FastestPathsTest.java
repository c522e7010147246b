package org.robotaxi.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.robotaxi.oracle.Instance;
import org.robotaxi.oracle.RandomCities;
import org.robotaxi.oracle.Rules;
import org.robotaxi.routing.Path;
import org.robotaxi.routing.Problem;

class FastestPathsTest {
    /** The warning that trips have no route rests on this. */
    @Property
    void everyPairWithAnAdmissibleRouteGetsAPath(@ForAll @IntRange(min = 1, max = 600) int seed) {
        Instance instance = RandomCities.instance(seed);
        Rules rules = new Rules(instance);
        Crew crew = new Crew(1, () -> false);
        Problem problem = new Problem(instance.city(), instance.parameters(), null, crew);
        List<Integer> servable = IntStream.range(0, instance.pairs().size())
                .filter(k -> rules.assuredTrips(instance.pairs().get(k)) > 0)
                .filter(k -> !rules.routes(instance.pairs().get(k)).isEmpty())
                .boxed()
                .toList();
        assertThat(FastestPaths.of(problem, crew).stream().map(Path::pair)).containsExactlyElementsOf(servable);
    }
}
