package org.crosslink.internal.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.crosslink.internal.RandomScenarios;
import org.crosslink.internal.RandomTraffic;
import org.crosslink.internal.Sketch;
import org.crosslink.internal.failure.Replanning;
import org.crosslink.internal.failure.Takeover;
import org.crosslink.internal.input.Overrides;
import org.crosslink.internal.input.scenario.ScenarioFile;
import org.crosslink.internal.input.text.InputException;
import org.crosslink.internal.model.AcquisitionCaps;
import org.crosslink.internal.model.Contact;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Outage;
import org.crosslink.internal.model.OutageVisibility;
import org.crosslink.internal.model.Pair;
import org.crosslink.internal.model.Pins;
import org.crosslink.internal.model.Plan;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Sightlines;
import org.crosslink.internal.model.Transitions;
import org.crosslink.internal.objective.Evaluation;
import org.crosslink.internal.output.result.CheckpointFile;
import org.crosslink.internal.planning.MethodChoice;
import org.crosslink.internal.rules.IdlePin;
import org.crosslink.internal.rules.Rules;
import org.crosslink.internal.run.Journal;
import org.crosslink.internal.run.Progress;
import org.crosslink.internal.run.Run;
import org.crosslink.internal.run.Stop;
import org.crosslink.internal.run.Team;
import org.crosslink.internal.search.kernel.Repointing;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Caps, costs and pins, beside the fixed patterns. */
class CalmPlansTest {
    private static final String QUICK = "effort 0.02";

    private static Scenario capped(Scenario scenario, double cap) {
        return scenario.withCaps(AcquisitionCaps.of(Map.of("cross", cap)));
    }

    private static double rate(Evaluation plan) {
        return plan.acquisitions().perTerminalHour().get("cross");
    }

    private static double latencyMs(Evaluation plan) {
        return plan.latency().mean().avgLatencyMs();
    }

    /** Three satellites are lost for a while. */
    private static Scenario withOutages(Scenario scenario, SplittableRandom random) {
        return OutageVisibility.add(
                scenario,
                IntStream.range(0, 3)
                        .mapToObj(i -> new Outage(
                                random.nextInt(scenario.network().satellites()),
                                Outage.ANY,
                                Sightlines.ALL_TYPES,
                                random.nextInt(4),
                                random.nextInt(4, 8)))
                        .toList());
    }

    @Property(seed = "1", tries = 20, shrinking = ShrinkingMode.OFF)
    void noCostOrCapLosesASatelliteThatAFixedPlanKeeps(@ForAll long seed, @ForAll boolean hasCap) {
        SplittableRandom random = new SplittableRandom(seed);
        Scenario scenario = withOutages(Shells.random(seed), random);
        Evaluation calm = hasCap
                ? Shells.plan(capped(scenario, random.nextInt(3)), QUICK)
                : Shells.plan(scenario, QUICK, "acquisition_cost " + Math.pow(10, random.nextInt(1, 13)));
        for (String fixed : List.of("grid", "motif")) {
            assertThat(calm.shortfall())
                    .isLessThanOrEqualTo(
                            Shells.plan(scenario, "method " + fixed).shortfall() + 1e-9);
        }
    }

    @Property(seed = "2", tries = 25, shrinking = ShrinkingMode.OFF)
    void theDefaultNeverScoresWorseThanTheGrid(@ForAll long seed) {
        Scenario scenario = Shells.random(seed).withWeights(RandomScenarios.weights(seed));
        assertThat(Shells.plan(scenario, QUICK).score())
                .isLessThanOrEqualTo(Shells.plan(scenario, "method grid").score());
    }

    @Property(seed = "3", tries = 20, shrinking = ShrinkingMode.OFF)
    void aCapIsKeptWhereAPatternConnects(@ForAll long seed, @ForAll boolean anneals) {
        double cap = Math.floorMod(seed, 5);
        Scenario scenario = capped(Shells.of(8, 10 + Math.floorMod(seed, 3), 1500, 4, 12, ""), cap);
        Evaluation calm = Shells.plan(scenario, QUICK, anneals ? "method anneal" : "method rolling");
        assertThat(calm.timeAtIdealConnectivity()).isEqualTo(1);
        assertThat(rate(calm)).isLessThanOrEqualTo(cap);
    }

    @Test
    void eachAcquisitionAllowedBuysLatency() {
        Scenario scenario = Shells.of(18, 16, 1000, 4, 30, "");
        Evaluation motif = Shells.plan(scenario, "method motif");
        Evaluation calm = Shells.plan(capped(scenario, 1.25), "method rolling");
        assertThat(rate(motif)).isZero();
        assertThat(rate(calm)).isBetween(1.0, 1.25);
        assertThat(latencyMs(motif)).isLessThan(0.95 * latencyMs(Shells.plan(scenario, "method grid")));
        assertThat(latencyMs(calm)).isLessThan(0.98 * latencyMs(motif));
        assertThat(latencyMs(Shells.plan(scenario, "method rolling"))).isLessThan(latencyMs(calm));
    }

    @Test
    void withoutPlanesACalmPlanStartsFromLinksThatLast() {
        Evaluation calm =
                Shells.plan(capped(Shells.of(18, 16, 1000, 4, 20, "").withShells(List.of()), 0.5), "method rolling");
        assertThat(calm.timeAtIdealConnectivity()).isEqualTo(1);
        assertThat(rate(calm)).isLessThanOrEqualTo(0.5);
    }

    /** B must move from A to C, or be lost. */
    @ParameterizedTest
    @ValueSource(strings = {"rolling", "anneal"})
    void aCapGivesWayToASatellitesRoute(String method) {
        Sketch sketch = new Sketch()
                .satellites("A C", "cross=1 down=1")
                .satellites("B", "cross=1")
                .stations("G", "down=2");
        IntStream.range(0, 8).forEach(step -> sketch.step("G-A G-C " + (step < 4 ? "A-B" : "B-C")));
        Evaluation calm = Shells.plan(capped(sketch.withTransition(0), 0), "method " + method);
        assertThat(calm.timeAtIdealConnectivity()).isEqualTo(1);
        assertThat(calm.plan().contacts())
                .filteredOn(contact -> contact.startSeconds() > 0)
                .hasSize(1);
    }

    private static Scenario traffic(int minutes) {
        return ScenarioFile.read(
                Path.of("..", "examples", "traffic.yaml"),
                new Overrides(null, Duration.ofMinutes(minutes), null, null, null),
                warning -> {});
    }

    @Test
    void calmTrafficIsAllServedAndBeatsThePatterns() {
        Scenario scenario = traffic(12);
        Evaluation calm = Shells.plan(capped(scenario, 1.25), "effort 0.3");
        Evaluation motif = Shells.plan(scenario, "method motif");
        assertThat(calm.shortfall()).isLessThanOrEqualTo(motif.shortfall());
        assertThat(rate(calm)).isLessThanOrEqualTo(1.25);
        assertThat(calm.score()).isLessThan(motif.score());
        assertThat(motif.score())
                .isLessThan(Shells.plan(scenario, "method grid").score());
    }

    @ParameterizedTest
    @ValueSource(strings = {"traffic", "calm traffic", "calm shell"})
    void aRunGoesOnFromItsCheckpointAsIfUnbroken(String kind, @TempDir Path dir) throws IOException {
        Scenario free =
                kind.endsWith("traffic") ? RandomTraffic.of(5, 30, 2, 10, 12) : Shells.of(9, 12, 1400, 4, 14, "");
        Scenario scenario = kind.startsWith("calm") ? capped(free, 4) : free;
        List<String> notices = new ArrayList<>();
        String method = kind.endsWith("traffic") ? "method traffic" : "method rolling";
        Method.Outcome unbroken = Shells.choice(method)
                .method(scenario, new CheckpointFile(dir, Duration.ZERO, notices::add))
                .search(scenario, Sketch.run(1));
        Path file = dir.resolve("checkpoint.bin");
        byte[] saved = Files.readAllBytes(file);
        for (int fifths = 2; fifths < 5; fifths++) {
            Files.write(file, Arrays.copyOf(saved, saved.length * fifths / 5));
            assertThat(Shells.choice(method)
                            .method(scenario, new CheckpointFile(dir, Duration.ZERO, notices::add))
                            .search(scenario, Sketch.run(1)))
                    .isEqualTo(unbroken);
        }
        assertThat(notices).hasSize(3).allMatch(notice -> notice.startsWith("going on from"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"rolling", "anneal", "motif"})
    void threadsChangeNoCalmPlan(String name) {
        Scenario scenario = capped(Shells.of(8, 10, 1500, 4, 10, ""), 2);
        Method method = Shells.choice("method " + name, QUICK).method(scenario, Journal.NONE);
        try (Team three = new Team(3)) {
            assertThat(Planner.plan(scenario, method, new Run(1, three, Stop.never(), Progress.SILENT))
                            .plan())
                    .isEqualTo(Planner.plan(scenario, method, Sketch.run(1)).plan());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"rolling", "anneal", "motif", "grid"})
    void linksWithinPlanesStayUpWhenPinned(String method) {
        Scenario scenario = Shells.of(7, 12, 1400, 4, 10, "pinned: in-plane");
        assertThat(Shells.plan(scenario, "method " + method, QUICK).plan().contacts())
                .filteredOn(contact -> scenario.pins().contains(contact.pair()))
                .hasSize(84)
                .allMatch(contact -> contact.startSeconds() == 0 && contact.endSeconds() == 600);
    }

    /** The pair comes into sight late, and is of no use to any route. */
    @ParameterizedTest
    @ValueSource(strings = {"rolling", "anneal"})
    void aPinnedLinkIsUpForAllOfItsPass(String method) {
        Sketch sketch = new Sketch().satellites("A B C", "cross=2 down=1").stations("G", "down=1");
        IntStream.range(0, 9).forEach(step -> sketch.step("G-A A-B A-C" + (step / 3 == 1 ? " B-C:50" : "")));
        Scenario free = sketch.withTransition(30);
        Scenario scenario = free.withPins(
                Pins.of(Pair.of(free.network().id("B"), free.network().id("C"))));
        Evaluation found = Shells.plan(capped(scenario, 0), "method " + method);
        assertThat(found.plan())
                .isEqualTo(Sketch.plan(
                        scenario, "A G down 0 540", "A B cross 0 540", "A C cross 0 540", "B C cross 180 360"));
        assertThat(IdlePin.find(scenario, found.plan())).isEmpty();
    }

    @Test
    void theGeneticMethodRefusesPins() {
        assertThatThrownBy(() -> Shells.plan(Shells.of(3, 8, 1400, 4, 2, "pinned: in-plane"), "method genetic"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("keeps no pinned ones");
    }

    /** Sparse networks, in which a cap of 0 must often give way. */
    @Property(seed = "5", tries = 150, shrinking = ShrinkingMode.OFF)
    void everyContactBeyondACapKeepsASatellitesRoute(@ForAll long seed, @ForAll boolean anneals) {
        Scenario drawn = RandomScenarios.of(seed, 9, 2, 10);
        Scenario scenario = capped(seed % 2 == 0 ? drawn : RandomScenarios.withNonRelays(drawn, seed), 0);
        Evaluation found = Shells.plan(scenario, anneals ? "method anneal" : "method rolling", "effort 0.005");
        for (Contact contact : found.plan().contacts()) {
            if (contact.startSeconds() > 0 && scenario.network().isSatellite(contact.to())) {
                Plan without = new Plan(found.plan().contacts().stream()
                        .filter(other -> !other.equals(contact))
                        .toList());
                assertThat(Sketch.evaluate(scenario, without).shortfall())
                        .as("%s", contact)
                        .isGreaterThan(found.shortfall());
            }
        }
    }

    /** Pins that share no node, with transitions that fit no grid of ticks. */
    @Property(seed = "6", tries = 150, shrinking = ShrinkingMode.OFF)
    void aPinnedLinkMissesNoInstantThatItCouldHave(@ForAll long seed, @ForAll boolean anneals) {
        SplittableRandom random = new SplittableRandom(seed);
        Sketch sketch = new Sketch().satellites("A B C D", "cross=1 down=1").stations("G", "down=1");
        int first = random.nextInt(10);
        int end = first + random.nextInt(1, 9);
        for (int step = 0; step < 20; step++) {
            sketch.step("G-A G-C A-C B-D" + (step >= first && step < end ? " A-B:9 G-D:9" : ""));
        }
        Scenario free = sketch.withTransition(random.nextInt(700));
        Network network = free.network();
        Scenario scenario = free.withPins(
                Pins.of(Pair.of(network.id("A"), network.id("B")), Pair.of(network.id("G"), network.id("D"))));
        assertThat(IdlePin.find(
                        scenario,
                        Shells.plan(scenario, anneals ? "method anneal" : "method rolling", "effort 0.005")
                                .plan()))
                .isEmpty();
    }

    @Test
    void aLooseCapLeavesTrafficMostOfItsGain() {
        Scenario scenario = traffic(12);
        double free = Shells.plan(scenario, "effort 0.1").score();
        double fixed = Shells.plan(capped(scenario, 0), "effort 0.1").score();
        assertThat(Shells.plan(capped(scenario, 100), "effort 0.1").score()).isLessThan((free + fixed) / 2);
    }

    /** The earlier plan scores better, since it leaves the pin down. */
    @Test
    void carryingOnDoesNotBeatAPin() {
        Sketch sketch = new Sketch()
                .satellites("A B", "cross=1 down=1")
                .satellites("C", "cross=1")
                .stations("G", "down=2");
        IntStream.range(0, 6).forEach(step -> sketch.step("G-A G-B A-C B-C:9"));
        Scenario free = sketch.withTransition(0);
        Scenario scenario = free.withPins(
                Pins.of(Pair.of(free.network().id("B"), free.network().id("C"))));
        Plan earlier = Sketch.plan(scenario, "A G down 0 360", "B G down 0 360", "A C cross 0 360");
        Method method = new Replanning(
                Shells.choice().method(scenario, Journal.NONE), earlier, 2, Repointing.FREE, notice -> {});
        assertThat(Planner.plan(scenario, method, Sketch.run(1)).plan().contacts())
                .containsAll(Sketch.plan(scenario, "B C cross 120 360").contacts());
    }

    /** The planner checks each plan against the rules, and a replan joins two. */
    @Property(seed = "7", tries = 300, shrinking = ShrinkingMode.OFF)
    void competingPinsCapsAndMinimaGiveALegalPlan(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Scenario drawn =
                random.nextInt(3) == 0 ? RandomTraffic.of(seed, 8, 2, 3, 8) : RandomScenarios.of(seed, 8, 2, 8);
        Network network = drawn.network();
        int[] pairs = IntStream.range(0, 8)
                .map(a -> Pair.of(a, random.nextInt(network.linkable())))
                .filter(pair -> network.sharedTypes(Pair.low(pair), Pair.high(pair)) != 0)
                .toArray();
        Scenario scenario = drawn.withPins(Pins.of(pairs))
                .withTransitions(Transitions.ofSeconds(random.nextInt(200)))
                .withCaps(AcquisitionCaps.of(Map.of(random.nextBoolean() ? "cross" : "down", 3.0 * random.nextInt(3))));
        int minimum = 50 * random.nextInt(3);
        MethodChoice choice = Shells.choice(
                random.nextBoolean() ? "method auto" : "method rolling",
                "effort 0.002",
                "min_contact " + minimum + "s");
        Plan plan = Planner.plan(scenario, choice.method(scenario, Journal.NONE), Sketch.run(seed))
                .plan();
        assertThat(plan.contacts()).allMatch(contact -> contact.endMillis() - contact.startMillis() >= 1000L * minimum);
        Takeover takeover = new Takeover(scenario, plan, 3);
        MethodChoice later = choice.inheriting(takeover.linksUp());
        Method replanning = new Replanning(
                later.method(takeover.remainder(), Journal.NONE), plan, 3, choice.repointing(scenario), notice -> {});
        assertThat(Rules.check(
                        scenario, replanning.search(scenario, Sketch.run(seed)).plan()))
                .isEmpty();
    }
}
