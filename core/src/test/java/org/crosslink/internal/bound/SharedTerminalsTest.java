package org.crosslink.internal.bound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.crosslink.internal.RandomScenarios;
import org.crosslink.internal.Sketch;
import org.crosslink.internal.SpinningSky;
import org.crosslink.internal.failure.RandomOutages;
import org.crosslink.internal.input.Overrides;
import org.crosslink.internal.input.scenario.ScenarioFile;
import org.crosslink.internal.model.Plan;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Transitions;
import org.crosslink.internal.model.Weights;
import org.crosslink.internal.objective.Evaluation;
import org.crosslink.internal.objective.latency.ForcedLoss;
import org.crosslink.internal.objective.latency.LatencyEvaluation;
import org.crosslink.internal.objective.latency.StepBound;
import org.crosslink.internal.objective.latency.StepFigures;
import org.crosslink.internal.run.Journal;
import org.crosslink.internal.run.Progress;
import org.crosslink.internal.run.Run;
import org.crosslink.internal.run.Stop;
import org.crosslink.internal.run.Team;
import org.crosslink.internal.search.BestFlight;
import org.crosslink.internal.search.Planner;
import org.crosslink.internal.search.anneal.BestPlan;
import org.crosslink.internal.search.kernel.Repointing;
import org.crosslink.internal.search.kernel.Tuning;
import org.crosslink.internal.search.stream.StreamMethod;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SharedTerminalsTest {
    private static final Weights LOST_SATELLITES = new Weights(1, 0, 0, 0, 0, 0);

    private static LatencyEvaluation withoutPlan(Scenario scenario, boolean searchesSteps) {
        List<StepBound> bounds = searchesSteps
                ? StepOptima.within(scenario, Sketch.run(1), 1, 1).bounds()
                : Ideals.bounds(scenario, Sketch.run(1));
        return new Evaluation(scenario, new Plan(List.of()), bounds).latency();
    }

    private static ForcedLoss settled(Scenario scenario) {
        List<StepFigures> steps = withoutPlan(scenario, false).steps();
        SharedTerminals relaxed = new SharedTerminals(scenario, steps, 0, steps.size());
        for (int round = 0; round < 10; round++) {
            relaxed.improve();
        }
        return relaxed.loss();
    }

    /** Checks every round, and says whether the last proves more lost time than the steps alone do. */
    private static boolean check(long seed, Scenario scenario, double bestScore, double fewestLost) {
        LatencyEvaluation none = withoutPlan(scenario, seed % 3 != 0);
        double seconds = (double) scenario.timeline().horizonSeconds();
        SharedTerminals relaxed =
                new SharedTerminals(scenario, none.steps(), 0, none.steps().size());
        for (int round = 0; round < 5; round++) {
            relaxed.improve();
            assertThat(none.lowerBound() + relaxed.loss().pointSeconds() / seconds)
                    .as("seed %d", seed)
                    .isLessThanOrEqualTo(bestScore * (1 + 1e-9) + 1e-7);
            assertThat(none.ideal().disconnected() + relaxed.loss().satelliteSeconds() / seconds)
                    .as("seed %d", seed)
                    .isLessThanOrEqualTo(fewestLost + 1e-9);
        }
        return seed % 3 != 0
                && relaxed.loss().pointSeconds() > 0.01 * scenario.weights().disconnected();
    }

    private static Scenario varied(Scenario plain, long seed, SplittableRandom random) {
        Scenario scenario = random.nextInt(4) == 0 ? RandomScenarios.withNonRelays(plain, seed) : plain;
        return random.nextBoolean() ? scenario : scenario.withWeights(RandomScenarios.weights(seed));
    }

    @Test
    void neverAboveTheBestPlanOfAll() {
        int proving = 0;
        for (long seed = 0; seed < 150L * Integer.getInteger("bound.scale", 1); seed++) {
            SplittableRandom random = new SplittableRandom(~seed);
            int ticksPerStep = random.nextInt(1, 5);
            int satellites = random.nextInt(2, ticksPerStep < 3 ? 5 : 4);
            Scenario plain = varied(
                    RandomScenarios.hurried(
                            seed, satellites, satellites == 2 ? random.nextInt(1, 3) : 1, random.nextInt(3, 6)),
                    seed,
                    random);
            long tickMillis = 60_000 / ticksPerStep;
            int mostTicks = satellites == 2 ? 7 : 7 - satellites;
            Map<String, Long> byType = new HashMap<>();
            if (random.nextBoolean()) {
                plain.network().types().forEach(type -> byType.put(type, tickMillis * random.nextInt(mostTicks)));
            }
            Scenario scenario = (random.nextInt(3) == 0 ? RandomOutages.add(plain, random) : plain)
                    .withTransitions(new Transitions(tickMillis * random.nextInt(1, mostTicks), byType));
            double fewestLost = BestPlan.score(scenario.withWeights(LOST_SATELLITES), ticksPerStep);
            proving += check(seed, scenario, BestPlan.score(scenario, ticksPerStep), fewestLost) ? 1 : 0;
        }
        assertThat(proving).isGreaterThan(10);
    }

    @Test
    void neverAboveTheBestFlightOfRealTerminals() {
        int proving = 0;
        for (long seed = 0; seed < 40L * Integer.getInteger("bound.scale", 1); seed++) {
            SplittableRandom random = new SplittableRandom(~seed);
            Scenario plain = RandomScenarios.hurried(seed, random.nextInt(2, 4), 1, random.nextInt(2, 5))
                    .withTransitions(Transitions.ofSeconds(15 * random.nextInt(5)));
            Scenario scenario = SpinningSky.flyable(varied(plain, seed, random), seed);
            Scenario counting = scenario.withWeights(LOST_SATELLITES);
            double best = Sketch.evaluate(scenario, BestFlight.of(scenario)).score();
            proving += check(
                            seed,
                            scenario,
                            best,
                            Sketch.evaluate(counting, BestFlight.of(counting)).score())
                    ? 1
                    : 0;
        }
        assertThat(proving).isPositive();
    }

    /** B's one terminal must turn from A to C, and nothing else can serve B meanwhile. */
    @Test
    void aTurnThatNothingCoversIsProvedWhole() {
        Sketch sketch = new Sketch()
                .satellites("A C", "cross=1 down=1")
                .satellites("B", "cross=1")
                .stations("G", "down=2");
        for (int step = 0; step < 4; step++) {
            sketch.step(step < 2 ? "G-A G-C A-B" : "G-A G-C C-B");
        }
        for (int seconds : new int[] {0, 10, 20, 60, 120}) {
            assertThat(settled(sketch.withTransition(seconds)).satelliteSeconds())
                    .isCloseTo(seconds, within(0.1));
        }
    }

    /** The triangle could feed itself, but the station has one terminal, and A needs it as much. */
    @Test
    void aRingMustBeFedFromOutside() {
        Scenario scenario = new Sketch()
                .satellites("A B C D", "cross=2 down=1")
                .stations("G", "down=1")
                .step("G-A G-B B-C C-D D-B")
                .withTransition(0);
        assertThat(settled(scenario).satelliteSeconds()).isCloseTo(60, within(0.1));
    }

    @Test
    void aSparseShellGetsTheSameProofOnAnyThreads(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("shell.yaml"), """
                start: 2026-01-01T00:00:00Z
                duration: 30min
                transition: 60s
                satellites:
                  - walker: {name: S, planes: 6, per_plane: 6, phasing: 1, altitude_km: 1200, inclination_deg: 55}
                    terminals: {cross: 2, down: 1}
                stations:
                  - {name: Denver, lat: 39.74, lon: -104.99, terminals: {down: 2}}
                  - {name: Madrid, lat: 40.42, lon: -3.70, terminals: {down: 2}}
                links:
                  cross: {max_range_km: 6000, grazing_altitude_km: 80}
                  down: {min_elevation_deg: 10}
                """);
        Scenario scenario = ScenarioFile.read(file, Overrides.NONE, warning -> {});
        LatencyEvaluation figures = Planner.plan(
                        scenario,
                        StreamMethod.rolling(scenario, new Tuning(1, Repointing.FREE), Journal.NONE),
                        Sketch.run(1))
                .latency();
        List<ForcedLoss> losses = TransitionBound.prove(scenario, figures.steps(), 0.3, Sketch.run(1));

        assertThat(losses.stream().mapToDouble(ForcedLoss::satelliteSeconds).sum())
                .isBetween(300.0, 1800 * figures.mean().disconnected());
        try (Team team = new Team(3)) {
            assertThat(TransitionBound.prove(
                            scenario, figures.steps(), 0.3, new Run(1, team, Stop.never(), Progress.SILENT)))
                    .isEqualTo(losses);
        }
    }
}
