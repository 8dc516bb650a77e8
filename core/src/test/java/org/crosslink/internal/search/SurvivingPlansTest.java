package org.crosslink.internal.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.crosslink.internal.RandomScenarios;
import org.crosslink.internal.Sketch;
import org.crosslink.internal.model.Link;
import org.crosslink.internal.model.Plan;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Transitions;
import org.crosslink.internal.objective.Evaluation;
import org.crosslink.internal.objective.survival.LossOracle;
import org.crosslink.internal.run.Journal;
import org.crosslink.internal.run.Progress;
import org.crosslink.internal.run.Run;
import org.crosslink.internal.run.Stop;
import org.crosslink.internal.run.Team;
import org.crosslink.internal.search.auto.BySize;
import org.crosslink.internal.search.kernel.Repointing;
import org.crosslink.internal.search.kernel.Tuning;
import org.crosslink.internal.search.stream.StreamMethod;
import org.junit.jupiter.api.Test;

class SurvivingPlansTest {
    private static final Tuning PLAIN = new Tuning(0.1, Repointing.FREE);
    private static final Tuning SURVIVING = PLAIN.surviving(true);

    private static List<Evaluation> byBothMethods(Scenario scenario, Tuning tuning) {
        return List.of(
                Planner.plan(scenario, StreamMethod.rolling(scenario, tuning, Journal.NONE), Sketch.run(1)),
                Planner.plan(scenario, BySize.anneal(tuning), Sketch.run(1)));
    }

    /**
     * <pre>
     * G - A - C - D      C and D hang on A, unless the ring is closed;
     * G - B ------ D     that takes the terminal which gives B a short route through A
     * </pre>
     */
    @Test
    void survivalComesBeforeLatencyAndTheScoreKeepsItsWeights() {
        Scenario scenario = new Sketch()
                .satellites("A C D", "cross=2 down=1")
                .satellites("B", "cross=1 down=1")
                .stations("G", "down=2")
                .step("G-A G-B:30 A-B A-C C-D B-D:30")
                .withTransition(0);

        assertThat(byBothMethods(scenario, PLAIN).get(1).survival().inSpace().survives())
                .isFalse();
        for (Evaluation found : byBothMethods(scenario, SURVIVING)) {
            assertThat(LossOracle.ofPlan(scenario, found.plan(), 30).survives(true))
                    .isTrue();
            assertThat(found.score())
                    .isEqualTo(Sketch.evaluate(scenario, found.plan()).score());
            assertThat(found.lowerBound())
                    .isLessThanOrEqualTo(byBothMethods(scenario, PLAIN).get(1).score());
        }
    }

    /** L can have a route only by the terminal that would close the ring. */
    @Test
    void connectivityComesBeforeSurvival() {
        Scenario scenario = new Sketch()
                .satellites("A B", "cross=1 down=1")
                .satellites("C", "cross=2")
                .satellites("L", "cross=1")
                .stations("G", "down=2")
                .step("G-A G-B A-C B-C C-L")
                .withTransition(0);

        for (Evaluation found : byBothMethods(scenario, SURVIVING)) {
            assertThat(found.latency().mean().disconnected()).isZero();
        }
    }

    @Test
    void annealingSurvivesWhereverSomeConfigurationDoes() {
        int hard = 0;
        for (int seed = 0; seed < 60; seed++) {
            Scenario drawn = RandomScenarios.of(seed, 4, 2, 1).withTransitions(Transitions.INSTANT);
            Scenario scenario = seed % 3 == 0 ? RandomScenarios.withNonRelays(drawn, seed) : drawn;
            double fewestLost =
                    byBothMethods(scenario, PLAIN).get(1).latency().mean().disconnected();
            boolean[] possible = {false};
            RandomScenarios.forEachConfiguration(scenario, 0, keys -> {
                Plan plan = new Plan(Arrays.stream(keys)
                        .mapToObj(key -> Link.contact(key, 0, 60_000))
                        .toList());
                LossOracle oracle = LossOracle.ofPlan(scenario, plan, 0);
                possible[0] = possible[0] || (oracle.withoutRoute() == fewestLost && oracle.survives(true));
            });

            Evaluation found = Planner.plan(scenario, BySize.anneal(SURVIVING), Sketch.run(seed));

            assertThat(found.latency().mean().disconnected())
                    .as("seed %d", seed)
                    .isEqualTo(fewestLost);
            assertThat(found.survival().inSpace().survives())
                    .as("seed %d", seed)
                    .isEqualTo(possible[0]);
            hard += possible[0] ? 1 : 0;
        }
        assertThat(hard).isBetween(15, 55);
    }

    /** The planner refuses a plan that is not legal. */
    @Test
    void plansAreLegalAndTheSameOnAnyNumberOfThreads() {
        try (Team team = new Team(3)) {
            for (int seed = 0; seed < 20; seed++) {
                Scenario scenario = RandomScenarios.small(seed).withWeights(RandomScenarios.weights(seed));
                Method method = BySize.anneal(new Tuning(0.005, new Repointing(seed % 2, 0)).surviving(true));

                Evaluation alone = Planner.plan(scenario, method, Sketch.run(seed));

                assertThat(alone.lowerBound()).isLessThanOrEqualTo(alone.score());
                assertThat(Planner.plan(scenario, method, new Run(seed, team, Stop.never(), Progress.SILENT))
                                .plan())
                        .isEqualTo(alone.plan());
            }
        }
    }
}
