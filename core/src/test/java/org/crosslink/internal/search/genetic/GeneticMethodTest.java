package org.crosslink.internal.search.genetic;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.crosslink.internal.RandomScenarios;
import org.crosslink.internal.Sketch;
import org.crosslink.internal.model.Plan;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Weights;
import org.crosslink.internal.objective.Evaluation;
import org.crosslink.internal.objective.latency.Selection;
import org.crosslink.internal.objective.latency.StepLinks;
import org.crosslink.internal.rules.Rules;
import org.crosslink.internal.run.Progress;
import org.crosslink.internal.run.Rng;
import org.crosslink.internal.run.Run;
import org.crosslink.internal.run.Stop;
import org.crosslink.internal.run.Team;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GeneticMethodTest {
    private static final GeneticMethod QUICK = new GeneticMethod(new GeneticOptions(24, 4, 2, 2, 2));

    /** The scenarios' transitions are shorter and longer than a step, do not all divide it, and may differ by type. */
    @Property(seed = "1", tries = 500)
    void everyPlanIsLegalAndAboveItsBound(@ForAll long seed, @ForAll boolean defaultWeights) {
        Scenario scenario = RandomScenarios.small(seed)
                .withWeights(defaultWeights ? Weights.DEFAULT : RandomScenarios.weights(seed));
        Plan plan = QUICK.search(scenario, Sketch.run(seed)).plan();
        assertThat(Rules.check(scenario, plan)).isEmpty();
        Evaluation evaluation = Sketch.evaluate(scenario, plan);
        assertThat(evaluation.score()).isGreaterThanOrEqualTo(evaluation.lowerBound());
    }

    @Property(seed = "1", tries = 15)
    void threadsDoNotChangeThePlan(@ForAll long seed) {
        Scenario scenario = RandomScenarios.of(seed, 10, 2, 12);
        try (Team three = new Team(3)) {
            assertThat(QUICK.search(scenario, new Run(seed, three, Stop.never(), Progress.SILENT)))
                    .isEqualTo(QUICK.search(scenario, Sketch.run(seed)));
        }
    }

    @Test
    void theSeedChangesThePlan() {
        Scenario scenario = RandomScenarios.of(1, 12, 2, 12);
        assertThat(QUICK.search(scenario, Sketch.run(1)).plan())
                .isNotEqualTo(QUICK.search(scenario, Sketch.run(2)).plan());
    }

    @Property(seed = "1", tries = 150)
    void aStopAtAnyMomentLeavesALegalPlan(@ForAll long seed) {
        Scenario scenario = RandomScenarios.small(seed);
        Stop stop = Stop.never();
        AtomicInteger reportsLeft =
                new AtomicInteger(Math.floorMod(seed, 2 * scenario.timeline().steps()));
        Progress fuse = (phase, done, total) -> {
            if (reportsLeft.getAndDecrement() == 0) {
                stop.interrupt();
            }
        };
        Plan plan =
                QUICK.search(scenario, new Run(seed, new Team(1), stop, fuse)).plan();
        assertThat(Rules.check(scenario, plan)).isEmpty();
        assertThat(stop.reason()).isEqualTo(Stop.Reason.INTERRUPTED);
    }

    /** No two steps in a row have a line of sight in common. */
    @ParameterizedTest
    @ValueSource(doubles = {0, 20, 60, 61, 150, 10_000})
    void plansEvenIfNoCandidateSurvivesATransition(double transitionSeconds) {
        Sketch sketch = new Sketch().satellites("A B C", "cross=1 down=1").stations("G", "down=1");
        for (int round = 0; round < 3; round++) {
            sketch.step("G-A A-B").step("G-B B-C").step("G-C A-C");
        }
        Scenario scenario = sketch.withTransition(transitionSeconds);
        Plan plan = QUICK.search(scenario, Sketch.run(1)).plan();
        assertThat(Rules.check(scenario, plan)).isEmpty();
        if (transitionSeconds < 60) {
            assertThat(plan.contacts()).hasSize(18);
        }
    }

    @Test
    void plansWithoutStationsOrLinesOfSight() {
        Scenario scenario = new Sketch()
                .satellites("A B", "cross=1")
                .step("")
                .step("A-B")
                .step("")
                .withTransition(0);
        assertThat(QUICK.search(scenario, Sketch.run(1)).plan()).isEqualTo(Sketch.plan(scenario, "A B cross 60 120"));
    }

    /** Section 3.2: a branch keeps its framework and its limits, and no link can be added to it. */
    @Property(seed = "1", tries = 200)
    void randomBranchingIsMaximal(@ForAll long seed) {
        Scenario scenario = RandomScenarios.tiny(seed);
        StepLinks links = new StepLinks(scenario, 0);
        int[] fixed = links.size() == 0 ? new int[0] : new int[] {Math.floorMod(seed, links.size())};
        Selection selection = new Selection(scenario.network());
        Rng rng = new Rng(seed);
        new Framework(links, fixed, selection).branch(selection, rng, new int[links.size()]);

        Configuration branch = new Configuration(selection.keys());
        List<Configuration> supersets = new ArrayList<>();
        RandomScenarios.forEachConfiguration(scenario, 0, keys -> {
            if (branch.intersect(new Configuration(keys)).equals(branch)) {
                supersets.add(new Configuration(keys));
            }
        });
        assertThat(supersets).containsExactly(branch);
        assertThat(Arrays.stream(fixed).allMatch(link -> branch.contains(links.key(link))))
                .isTrue();
    }
}
