package org.crosslink.internal.search.anneal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.crosslink.internal.RandomScenarios;
import org.crosslink.internal.Sketch;
import org.crosslink.internal.input.Overrides;
import org.crosslink.internal.input.scenario.ScenarioFile;
import org.crosslink.internal.model.Plan;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Transitions;
import org.crosslink.internal.model.Weights;
import org.crosslink.internal.objective.Evaluation;
import org.crosslink.internal.rules.Rules;
import org.crosslink.internal.run.Progress;
import org.crosslink.internal.run.Run;
import org.crosslink.internal.run.Stop;
import org.crosslink.internal.run.Team;
import org.crosslink.internal.search.Method;
import org.crosslink.internal.search.Planner;
import org.crosslink.internal.search.auto.BySize;
import org.crosslink.internal.search.kernel.Repointing;
import org.crosslink.internal.search.kernel.Tuning;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AnnealMethodTest {
    private static final Method QUICK = BySize.anneal(new Tuning(0.02, Repointing.FREE));

    private static Evaluation plan(Scenario scenario, Repointing repointing) {
        return Planner.plan(scenario, BySize.anneal(new Tuning(0.1, repointing)), Sketch.run(1));
    }

    @Property(seed = "1", tries = 150)
    void tinyNetworksGetTheBestPlanOfAll(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Transitions transitions =
                new Transitions(30_000L * random.nextInt(5), Map.of("down", 30_000L * random.nextInt(4)));
        Scenario scenario = RandomScenarios.of(seed, random.nextInt(2, 5), random.nextInt(1, 3), random.nextInt(2, 4))
                .withTransitions(transitions);
        Evaluation found = Planner.plan(scenario, BySize.anneal(new Tuning(1, Repointing.FREE)), Sketch.run(seed));
        assertThat(found.score()).isCloseTo(BestPlan.score(scenario), within(1e-5));
    }

    @Property(seed = "1", tries = 400)
    void everyPlanIsLegalAndAboveItsBound(@ForAll long seed, @ForAll boolean defaultWeights) {
        Scenario scenario = RandomScenarios.small(seed)
                .withWeights(defaultWeights ? Weights.DEFAULT : RandomScenarios.weights(seed));
        Method.Outcome outcome = QUICK.search(scenario, Sketch.run(seed));
        assertThat(Rules.check(scenario, outcome.plan())).isEmpty();
        Evaluation evaluation = new Evaluation(scenario, outcome.plan(), outcome.bounds());
        assertThat(evaluation.score()).isGreaterThanOrEqualTo(evaluation.lowerBound());
    }

    /** Only the links within a plane stay in range, so there is no ring through all of them to start from. */
    @Test
    void planesThatAreFarApartStayConnectedWithTwoCrossLinks(@TempDir Path dir) throws IOException {
        Path file = Files.writeString(dir.resolve("shell.yaml"), """
                start: 2026-01-01T00:00:00Z
                duration: 1h
                transition: 60s
                satellites:
                  - walker: {name: S, planes: 6, per_plane: 14, phasing: 1, altitude_km: 1000, inclination_deg: 55}
                    terminals: {cross: 2, down: 1}
                stations:
                  - {name: A, lat: 33, lon: -112, terminals: {down: 2}}
                  - {name: B, lat: 50, lon: 10, terminals: {down: 2}}
                  - {name: C, lat: -33, lon: 151, terminals: {down: 2}}
                links:
                  cross: {max_range_km: 4500, grazing_altitude_km: 80}
                  down: {min_elevation_deg: 10}
                """);
        Scenario scenario = ScenarioFile.read(file, Overrides.NONE, warning -> {});
        Method method = BySize.anneal(new Tuning(0.3, Repointing.FREE));
        assertThat(Planner.plan(scenario, method, Sketch.run(1)).timeAtIdealConnectivity())
                .isEqualTo(1);
    }

    /** Long enough for many windows, with transitions and minimum lengths up to more than a window. */
    @Property(seed = "1", tries = 60)
    void windowsJoinUpOnAnyNumberOfThreads(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Scenario drawn = RandomScenarios.of(seed, 6, 2, 150);
        Scenario scenario =
                random.nextInt(4) > 0 ? drawn : drawn.withTransitions(Transitions.ofSeconds(random.nextInt(20_000)));
        long minContactMillis =
                random.nextBoolean() ? 0 : random.nextLong(1, random.nextBoolean() ? 300_000 : 2_000_000);
        Method method = BySize.anneal(new Tuning(0.005, new Repointing(100 * random.nextInt(2), minContactMillis)));
        Plan plan = method.search(scenario, Sketch.run(seed)).plan();
        assertThat(Rules.check(scenario, plan)).isEmpty();
        assertThat(plan.contacts())
                .allMatch(c -> c.endSeconds() - c.startSeconds() >= minContactMillis / 1000.0 - 1e-9);
        try (Team three = new Team(3)) {
            assertThat(method.search(scenario, new Run(seed, three, Stop.never(), Progress.SILENT))
                            .plan())
                    .isEqualTo(plan);
        }
    }

    @Property(seed = "1", tries = 100)
    void withoutTransitionsThePlanMeetsTheBound(@ForAll long seed, @ForAll boolean defaultWeights) {
        Scenario scenario = RandomScenarios.tiny(seed)
                .withTransitions(Transitions.INSTANT)
                .withWeights(defaultWeights ? Weights.DEFAULT : RandomScenarios.weights(seed));
        Evaluation evaluation = plan(scenario, Repointing.FREE);
        assertThat(evaluation.score()).isEqualTo(evaluation.lowerBound());
        assertThat(evaluation.latency().stepsProvedOptimal())
                .isEqualTo(scenario.timeline().steps());
    }

    @Property(seed = "1", tries = 100)
    void aStopAtAnyMomentLeavesALegalPlanForTheWholeHorizon(@ForAll long seed) {
        Scenario scenario = RandomScenarios.small(seed);
        Stop stop = Stop.never();
        AtomicInteger reportsLeft = new AtomicInteger(Math.floorMod(seed, 40));
        Progress fuse = (phase, done, total) -> {
            if (reportsLeft.getAndDecrement() == 0) {
                stop.interrupt();
            }
        };
        Method.Outcome outcome = QUICK.search(scenario, new Run(seed, new Team(1), stop, fuse));
        assertThat(Rules.check(scenario, outcome.plan())).isEmpty();
        assertThat(outcome.bounds()).hasSize(scenario.timeline().steps());
    }

    /** G must hand over from A to B. Its second terminal turns while the first still serves. */
    @ParameterizedTest
    @ValueSource(doubles = {7, 30, 45, 60, 100})
    void makesBeforeItBreaks(double seconds) {
        Scenario scenario = handover("down=2").withTransition(seconds);
        assertThat(plan(scenario, Repointing.FREE).timeAtIdealConnectivity()).isEqualTo(1);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.5, 7, 30, 45, 60, 100})
    void oneTerminalLosesItsTransitionAndNoMore(double seconds) {
        Evaluation evaluation = plan(handover("down=1").withTransition(seconds), Repointing.FREE);
        assertThat(evaluation.timeAtIdealConnectivity()).isCloseTo(1 - seconds / 360, within(1e-9));
    }

    private static Sketch handover(String stationTerminals) {
        Sketch sketch = new Sketch().satellites("A B", "cross=1 down=1").stations("G", stationTerminals);
        for (int step = 0; step < 6; step++) {
            sketch.step(step < 3 ? "A-B G-A" : "A-B G-B");
        }
        return sketch;
    }

    /** A, B and C are alike to G, but only C stays in view. */
    @ParameterizedTest
    @ValueSource(doubles = {0, 30})
    void amongEqualScoresTakesFewerContacts(double seconds) {
        Scenario scenario = new Sketch()
                .satellites("A B C", "cross=2 down=1")
                .stations("G", "down=1")
                .step("A-B B-C A-C G-A G-C")
                .step("A-B B-C A-C G-B G-C")
                .step("A-B B-C A-C G-A G-C")
                .withTransition(seconds);
        assertThat(plan(scenario, Repointing.FREE).plan().contacts()).hasSize(4);
    }

    /** Following the nearer satellite for the middle minute saves 30 points for 60 s, at two more contacts. */
    @ParameterizedTest
    @CsvSource({"0, 0, 4", "800, 0, 4", "1000, 0, 2", "0, 61000, 2"})
    void aHandoverMustEarnItsCostAndLastTheMinimum(double cost, long minContactMillis, int contacts) {
        Scenario scenario = new Sketch()
                .satellites("A B", "cross=1 down=1")
                .stations("G", "down=1")
                .step("A-B G-A:1 G-B:9")
                .step("A-B G-A:2 G-B:1")
                .step("A-B G-A:1 G-B:9")
                .withTransition(0);
        assertThat(plan(scenario, new Repointing(cost, minContactMillis)).plan().contacts())
                .hasSize(contacts);
    }
}
