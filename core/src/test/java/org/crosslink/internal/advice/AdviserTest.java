package org.crosslink.internal.advice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import org.crosslink.internal.RandomScenarios;
import org.crosslink.internal.Sketch;
import org.crosslink.internal.SpinningSky;
import org.crosslink.internal.bound.StepOptima;
import org.crosslink.internal.failure.RandomOutages;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Pointing;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.objective.Evaluation;
import org.crosslink.internal.objective.latency.Change;
import org.crosslink.internal.objective.latency.ForcedLoss;
import org.crosslink.internal.objective.latency.LatencyEvaluation;
import org.crosslink.internal.objective.latency.LostTime;
import org.crosslink.internal.objective.latency.UnavoidableOutage;
import org.crosslink.internal.objective.latency.UnavoidableOutage.Check;
import org.crosslink.internal.objective.latency.UnavoidableOutage.Effect;
import org.crosslink.internal.objective.latency.UnavoidableOutage.Trial;
import org.crosslink.internal.output.result.Json;
import org.crosslink.internal.output.result.SummaryText;
import org.crosslink.internal.planning.Review;
import org.crosslink.internal.rules.Rules;
import org.crosslink.internal.run.Journal;
import org.crosslink.internal.run.Progress;
import org.crosslink.internal.run.Run;
import org.crosslink.internal.run.Stop;
import org.crosslink.internal.run.Team;
import org.crosslink.internal.search.Planner;
import org.crosslink.internal.search.kernel.Repointing;
import org.crosslink.internal.search.kernel.Tuning;
import org.crosslink.internal.search.stream.StreamMethod;
import org.junit.jupiter.api.Test;

class AdviserTest {
    private static final Review THOROUGH = new Review(1, Adviser.thorough(Integer.MAX_VALUE, 0.2));

    /** G's one terminal must turn from A to B, which takes 30 s from both. Nobody sees A in the last step. */
    private static Scenario handover() {
        return new Sketch()
                .satellites("A B", "cross=1 down=1")
                .stations("G", "down=1")
                .step("G-A A-B")
                .step("G-A A-B")
                .step("G-B A-B")
                .step("G-B")
                .withTransition(30);
    }

    private static Evaluation flown(Scenario scenario, String... contacts) {
        return new Evaluation(
                scenario,
                Sketch.plan(scenario, contacts),
                StepOptima.within(scenario, Sketch.run(1), 1, 1).bounds());
    }

    private static Evaluation lateHandover() {
        return flown(handover(), "A B cross 0 180", "A G down 0 120", "B G down 160 240");
    }

    private static Evaluation rolled(Scenario scenario) {
        return Planner.plan(
                scenario, StreamMethod.rolling(scenario, new Tuning(1, Repointing.FREE), Journal.NONE), Sketch.run(1));
    }

    private static Check checkOf(UnavoidableOutage outage) {
        return Objects.requireNonNull(outage.check());
    }

    @Test
    void aHandoverIsForcedByTheStationAndLiftedByItsSecondTerminal() {
        Evaluation reviewed = Review.brief(1).of(lateHandover(), Sketch.run(1));
        Network network = reviewed.scenario().network();
        LostTime lost = reviewed.latency().lostTime();

        assertThat(List.of(lost.inIdeal(), lost.unavoidable(), lost.notSettled()))
                .containsExactly(60.0, 60.0, 20.0);
        UnavoidableOutage outage = reviewed.latency().advice().get(0);
        assertThat(outage.ports()).startsWith(network.port(network.id("G"), 1));
        assertThat(checkOf(outage).unchangedLoss()).isEqualTo(60);
        assertThat(checkOf(outage).trials())
                .startsWith(new Trial(new Change.OneMoreTerminal(network.id("G"), 0), 0, Effect.LIFTS))
                .contains(new Trial(new Change.ShorterTime(1, false, 15_000), 30, Effect.EASES));
        assertThat(SummaryText.of(reviewed, new Json()).stream().map(line -> line.replaceAll(" +", " ")))
                .contains(
                        "Lost time the ideal loses 60 s too; of the rest, 60 s is proved unavoidable",
                        " 20 s is not settled: a higher --effort may avoid it, or prove that no plan can",
                        " with one more down terminal on G, nothing is lost",
                        " with a down transition of 15 s, 30 s is lost");
    }

    @Test
    void aFalseProofIsNotHidden() {
        Evaluation plan = lateHandover();
        LatencyEvaluation figures =
                plan.latency().withForcedLosses(List.of(new ForcedLoss(0, 4, 240 * plan.score(), 100, List.of())));

        assertThat(figures.boundWithTransitions()).isCloseTo(plan.score() + plan.lowerBound(), within(1e-6));
        assertThat(figures.lostTime().notSettled()).isEqualTo(-20);
    }

    /** C can hang only on A, as B does, and A has one cross terminal. */
    @Test
    void tooFewTerminalsAreNoMatterOfSpeed() {
        Scenario scenario = new Sketch()
                .satellites("A B C", "cross=1 down=1")
                .stations("G", "down=1")
                .step("G-A A-B A-C")
                .step("G-A A-B A-C")
                .withTransition(30);
        Evaluation reviewed = THOROUGH.of(flown(scenario, "A B cross 0 120", "A G down 0 120"), Sketch.run(1));

        assertThat(reviewed.latency().lostTime().unavoidable()).isEqualTo(120);
        assertThat(checkOf(reviewed.latency().advice().get(0)).trials())
                .containsExactly(new Trial(new Change.OneMoreTerminal(0, 0), 0, Effect.LIFTS));
    }

    /** A must turn from G to H, which has been waiting for it. */
    @Test
    void aChangeThatDoesNotHelpIsNotAdvised() {
        Scenario scenario = new Sketch()
                .satellites("A", "down=1")
                .stations("G H", "down=1")
                .step("G-A G-H")
                .step("H-A G-H")
                .withTransition(30);
        Evaluation evaluation = flown(scenario, "A G down 0 60", "A H down 90 120");
        UnavoidableOutage outage =
                THOROUGH.of(evaluation, Sketch.run(1)).latency().advice().get(0);
        Change atStation = new Change.OneMoreTerminal(scenario.network().id("H"), 0);
        Change onBoard = new Change.OneMoreTerminal(0, 0);

        assertThat(new Trials(evaluation, outage.proof(), 0, 2, List.of(atStation, onBoard), 0.02)
                        .run(Sketch.run(1))
                        .orElseThrow()
                        .trials())
                .containsExactly(new Trial(onBoard, 0, Effect.LIFTS), new Trial(atStation, 30, Effect.NONE));
    }

    /** The station turns from one satellite to the other every 20 steps, and one window holds all four turns. */
    @Test
    void briefAdviceTriesTheWorstPartOfALongWindowAndNeverClaimsToLiftAll() {
        Sketch sketch = new Sketch().satellites("A B", "cross=1 down=1").stations("G", "down=1");
        for (int step = 0; step < 100; step++) {
            sketch.step(step / 20 % 2 == 0 ? "G-A A-B" : "G-B A-B");
        }
        Evaluation found = rolled(sketch.withTransition(30));
        Evaluation proved =
                found.with(found.latency().withForcedLosses(List.of(new ForcedLoss(0, 100, 1, 240, List.of()))));
        Check brief = checkOf(Adviser.brief(1).advise(proved, Sketch.run(1)).get(0));
        Check whole =
                checkOf(Adviser.thorough(1, 0.01).advise(proved, Sketch.run(1)).get(0));

        assertThat(List.of(brief.unchangedLoss(), whole.unchangedLoss())).containsExactly(60.0, 240.0);
        assertThat(brief.trials()).startsWith(new Trial(new Change.OneMoreTerminal(2, 0), 0, Effect.EASES));
        assertThat(whole.trials()).startsWith(new Trial(new Change.OneMoreTerminal(2, 0), 0, Effect.LIFTS));
    }

    @Test
    void aRunThatIsStoppedClaimsNothingOfAnyChange() {
        Evaluation reviewed = THOROUGH.of(lateHandover(), Sketch.run(1));
        Run stopped = Sketch.run(1);
        stopped.stop().interrupt();

        assertThat(Adviser.brief(1).advise(reviewed, stopped)).isNotEmpty().allMatch(outage -> outage.check() == null);
    }

    @Test
    void trialsOfRandomNetworksAgreeWithTheProofsOnAnyNumberOfThreads() {
        int lifted = 0;
        for (long seed = 0; seed < 20; seed++) {
            Scenario plain = RandomScenarios.hurried(seed, 3, 1 + (int) seed % 2, 6);
            plain = seed % 5 == 0 ? RandomScenarios.withNonRelays(plain, seed) : plain;
            Scenario scenario = RandomOutages.add(
                    seed % 3 == 0 ? SpinningSky.flyable(plain, seed) : plain, new SplittableRandom(seed));
            Review review = new Review(0.1, Adviser.thorough(1, 0.1));
            Evaluation reviewed = review.of(rolled(scenario), Sketch.run(1));
            List<UnavoidableOutage> advice = reviewed.latency().advice();
            assertThat(reviewed.latency().lostTime().total())
                    .isCloseTo(360 * reviewed.latency().mean().disconnected(), within(0.01));
            if (!advice.isEmpty() && advice.get(0).check() != null) {
                Check check = checkOf(advice.get(0));
                assertThat(check.unchangedLoss())
                        .as("seed %d", seed)
                        .isBetween(
                                advice.get(0).proof().satelliteSeconds() - 1e-3,
                                reviewed.latency().lostSatelliteSeconds(check.firstStep(), check.endStep()) + 1e-3);
                lifted += check.trials().get(0).effect() == Effect.LIFTS ? 1 : 0;
                try (Team team = new Team(3)) {
                    assertThat(review.adviser().advise(reviewed, new Run(1, team, Stop.never(), Progress.SILENT)))
                            .isEqualTo(advice);
                }
            }
        }
        assertThat(lifted).isGreaterThan(2);
    }

    @Test
    void oneMoreRealTerminalPointsAsItsTwinDoesAndKeepsThePlanLegal() {
        for (long seed = 0; seed < 18; seed++) {
            Scenario scenario = SpinningSky.flyable(RandomScenarios.of(seed, 4, 2, 5), seed);
            Stretch stretch = Stretch.of(rolled(scenario), 1, 4);
            int node = (int) seed % 6;
            int terminals = scenario.network().terminalsOf(node).size();
            if (terminals == 0) {
                continue;
            }
            Stretch changed = stretch.with(new Change.OneMoreTerminal(node, (int) seed % terminals));
            Network network = changed.scenario().network();
            assertThat(network.terminalsOf(node)).hasSize(terminals + 1);
            assertThat(Rules.check(changed.scenario(), changed.plan())).isEmpty();

            SpinningSky sky = (SpinningSky)
                    Objects.requireNonNull(scenario.realTerminals().pointing());
            Pointing built = new SpinningSky(network, sky.startDeg(), sky.degPerSecond()).from(60);
            Pointing twin =
                    Objects.requireNonNull(changed.scenario().realTerminals().pointing());
            for (int other = 0; other < network.linkable(); other++) {
                for (int type = 0; type < network.types().size(); type++) {
                    assertThat(twin.following(node, other, type, 0, 60))
                            .isEqualTo(built.following(node, other, type, 0, 60));
                    assertThat(twin.glimpsing(other, node, type, 0, 60))
                            .isEqualTo(built.glimpsing(other, node, type, 0, 60));
                }
            }
        }
    }
}
