package org.crosslink.internal.search.stream;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.crosslink.internal.RandomScenarios;
import org.crosslink.internal.Sketch;
import org.crosslink.internal.input.Overrides;
import org.crosslink.internal.input.scenario.ScenarioFile;
import org.crosslink.internal.input.text.InputException;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Outage;
import org.crosslink.internal.model.OutageVisibility;
import org.crosslink.internal.model.Pair;
import org.crosslink.internal.model.Pins;
import org.crosslink.internal.model.Plan;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Sightlines;
import org.crosslink.internal.model.Transitions;
import org.crosslink.internal.model.Visibility;
import org.crosslink.internal.model.Weights;
import org.crosslink.internal.objective.Evaluation;
import org.crosslink.internal.objective.Objective;
import org.crosslink.internal.objective.latency.Cause;
import org.crosslink.internal.objective.latency.CutOffTimes;
import org.crosslink.internal.objective.latency.LatencyObjective;
import org.crosslink.internal.output.result.CheckpointFile;
import org.crosslink.internal.rules.Rules;
import org.crosslink.internal.run.Journal;
import org.crosslink.internal.run.Progress;
import org.crosslink.internal.run.Run;
import org.crosslink.internal.run.Stop;
import org.crosslink.internal.run.Team;
import org.crosslink.internal.search.Method;
import org.crosslink.internal.search.Planner;
import org.crosslink.internal.search.kernel.Backbone;
import org.crosslink.internal.search.kernel.Repointing;
import org.crosslink.internal.search.kernel.Tuning;
import org.crosslink.internal.search.pattern.Ring;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StreamMethodTest {
    private static StreamMethod rolling(Repointing repointing, Journal journal) {
        return new StreamMethod(
                StreamMethod.ROLLING,
                new LatencyObjective(Weights.DEFAULT),
                new Tuning(1, repointing),
                (problem, moves, run) -> Backbone.NONE,
                journal);
    }

    private static Scenario shell(Path dir, String walker) throws IOException {
        Path file = Files.writeString(dir.resolve("shell.yaml"), """
                start: 2026-01-01T00:00:00Z
                duration: 12min
                transition: 30s
                satellites:
                  - walker: {name: S, %s}
                    terminals: {cross: 4, down: 1}
                stations:
                  - {name: A, lat: 40, lon: -100, terminals: {down: 3}}
                  - {name: B, lat: 48, lon: 10, terminals: {down: 3}}
                  - {name: C, lat: -30, lon: 140, terminals: {down: 3}}
                ground_links: zero
                links:
                  cross: {max_range_km: 6000}
                  down: {min_elevation_deg: 10}
                """.formatted(walker));
        return ScenarioFile.read(file, Overrides.NONE, warning -> {});
    }

    @Property(seed = "1", tries = 500)
    void everyPlanIsLegalAndTheSameOnAnyThreads(@ForAll long seed, @ForAll boolean defaultWeights) {
        SplittableRandom random = new SplittableRandom(seed);
        Scenario drawn = RandomScenarios.of(seed, random.nextInt(1, 16), random.nextInt(4), random.nextInt(1, 25))
                .withWeights(defaultWeights ? Weights.DEFAULT : RandomScenarios.weights(seed));
        Scenario scenario =
                random.nextInt(6) > 0 ? drawn : drawn.withTransitions(Transitions.ofSeconds(random.nextInt(3000)));
        long minContactMillis = random.nextBoolean() ? 0 : random.nextLong(1, 400_000);
        Method method = StreamMethod.rolling(
                scenario, new Tuning(1, new Repointing(100 * random.nextInt(2), minContactMillis)), Journal.NONE);
        Method.Outcome outcome = method.search(scenario, Sketch.run(seed));
        assertThat(Rules.check(scenario, outcome.plan())).isEmpty();
        assertThat(outcome.plan().contacts())
                .allMatch(c -> c.endSeconds() - c.startSeconds() >= minContactMillis / 1000.0 - 1e-9);
        Evaluation evaluation = new Evaluation(scenario, outcome.plan(), outcome.bounds());
        assertThat(evaluation.score()).isGreaterThanOrEqualTo(evaluation.lowerBound());
        assertThat(evaluation.latency().idealScore())
                .isEqualTo(Sketch.evaluate(scenario, outcome.plan()).latency().idealScore());
        try (Team three = new Team(3)) {
            assertThat(method.search(scenario, new Run(seed, three, Stop.never(), Progress.SILENT)))
                    .isEqualTo(outcome);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 10, 30, 45, 90})
    void aDenseShellStaysConnectedAndBeatsItsGrid(double seconds, @TempDir Path dir) throws IOException {
        Scenario scenario = shell(dir, "planes: 18, per_plane: 14, phasing: 1, altitude_km: 1100, inclination_deg: 53")
                .withTransitions(Transitions.ofSeconds(seconds));
        Evaluation free = Planner.plan(scenario, rolling(Repointing.FREE, Journal.NONE), Sketch.run(1));
        Evaluation grid = Planner.plan(scenario, grid(scenario), Sketch.run(1));
        assertThat(free.timeAtIdealConnectivity()).isEqualTo(1);
        assertThat(grid.timeAtIdealConnectivity()).isEqualTo(1);
        assertThat(free.latency().mean().avgLatencyMs())
                .isLessThan(0.9 * grid.latency().mean().avgLatencyMs());
        assertThat(free.latency().mean().cutLinks()).isLessThan(2);
    }

    private static Scenario thinShell(Path dir) throws IOException {
        shell(dir, "planes: 12, per_plane: 12, phasing: 1, altitude_km: 1000, inclination_deg: 53");
        Path file = dir.resolve("shell.yaml");
        Files.writeString(
                file, Files.readString(file).replace("cross: 4", "cross: 2").replace("12min", "1h"));
        return ScenarioFile.read(file, Overrides.NONE, warning -> {});
    }

    @Test
    void aShellWithTwoCrossLinksStaysConnectedOnARing(@TempDir Path dir) throws IOException {
        Scenario scenario = thinShell(dir);
        Evaluation found = Planner.plan(scenario, rolling(Repointing.FREE, Journal.NONE), Sketch.run(1));
        assertThat(found.timeAtIdealConnectivity()).isEqualTo(1);
        assertThat(found.plan().contacts())
                .filteredOn(contact -> scenario.network().isSatellite(contact.to()))
                .hasSize(144)
                .allMatch(contact -> contact.startSeconds() == 0 && contact.endSeconds() == 3600);
        assertThat(StreamMethod.rolling(scenario, new Tuning(1, Repointing.FREE), Journal.NONE)
                        .firstPlan(scenario, Sketch.run(1), 1))
                .isEqualTo(found.plan());
    }

    @Test
    void aRingGivesWayToABetterPlan(@TempDir Path dir) throws IOException {
        Scenario scenario = thinShell(dir).withTransitions(Transitions.INSTANT).withFirstSteps(10);
        Run run = Sketch.run(1);
        Tuning tuning = new Tuning(1, Repointing.FREE);
        Backbone first = new Backbone(Ring.candidates(scenario, 1).get(0), true);
        Plan ring = new StreamMethod(
                        "ring", Objective.of(scenario), tuning, (problem, moves, unused) -> first, Journal.NONE)
                .search(scenario, run)
                .plan();

        assertThat(Planner.plan(scenario, rolling(Repointing.FREE, Journal.NONE), run)
                        .score())
                .isLessThan(Sketch.evaluate(scenario, ring).score());
    }

    @Test
    void anInterruptedRingCoversTheStepsThatItReached(@TempDir Path dir) throws IOException {
        Scenario scenario = thinShell(dir);
        Run run = Sketch.run(1);
        run.stop().interrupt();
        Evaluation found = Planner.plan(scenario, rolling(Repointing.FREE, Journal.NONE), run);
        assertThat(found.steps()).hasSizeBetween(1, 5);
        assertThat(found.timeAtIdealConnectivity()).isEqualTo(1);
    }

    private static Method grid(Scenario scenario) {
        return StreamMethod.grid(scenario, new Tuning(1, Repointing.FREE), Journal.NONE);
    }

    @ParameterizedTest
    @CsvSource({"delta, 53, 12, 288, true", "star, 87, 8, 180, false"})
    void theGridJoinsNeighboursAndLeavesASeamOpen(
            String pattern, int inclination, int planes, int links, boolean wraps, @TempDir Path dir)
            throws IOException {
        Scenario scenario = shell(
                dir,
                "pattern: %s, planes: %d, per_plane: 12, phasing: 2, altitude_km: 1400, inclination_deg: %d"
                        .formatted(pattern, planes, inclination));
        Network network = scenario.network();
        List<String> cross = Planner.plan(scenario, grid(scenario), Sketch.run(1)).plan().contacts().stream()
                .filter(contact -> network.isSatellite(contact.to()))
                .map(contact -> network.name(contact.from()) + " " + network.name(contact.to()))
                .toList();
        assertThat(cross).hasSize(links).contains("S-1-1 S-1-2", "S-1-1 S-1-12", "S-1-1 S-2-1");
        assertThat(cross.contains("S-1-3 S-" + planes + "-1")).isEqualTo(wraps);
    }

    /** A kill leaves any prefix of the file. */
    @Test
    void aRunGoesOnFromAnyPartOfItsCheckpoints(@TempDir Path dir) throws IOException {
        Scenario scenario = RandomScenarios.of(3, 14, 3, 20).withTransitions(Transitions.ofSeconds(90));
        Path file = dir.resolve("checkpoint.bin");
        Method.Outcome unbroken = rolling(Repointing.FREE, new CheckpointFile(dir, Duration.ZERO, notice -> {}))
                .search(scenario, Sketch.run(1));
        byte[] saved = Files.readAllBytes(file);
        List<String> notices = new ArrayList<>();
        for (int cut = 0; cut <= 24; cut++) {
            Files.write(file, Arrays.copyOf(saved, cut == 1 ? 9 : saved.length * cut / 24));
            Method resumed = rolling(Repointing.FREE, new CheckpointFile(dir, Duration.ZERO, notices::add));
            assertThat(resumed.search(scenario, Sketch.run(1))).isEqualTo(unbroken);
        }
        assertThat(notices).hasSizeGreaterThan(20).allMatch(notice -> notice.startsWith("going on from"));
    }

    /** The first two steps of this problem, as format version 1 stores them. It must open for ever. */
    @Test
    void aCheckpointOfFormatVersionOneOpens(@TempDir Path dir) throws IOException {
        Sketch sketch = new Sketch().satellites("A B C", "cross=1 down=1").stations("G", "down=1");
        IntStream.range(0, 10).forEach(step -> sketch.step(step == 0 ? "A-B G-A" : "A-B G-B"));
        Scenario scenario = sketch.withTransition(30);
        try (InputStream stored = getClass().getResourceAsStream("checkpoint-1.bin")) {
            Files.copy(stored, dir.resolve("checkpoint.bin"));
        }
        List<String> notices = new ArrayList<>();
        Evaluation resumed = Planner.plan(
                scenario,
                rolling(Repointing.FREE, new CheckpointFile(dir, Duration.ZERO, notices::add)),
                Sketch.run(1));
        assertThat(notices).singleElement().asString().startsWith("going on from");
        assertThat(resumed.plan())
                .isEqualTo(Sketch.plan(scenario, "A B cross 0 600", "A G down 0 60", "B G down 90 600"));
        assertThat(resumed.latency().cutOffTimes().seconds(scenario.network().id("C")))
                .isEqualTo(600);
    }

    /** A and P have no terminal to spare when their pin comes into sight, and their links end at different times. */
    @Test
    void aPlanForSurvivalGoesOnAsIfUnbrokenWhereAPinDisplacesALink(@TempDir Path dir) throws IOException {
        Sketch sketch = new Sketch()
                .satellites("A P", "cross=2")
                .satellites("B C D", "cross=4 down=1")
                .stations("G", "down=2");
        for (int step = 0; step < 20; step++) {
            sketch.step("G-B:6 G-C:5 B-C:3 C-D:2 B-D:9 A-D:3 P-B:4"
                    + (step >= 3 ? " A-P" : "")
                    + (step < 12 ? " A-B:8" : "")
                    + (step < 13 ? " A-C:3" : "")
                    + (step < 15 ? " P-C:3" : "")
                    + (step < 17 ? " P-D:9" : ""));
        }
        Scenario free = sketch.withTransition(60);
        Scenario scenario = free.withPins(
                Pins.of(Pair.of(free.network().id("A"), free.network().id("P"))));
        Tuning tuning = new Tuning(1, Repointing.FREE).surviving(true);
        Supplier<Plan> plan =
                () -> StreamMethod.rolling(scenario, tuning, new CheckpointFile(dir, Duration.ZERO, notice -> {}))
                        .search(scenario, Sketch.run(1))
                        .plan();
        Plan unbroken = plan.get();
        Path file = dir.resolve("checkpoint.bin");
        byte[] saved = Files.readAllBytes(file);

        for (int cut = 1; cut <= 8; cut++) {
            Files.write(file, Arrays.copyOf(saved, saved.length * cut / 30));
            assertThat(plan.get()).as("from %d thirtieths of the file", cut).isEqualTo(unbroken);
        }
    }

    @Test
    void aPlanForSurvivalDoesNotGoOnFromAPlainOne(@TempDir Path dir) {
        Scenario scenario = RandomScenarios.of(3, 8, 2, 10);
        List<String> notices = new ArrayList<>();
        for (boolean survives : new boolean[] {false, true}) {
            Tuning tuning = new Tuning(1, Repointing.FREE).surviving(survives);
            StreamMethod.rolling(scenario, tuning, new CheckpointFile(dir, Duration.ZERO, notices::add))
                    .search(scenario, Sketch.run(1));
        }
        assertThat(notices).singleElement().asString().endsWith("starts afresh.");
    }

    @Test
    void anotherProblemsCheckpointIsNotUsed(@TempDir Path dir) {
        Scenario scenario = RandomScenarios.of(3, 8, 2, 10);
        Scenario moved = scenario.withVisibility(step -> scenario.visibility().at(step == 5 ? 0 : step));
        List<String> notices = new ArrayList<>();
        for (Scenario other : List.of(scenario, moved, moved.withTransitions(Transitions.ofSeconds(1)))) {
            Method saving = rolling(Repointing.FREE, new CheckpointFile(dir, Duration.ZERO, notices::add));
            assertThat(saving.search(other, Sketch.run(1)))
                    .isEqualTo(rolling(Repointing.FREE, Journal.NONE).search(other, Sketch.run(1)));
        }
        assertThat(notices).hasSize(2).allMatch(notice -> notice.endsWith("starts afresh."));
    }

    @ParameterizedTest
    @CsvSource({"deg: 10, deg: 10.001", "6000, 6000.001", "lat: 48, lat: 48.00001", "1100, 1100.001", "zero, none"})
    void theLeastChangeOfAScenarioChangesItsFingerprint(String was, String now, @TempDir Path dir) throws IOException {
        Scenario before = shell(dir, "planes: 3, per_plane: 3, altitude_km: 1100, inclination_deg: 53");
        Path file = dir.resolve("shell.yaml");
        StreamMethod method = rolling(Repointing.FREE, Journal.NONE);
        long print = Fingerprint.of(before, method, 1);
        assertThat(Fingerprint.of(ScenarioFile.read(file, Overrides.NONE, warning -> {}), method, 1))
                .isEqualTo(print);
        Files.writeString(file, Files.readString(file).replace(was, now));
        assertThat(Fingerprint.of(ScenarioFile.read(file, Overrides.NONE, warning -> {}), method, 1))
                .isNotEqualTo(print);
    }

    @Test
    void everyKeyOfRealTerminalsChangesTheFingerprint(@TempDir Path dir) throws IOException {
        shell(dir, "planes: 3, per_plane: 3, altitude_km: 1100, inclination_deg: 53");
        Path file = dir.resolve("shell.yaml");
        String real = Files.readString(file).replace("deg: 10}", "deg: 10, acquisition: 1s}");
        List<Long> prints = new ArrayList<>();
        for (String text : List.of(
                real,
                real.replace("acquisition: 1s", "acquisition: 2s"),
                real.replace("6000", "6000, min_range_km: 1"),
                real.replace("6000", "6000, sun_exclusion_deg: 1"),
                real.replace("6000", "6000, max_tracking_deg_s: 9"),
                real.replace("6000", "6000, slew_deg_s: 9"),
                real.replace("lat: 48", "horizon: [[0, 11], [90, 12]], lat: 48"),
                real.replace("lat: 48", "max_elevation_deg: 89, lat: 48"),
                real.replace("    terminals: {cross", "    attitude: yaw_steering\n    terminals: {cross"),
                real.replace("cross: 4", "cross: [{name: a, elevation_deg: [-80, 80]}]"),
                real.replace("cross: 4", "cross: [{name: a, elevation_deg: [-80, 81]}]"))) {
            Scenario scenario = ScenarioFile.read(Files.writeString(file, text), Overrides.NONE, warning -> {});
            prints.add(Fingerprint.of(scenario, rolling(Repointing.FREE, Journal.NONE), 1));
        }

        assertThat(prints).doesNotHaveDuplicates();
    }

    @Test
    void outagesChangeTheFingerprintWithoutAnyStepBeingComputed(@TempDir Path dir) throws IOException {
        Scenario orbits = shell(dir, "planes: 3, per_plane: 3, altitude_km: 1100, inclination_deg: 53");
        Scenario clear = orbits.withVisibility(new Visibility() {
            @Override
            public Sightlines at(int step) {
                throw new AssertionError("step " + step + " was computed");
            }

            @Override
            public List<Double> limits() {
                return orbits.visibility().limits();
            }
        });
        StreamMethod method = rolling(Repointing.FREE, Journal.NONE);
        assertThat(Stream.of(
                                List.<Outage>of(),
                                List.of(new Outage(0, Outage.ANY, Sightlines.ALL_TYPES, 2, 4)),
                                List.of(new Outage(0, Outage.ANY, Sightlines.ALL_TYPES, 2, 5)),
                                List.of(new Outage(0, Outage.ANY, Sightlines.ALL_TYPES, 3, 4)),
                                List.of(new Outage(0, Outage.ANY, 1, 2, 4)),
                                List.of(new Outage(0, 1, Sightlines.ALL_TYPES, 2, 4)),
                                List.of(new Outage(1, Outage.ANY, Sightlines.ALL_TYPES, 2, 4)))
                        .map(outages -> Fingerprint.of(OutageVisibility.add(clear, outages), method, 1)))
                .doesNotHaveDuplicates();
    }

    /** Each pass over G lasts four minutes. */
    @Test
    void aSlowTypeDoesNotCostAQuickOneItsPasses() {
        Sketch sketch = new Sketch().satellites("A B", "cross=1 down=1").stations("G", "down=2");
        IntStream.range(0, 40).forEach(step -> sketch.step(step / 4 % 2 == 0 ? "A-B G-A" : "A-B G-B"));
        Scenario scenario =
                sketch.withTransition(0).withTransitions(new Transitions(10_000, Map.of("cross", 1_200_000L)));
        assertThat(Planner.plan(scenario, rolling(Repointing.FREE, Journal.NONE), Sketch.run(1))
                        .timeAtIdealConnectivity())
                .isEqualTo(1);
    }

    /** Only one of B and C can hang on A, and the handover to B loses the other two for 30 s. */
    @Test
    void tellsTooFewTerminalsFromTransitions() {
        Scenario scenario = new Sketch()
                .satellites("A B C", "cross=1 down=1")
                .stations("G", "down=1")
                .step("A-B A-C:2 G-A")
                .step("A-B A-C:2 G-B")
                .withTransition(30);
        CutOffTimes outages = Planner.plan(scenario, rolling(Repointing.FREE, Journal.NONE), Sketch.run(1))
                .latency()
                .cutOffTimes();
        assertThat(outages.satelliteSeconds(Cause.TOO_FEW_TERMINALS)).isCloseTo(120, within(1e-9));
        assertThat(outages.satelliteSeconds(Cause.TRANSITIONS)).isCloseTo(60, within(1e-9));
    }

    /** A tick of 1 ms beside one of a minute, under weights that make rounding as large as any gain. */
    @Property(seed = "1", tries = 100)
    void roundingIsNeverTakenForAGain(@ForAll long seed) {
        Scenario scenario = RandomScenarios.of(seed, 12, 2, 4)
                .withTransitions(Transitions.ofSeconds(0.001))
                .withWeights(new Weights(1e9, 0, 0, 1e-9, 0, 0));
        Plan plan = Assertions.assertTimeoutPreemptively(
                Duration.ofMinutes(1),
                () -> rolling(Repointing.FREE, Journal.NONE)
                        .search(scenario, Sketch.run(1))
                        .plan());
        assertThat(Rules.check(scenario, plan)).isEmpty();
    }

    @Test
    void aFileThatIsNoCheckpointIsLeftAlone(@TempDir Path dir) throws IOException {
        Path file = Files.writeString(dir.resolve("checkpoint.bin"), "mine");
        Method method = rolling(Repointing.FREE, new CheckpointFile(dir, Duration.ZERO, notice -> {}));
        assertThatThrownBy(() -> method.search(RandomScenarios.small(1), Sketch.run(1)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("not a checkpoint");
        assertThat(file).hasContent("mine");
    }

    @Test
    void anInterruptedRunGivesItsFirstStepsAndCanGoOn(@TempDir Path dir) {
        Scenario scenario = RandomScenarios.of(3, 14, 3, 20);
        Stop stop = Stop.never();
        Progress fuse = (phase, done, total) -> {
            if (done == 7) {
                stop.interrupt();
            }
        };
        Method first = rolling(Repointing.FREE, new CheckpointFile(dir, Duration.ofDays(1), notice -> {}));
        Evaluation part = Planner.plan(scenario, first, new Run(1, new Team(1), stop, fuse));
        assertThat(part.steps()).hasSize(7);
        assertThat(stop.reason()).isEqualTo(Stop.Reason.INTERRUPTED);

        List<Long> reported = new ArrayList<>();
        Method second = rolling(Repointing.FREE, new CheckpointFile(dir, Duration.ofDays(1), notice -> {}));
        assertThat(second.search(
                        scenario, new Run(1, new Team(1), Stop.never(), (phase, done, total) -> reported.add(done))))
                .isEqualTo(rolling(Repointing.FREE, Journal.NONE).search(scenario, Sketch.run(1)));
        assertThat(reported).startsWith(7L);
    }
}
