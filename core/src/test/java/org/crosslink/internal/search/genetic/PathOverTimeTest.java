package org.crosslink.internal.search.genetic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.crosslink.internal.RandomScenarios;
import org.crosslink.internal.Sketch;
import org.crosslink.internal.model.Plan;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Transitions;
import org.crosslink.internal.objective.latency.StepLinks;
import org.junit.jupiter.api.Test;

class PathOverTimeTest {
    /** Every path through figure 3.8's graph is turned into contacts, and scored as any other plan is. */
    @Property(seed = "1", tries = 200)
    void noPathScoresLess(@ForAll long seed) {
        Scenario scenario = RandomScenarios.of(seed, 4, 1, 4);
        GeneticSearch search = new GeneticSearch(scenario, new GeneticOptions(4, 2, 1, 1, 1), Sketch.run(seed));
        List<List<Configuration>> candidates = IntStream.range(0, 4)
                .mapToObj(step -> search.search(step, new StepLinks(scenario, step), List.of()))
                .toList();
        double least = candidates.get(0).stream()
                .mapToDouble(first -> leastScore(scenario, candidates, new Route(first, 0, null), 0))
                .min()
                .orElseThrow();
        Plan shortest = new PathOverTime(scenario, Sketch.run(seed)).shortest(candidates);
        assertThat(Sketch.evaluate(scenario, shortest).score()).isCloseTo(least, within(1e-6));
    }

    private static double leastScore(Scenario scenario, List<List<Configuration>> candidates, Route route, int step) {
        Changeover changeover = new Changeover(scenario);
        int arrival = step + changeover.steps();
        if (arrival >= candidates.size()) {
            return Sketch.evaluate(scenario, route.toPlan(scenario, changeover)).score();
        }
        StepLinks links = new StepLinks(scenario, step);
        boolean feasible = Arrays.stream(route.configuration().keys()).allMatch(key -> links.indexOf(key) >= 0);
        double least = feasible ? leastScore(scenario, candidates, route, step + 1) : Double.POSITIVE_INFINITY;
        if (feasible || !changeover.startsWithHold()) {
            for (Configuration next : candidates.get(arrival)) {
                least = Math.min(least, leastScore(scenario, candidates, new Route(next, arrival, route), arrival));
            }
        }
        return least;
    }

    /** Section 3.4.1's example: 30 s in the first configuration, 150 s in transition, and the second at time four. */
    @Test
    void aLongTransitionKeepsTheSharedLinksUp() {
        Sketch sketch = new Sketch().satellites("A B C", "cross=1 down=1").stations("G", "down=1");
        Scenario scenario =
                sketch.step("G-A A-B").step("G-A").step("G-A").step("G-A A-C").withTransition(150);
        assertThat(plan(scenario))
                .isEqualTo(Sketch.plan(scenario, "A G down 0 240", "A B cross 0 30", "A C cross 180 240"));
    }

    @Test
    void aSharedLinkThatIsOutOfSightOnTheWayIsAcquiredAnew() {
        Sketch sketch = new Sketch().satellites("A", "down=1").stations("G", "down=1");
        Scenario scenario = sketch.step("G-A").step("").step("G-A").step("G-A").withTransition(90);
        assertThat(plan(scenario)).isEqualTo(Sketch.plan(scenario, "A G down 0 30", "A G down 120 240"));
    }

    /** Section 3.4.2. With one configuration kept, the second step's list has only the slightly better one. */
    @Test
    void holdsAConfigurationWhileItStaysFeasible() {
        Sketch sketch = new Sketch().satellites("A B", "cross=1 down=1").stations("G", "down=1");
        Scenario scenario =
                sketch.step("A-B G-A:1 G-B:2").step("A-B G-A:2 G-B:1").withTransition(20);
        assertThat(plan(scenario)).isEqualTo(Sketch.plan(scenario, "A B cross 0 120", "A G down 0 120"));
        assertThat(plan(scenario.withTransitions(Transitions.INSTANT)))
                .isEqualTo(Sketch.plan(scenario, "A B cross 0 120", "A G down 0 60", "B G down 60 120"));
    }

    private static Plan plan(Scenario scenario) {
        return new GeneticMethod(new GeneticOptions(20, 1, 1, 1, 2))
                .search(scenario, Sketch.run(1))
                .plan();
    }
}
