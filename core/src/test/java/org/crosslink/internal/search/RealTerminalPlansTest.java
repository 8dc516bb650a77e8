package org.crosslink.internal.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.crosslink.internal.FlightCheck;
import org.crosslink.internal.RandomScenarios;
import org.crosslink.internal.RandomTraffic;
import org.crosslink.internal.Sketch;
import org.crosslink.internal.SpinningSky;
import org.crosslink.internal.failure.RandomOutages;
import org.crosslink.internal.failure.Replanning;
import org.crosslink.internal.failure.Replay;
import org.crosslink.internal.failure.Takeover;
import org.crosslink.internal.input.text.Place;
import org.crosslink.internal.model.AcquisitionCaps;
import org.crosslink.internal.model.Contact;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Pair;
import org.crosslink.internal.model.Pins;
import org.crosslink.internal.model.Plan;
import org.crosslink.internal.model.RealTerminals;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Transitions;
import org.crosslink.internal.objective.Evaluation;
import org.crosslink.internal.output.result.CheckpointFile;
import org.crosslink.internal.planning.MethodChoice;
import org.crosslink.internal.rules.IdlePin;
import org.crosslink.internal.run.Journal;
import org.crosslink.internal.run.Progress;
import org.crosslink.internal.run.Run;
import org.crosslink.internal.run.Stop;
import org.crosslink.internal.run.Team;
import org.crosslink.internal.search.kernel.Repointing;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every method with real terminals, and with all else that can be asked of a plan. */
class RealTerminalPlansTest {
    /** A scenario, and how it is to be planned. */
    private record Request(Scenario scenario, MethodChoice choice, int minContactSeconds) {
        /** From orbits one time in four; else under a sky that spins, or from tables alone. */
        static Request draw(long seed) {
            SplittableRandom random = new SplittableRandom(seed).split();
            boolean hasOrbits = random.nextInt(4) == 0;
            Scenario scenario = hasOrbits ? Shells.withRealTerminals(seed) : withoutOrbits(seed, random);
            String method = hasOrbits
                    ? Shells.anyOf(random, "auto", "rolling", "genetic", "grid", "motif")
                    : Shells.anyOf(random, "auto", "auto", "anneal", "rolling", "genetic");
            if (method.equals("genetic")) {
                return new Request(scenario, Shells.choice("method genetic", "c1 5"), 0);
            }
            if (random.nextInt(3) == 0) {
                scenario = scenario.withPins(pins(scenario.network(), random));
            }
            if (random.nextInt(3) == 0) {
                scenario = scenario.withCaps(
                        AcquisitionCaps.of(Map.of(Shells.anyOf(random, "cross", "down"), 3.0 * random.nextInt(3))));
            }
            int minimum = (int) Math.min(scenario.timeline().stepSeconds() * 2L, Shells.anyOf(random, 0, 0, 50, 100));
            return new Request(
                    scenario,
                    Shells.choice(
                            "method " + method,
                            "effort 0.005",
                            "min_contact " + minimum + "s",
                            "acquisition_cost " + Shells.anyOf(random, 0, 0, 500)),
                    minimum);
        }

        private static Scenario withoutOrbits(long seed, SplittableRandom random) {
            int satellites = random.nextInt(2, 10);
            int steps = random.nextInt(4, 14);
            Scenario plain = random.nextInt(3) == 0
                    ? RandomTraffic.of(seed, satellites, random.nextInt(3), 3, steps)
                    : RandomScenarios.of(seed, satellites, random.nextInt(1, 4), steps);
            plain = random.nextInt(4) == 0 ? RandomScenarios.withNonRelays(plain, seed) : plain;
            return random.nextInt(4) > 0
                    ? SpinningSky.flyable(plain, seed)
                    : plain.withRealTerminals(
                            RealTerminals.NONE.withAcquisition(Transitions.ofSeconds(random.nextInt(1, 130))));
        }

        private static Pins pins(Network network, SplittableRandom random) {
            return Pins.of(IntStream.range(0, network.satellites())
                    .map(a -> Pair.of(a, random.nextInt(network.linkable())))
                    .filter(pair -> network.sharedTypes(Pair.low(pair), Pair.high(pair)) != 0)
                    .toArray());
        }

        Method method() {
            return choice.method(scenario, Journal.NONE);
        }

        Request withOutages(SplittableRandom random) {
            return new Request(RandomOutages.add(scenario, random), choice, minContactSeconds);
        }

        Evaluation plan(Run run) {
            return Planner.plan(scenario, method(), run);
        }
    }

    private static void assertFlyable(Evaluation found) {
        assertThat(new FlightCheck(found.scenario()).faults(found.plan())).isEmpty();
    }

    @Property(seed = "2", tries = 120, shrinking = ShrinkingMode.OFF)
    void everyPlanKeepsAllLimitsInEachSecond(@ForAll long seed) {
        Request request = Request.draw(seed).withOutages(new SplittableRandom(seed));
        Evaluation found = request.plan(Sketch.run(seed));

        assertFlyable(found);
        assertThat(found.plan().contacts())
                .allMatch(
                        contact -> contact.endMillis() - contact.startMillis() >= 1000L * request.minContactSeconds());
        if (request.scenario().demand() == null) {
            assertThat(found.score()).isGreaterThanOrEqualTo(found.lowerBound());
        }
    }

    /** Contacts are fitted to whole seconds. */
    @Test
    void noContactCouldStartSooner() {
        Scenario scenario = Shells.withRealTerminals(4);
        Plan plan = Shells.plan(scenario, "method rolling").plan();
        FlightCheck check = new FlightCheck(scenario);

        assertThat(check.faults(plan)).isEmpty();
        assertThat(plan.contacts().stream()
                        .filter(contact -> contact.startSeconds() >= 2)
                        .limit(8))
                .isNotEmpty()
                .allSatisfy(contact -> assertThat(check.faults(new Plan(plan.contacts().stream()
                                .filter(each -> each.startSeconds() <= contact.startSeconds()
                                        && !Collections.disjoint(
                                                List.of(each.from(), each.to()), List.of(contact.from(), contact.to())))
                                .map(each -> each.equals(contact)
                                        ? each.during(each.startSeconds() - 2, each.endSeconds())
                                        : each)
                                .toList())))
                        .isNotEmpty());
    }

    /** One pin, on terminals that turn in no time, so that only its acquisitions can keep it down. */
    @Property(seed = "7", tries = 40, shrinking = ShrinkingMode.OFF)
    void aPinnedLinkIsUpAsSoonAsItHasAcquired(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Scenario plain = (random.nextInt(3) == 0
                        ? RandomTraffic.of(seed, 6, 2, 3, 10)
                        : RandomScenarios.of(seed, 6, 2, 10))
                .withTransitions(Transitions.INSTANT);
        Scenario scenario = plain.withRealTerminals(
                        RealTerminals.NONE.withAcquisition(Transitions.ofSeconds(random.nextInt(1, 130))))
                .withPins(Pins.of(
                        Arrays.stream(Request.pins(plain.network(), random).pairs())
                                .limit(1)
                                .toArray()));
        Plan plan = Shells.plan(scenario, Shells.anyOf(random, "method auto", "method rolling"), "effort 0.005")
                .plan();

        assertThat(IdlePin.find(scenario, plan)).isEmpty();
    }

    /** A cap may give way to a satellite's route, but this shell has routes to spare. */
    @ParameterizedTest
    @CsvSource({"rolling, 1", "anneal, 3"})
    void aCapIsKept(String method, double cap) {
        Scenario plain = Shells.of(6, 10, 1800, 4, 10, "");
        Evaluation found = Shells.plan(
                plain.withRealTerminals(plain.realTerminals()
                                .withAcquisition(Transitions.ofSeconds(20))
                                .withSlews(Map.of("cross", 2.0)))
                        .withCaps(AcquisitionCaps.of(Map.of("cross", cap))),
                "method " + method,
                "effort 0.02");

        assertThat(found.timeAtIdealConnectivity()).isEqualTo(1);
        assertThat(found.acquisitions().perTerminalHour().get("cross"))
                .isPositive()
                .isLessThanOrEqualTo(cap);
    }

    @Property(seed = "3", tries = 30, shrinking = ShrinkingMode.OFF)
    void threadsChangeNoPlan(@ForAll long seed) {
        Request request = Request.draw(seed);
        try (Team three = new Team(3)) {
            assertThat(request.plan(new Run(1, three, Stop.never(), Progress.SILENT))
                            .plan())
                    .isEqualTo(request.plan(Sketch.run(1)).plan());
        }
    }

    @Property(seed = "4", tries = 40, shrinking = ShrinkingMode.OFF)
    void aStopAtAnyMomentLeavesAPlanThatCanBeFlown(@ForAll long seed) {
        Stop stop = Stop.never();
        AtomicInteger reportsLeft = new AtomicInteger(Math.floorMod(seed, 30));
        Progress fuse = (phase, done, total) -> {
            if (reportsLeft.getAndDecrement() == 0) {
                stop.interrupt();
            }
        };

        assertFlyable(Request.draw(seed).plan(new Run(seed, new Team(1), stop, fuse)));
    }

    @Property(seed = "5", tries = 30, shrinking = ShrinkingMode.OFF)
    void aRunGoesOnFromItsCheckpointAsIfUnbroken(@ForAll long seed) throws IOException {
        Request request = Request.draw(seed);
        MethodChoice streaming = request.choice()
                .with("method", request.scenario().demand() == null ? "rolling" : "traffic", Place.option("method"))
                .withoutForeignOptions();
        Path dir = Files.createTempDirectory("resumed");
        Path file = dir.resolve("checkpoint.bin");
        Supplier<Method.Outcome> search = () -> streaming
                .method(
                        request.scenario(),
                        new CheckpointFile(
                                dir, Duration.ZERO, notice -> assertThat(notice).startsWith("going on from")))
                .search(request.scenario(), Sketch.run(seed));
        try {
            Method.Outcome unbroken = search.get();
            byte[] saved = Files.readAllBytes(file);
            Files.write(file, Arrays.copyOf(saved, saved.length * (2 + Math.floorMod(seed, 3)) / 5));

            assertThat(search.get()).isEqualTo(unbroken);
        } finally {
            Files.deleteIfExists(file);
            Files.delete(dir);
        }
    }

    @Property(seed = "6", tries = 30, shrinking = ShrinkingMode.OFF)
    void aReplanKeepsThePastAndTurnsNoTerminalBeforeItTakesOver(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Request clear = Request.draw(seed);
        Request hit = clear.withOutages(random);
        Scenario scenario = hit.scenario();
        Plan flown = Replay.of(scenario, clear.plan(Sketch.run(seed)).plan());
        int step = random.nextInt(scenario.timeline().steps() - 1);
        double seconds = (double) scenario.timeline().secondsAt(step);
        Takeover takeover = new Takeover(scenario, flown, step);
        Scenario rest = takeover.remainder();
        Method later = hit.choice().inheriting(takeover.linksUp()).method(rest, Journal.NONE);
        Evaluation joined = Planner.plan(
                scenario,
                new Replanning(later, flown, step, hit.choice().repointing(rest), notice -> {}),
                Sketch.run(seed + 1));

        FlightCheck check = new FlightCheck(scenario);
        assertThat(check.faults(flown)).isEmpty();
        assertFlyable(joined);
        assertThat(until(seconds, joined.plan())).isEqualTo(until(seconds, flown));
        for (Contact contact : joined.plan().contacts()) {
            boolean wasPlanned = flown.contacts().stream()
                    .anyMatch(old -> old.isOnSameTerminals(contact)
                            && old.startSeconds() <= contact.startSeconds()
                            && (old.startSeconds() >= seconds || old.startSeconds() == contact.startSeconds()));
            for (int node : wasPlanned ? List.<Integer>of() : List.of(contact.from(), contact.to())) {
                Contact before = joined.plan().contacts().stream()
                        .filter(other -> other.startSeconds() < contact.startSeconds()
                                && (other.from() == node || other.to() == node)
                                && other.terminalAt(node) == contact.terminalAt(node))
                        .reduce((earlier, next) -> next)
                        .orElse(null);
                assertThat(check.turnSeconds(node, before, contact))
                        .as("when %s began to turn for %s", node, contact)
                        .isGreaterThan(seconds - 1e-6);
            }
        }
    }

    /** A's terminal takes 60 s from B to C, and 20 s to D. It is 40 s on its way when C, and then D, becomes the only target. */
    @ParameterizedTest
    @CsvSource({"rolling, C, 150", "anneal, C, 150", "rolling, D, 190", "anneal, D, 190"})
    void aTerminalThatGivesUpASlewFirstTurnsBack(String method, String target, int upAt) {
        Sketch sketch = new Sketch().satellites("A B C D", "cross=1");
        IntStream.range(0, 6).forEach(step -> sketch.step(step < 2 ? "A-B" : "A-" + target));
        Scenario plain = sketch.withTransition(0);
        double[] azimuths = {0, 0, 60, -20};
        Scenario scenario = plain.withRealTerminals(RealTerminals.NONE
                .withPointing(
                        new SpinningSky(plain.network(), (node, other) -> azimuths[(int) other], (node, other) -> 0))
                .withAcquisition(Transitions.ofSeconds(10))
                .withSlews(Map.of("cross", 1.0)));
        Plan earlier = new Plan(Sketch.plan(scenario, "A B cross 0 80", "A C cross 150 200").contacts().stream()
                .map(contact -> contact.withTerminals(0, 0))
                .toList());
        Method replanning = new Replanning(
                Shells.choice("method " + method).method(scenario, Journal.NONE),
                earlier,
                2,
                Repointing.FREE,
                notice -> {});

        assertThat(Planner.plan(scenario, replanning, Sketch.run(1)).plan().contacts())
                .extracting(Contact::startSeconds, Contact::endSeconds)
                .containsExactly(tuple(0.0, 80.0), tuple((double) upAt, 360.0));
    }

    /** Slews that reach further ahead than the frames that have been surveyed. */
    @Test
    void theCauseOfALossIsFoundWithoutWaitingForAnySlew() {
        assertFlyable(Request.draw(252).withOutages(new SplittableRandom(252)).plan(Sketch.run(252)));
    }

    private static Plan until(double seconds, Plan plan) {
        return new Plan(plan.contacts().stream()
                .filter(contact -> contact.startSeconds() < seconds)
                .map(contact -> contact.during(contact.startSeconds(), Math.min(seconds, contact.endSeconds())))
                .toList());
    }
}
