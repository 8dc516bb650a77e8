package org.crosslink.internal.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.crosslink.internal.RandomData;
import org.crosslink.internal.RandomScenarios;
import org.crosslink.internal.Sketch;
import org.crosslink.internal.model.AcquisitionCaps;
import org.crosslink.internal.model.Contact;
import org.crosslink.internal.model.Link;
import org.crosslink.internal.model.Pair;
import org.crosslink.internal.model.Pins;
import org.crosslink.internal.model.Plan;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Transitions;
import org.crosslink.internal.objective.Evaluation;
import org.crosslink.internal.objective.delivery.Delivered;
import org.crosslink.internal.objective.delivery.DeliveryEvaluation;
import org.crosslink.internal.rules.IdlePin;
import org.crosslink.internal.rules.Rules;
import org.crosslink.internal.rules.Turns;
import org.crosslink.internal.run.Journal;
import org.crosslink.internal.run.Progress;
import org.crosslink.internal.run.Run;
import org.crosslink.internal.run.Stop;
import org.crosslink.internal.run.Team;
import org.crosslink.internal.search.kernel.Merit;
import org.crosslink.internal.search.kernel.Repointing;
import org.junit.jupiter.api.Test;

class DeliveryPlansTest {
    private static final String TO_DELIVER = "    data: {rate: 60Mbps, storage: 20GB}\nobjective: delivery";

    private static DeliveryEvaluation figures(Evaluation evaluation) {
        return (DeliveryEvaluation) evaluation.figures();
    }

    private static DeliveryEvaluation plan(Scenario scenario, String... options) {
        return figures(Shells.plan(scenario, options));
    }

    private static Sketch steps(Sketch sketch, int count, String sightlines) {
        IntStream.range(0, count).forEach(step -> sketch.step(sightlines));
        return sketch;
    }

    @Test
    void whereTheChoiceIsFreeSatellitesShareEvenly() {
        Scenario links = steps(new Sketch().satellites("A B C", "down=1").stations("G", "down=1"), 5, "A-G B-G C-G")
                .withTransition(0);
        DeliveryEvaluation figures =
                plan(RandomData.delivering(links, 1000, "A 0 400 400", "B 0 400 400", "C 0 200 200"));

        assertThat(figures.delivered().gbit()).isCloseTo(300, within(1e-6));
        assertThat(figures.satellites())
                .allSatisfy(share -> assertThat(share.share()).isCloseTo(0.3, within(0.01)));
    }

    @Test
    void aContactEndsWhenItsDataIsDown() {
        Scenario links = steps(new Sketch().satellites("A", "down=1").stations("G", "down=1"), 3, "A-G")
                .withTransition(0);

        assertThat(plan(RandomData.delivering(links, 1000, "A 0 10 10"))
                        .delivered()
                        .meanWaitSeconds())
                .isCloseTo(5, within(1e-6));
    }

    @Test
    void fairnessNeverCostsVolume() {
        Scenario links = steps(new Sketch().satellites("A B", "down=1").stations("G", "down=1"), 5, "A-G B-G")
                .withTransition(10);

        assertThat(plan(RandomData.delivering(links, 1000, "A 0 400 400", "B 0 400 400"))
                        .delivered()
                        .gbit())
                .isCloseTo(300, within(1e-6));
    }

    @Test
    void volumeComesBeforeWaiting() {
        // B has a later pass, and A has not: so A goes first, though it has little, and the turn delays all of B's.
        Sketch sketch =
                new Sketch().satellites("A B", "down=1").stations("G", "down=1").step("A-G B-G");
        Scenario links = steps(sketch, 60, "").step("B-G").withTransition(55);

        assertThat(plan(RandomData.delivering(links, 1000, "A 0 3 3", "B 0 60 60"))
                        .delivered()
                        .gbit())
                .isCloseTo(63, within(1e-6));
    }

    @Test
    void dataCrossesRelaysThatCannotStoreIt() {
        Sketch sketch = new Sketch()
                .nonRelays("A", "cross=1")
                .satellites("R S", "cross=2 down=1")
                .nonRelays("X Y", "down=1")
                .stations("G", "down=1");
        Scenario scenario =
                RandomData.delivering(steps(sketch, 4, "A-R R-S S-G").withTransition(30), 0, "A 0 100 100");
        int slow = Pair.of(scenario.network().id("S"), scenario.network().id("G"));
        scenario = scenario.withData(scenario.data().withRates((step, pair, type, km) -> pair == slow ? 250 : 2000));

        assertThat(plan(scenario).delivered().gbit()).isCloseTo(60, within(1e-6));
    }

    @Test
    void itMatchesTheBestOfAllPlansOnAGridAndThoseKeepBelowTheBound() {
        int matched = 0;
        int seeds = 60;
        for (int seed = 0; seed < seeds; seed++) {
            Scenario scenario = RandomData.of(RandomScenarios.of(seed, 3, 1, 1 + seed % 2), seed)
                    .withTransitions(Transitions.ofSeconds(seed % 3 == 0 ? 0 : 30));
            double best = bestOnGrid(scenario, new ArrayList<>());
            DeliveryEvaluation figures = plan(scenario);

            assertThat(figures.boundGbit())
                    .as("seed %d", seed)
                    .isGreaterThanOrEqualTo(Math.max(best, figures.delivered().gbit()) - 1e-6);
            assertThat(figures.delivered().gbit()).as("seed %d", seed).isGreaterThanOrEqualTo(0.9 * best);
            matched += figures.delivered().gbit() >= 0.999 * best ? 1 : 0;
        }
        assertThat(matched).isGreaterThanOrEqualTo(seeds - 3);
    }

    /** Over every legal choice of a full configuration for each step. With a transition, a new link comes up half way. */
    private static double bestOnGrid(Scenario scenario, List<long[]> chosen) {
        if (chosen.size() < scenario.timeline().steps()) {
            double[] best = {0};
            RandomScenarios.forEachConfiguration(scenario, chosen.size(), keys -> {
                chosen.add(keys);
                best[0] = Math.max(best[0], bestOnGrid(scenario, chosen));
                chosen.remove(chosen.size() - 1);
            });
            return best[0];
        }
        List<Contact> contacts = new ArrayList<>();
        long[] second = chosen.size() > 1 ? chosen.get(1) : new long[0];
        for (long link : chosen.get(0)) {
            contacts.add(Link.contact(link, 0, Arrays.binarySearch(second, link) >= 0 ? 120_000 : 60_000));
        }
        for (long link : second) {
            if (Arrays.binarySearch(chosen.get(0), link) < 0) {
                contacts.add(Link.contact(link, 60_000 + scenario.transitions().defaultMillis(), 120_000));
            }
        }
        return Delivered.of(scenario, new Plan(contacts)).gbit();
    }

    @Test
    void plansKeepCapsPinsAndShortestContactsAndStayBelowTheBound() {
        for (int seed = 0; seed < 40; seed++) {
            Scenario scenario = RandomData.small(seed);
            boolean isPinned = seed % 4 == 0;
            scenario = isPinned
                    ? scenario.withPins(Pins.of(Pair.of(0, 1)))
                    : scenario.withCaps(AcquisitionCaps.of(Map.of("cross", 4.0, "down", 10.0 * (seed % 3))));
            Evaluation evaluation = Shells.plan(scenario, "effort 0.05", "min_contact " + 15 * (seed % 3) + "s");

            assertThat(figures(evaluation).boundGbit())
                    .as("seed %d", seed)
                    .isGreaterThanOrEqualTo(figures(evaluation).delivered().gbit());
            assertThat(Merit.of(evaluation, Repointing.FREE).overCap())
                    .as("seed %d", seed)
                    .isZero();
            assertThat(IdlePin.find(scenario, evaluation.plan()))
                    .as("seed %d", seed)
                    .isEmpty();
            long shortest = 15_000L * (seed % 3);
            assertThat(evaluation.plan().contacts())
                    .allMatch(contact -> contact.endMillis() - contact.startMillis() >= shortest);
        }
    }

    @Test
    void realTerminalsAcquireWithinListedStepsAndKeepEveryLimit() {
        int contacts = 0;
        for (int seed = 0; seed < 6; seed++) {
            Scenario scenario = RandomData.of(Shells.withRealTerminals(seed), 2L * seed + 1);
            scenario = scenario.withRealTerminals(Shells.withRealTerminals(seed).realTerminals());
            // Planning fails if a rule is broken.
            Evaluation evaluation = Shells.plan(scenario, "effort 0.02");
            Turns turns = new Turns(scenario);
            for (Contact contact : evaluation.plan().contacts()) {
                long since = Math.max(0, contact.startMillis() - turns.acquisitionMillis(contact.type()));
                assertThat(scenario.visibility()
                                .at((int) (since / scenario.timeline().stepMillis()))
                                .sees(contact.pair(), contact.type()))
                        .isTrue();
                contacts++;
            }
            assertThat(figures(evaluation).boundGbit())
                    .isGreaterThanOrEqualTo(figures(evaluation).delivered().gbit());
        }
        assertThat(contacts).isGreaterThan(30);
    }

    @Test
    void aPlanThatIsAnnealedInSpansIsTheSameOnAnyNumberOfThreads() {
        Scenario given = Shells.of(4, 8, 900, 1, 240, TO_DELIVER);
        Scenario scenario = given.withData(given.data().withRates((step, pair, type, km) -> 900));
        Method method = Shells.choice("effort 0.02").method(scenario, Journal.NONE);
        Plan alone = method.search(scenario, Sketch.run(1)).plan();
        try (Team team = new Team(3)) {
            assertThat(method.search(scenario, new Run(1, team, Stop.never(), Progress.SILENT))
                            .plan())
                    .isEqualTo(alone);
        }
        assertThat(alone.contacts().size()).isGreaterThan(300);
        assertThat(Rules.check(scenario, alone)).isEmpty();
    }

    @Test
    void stoppedAtOnceItStillUsesThePasses() {
        Scenario scenario = Shells.of(2, 4, 900, 0, 120, TO_DELIVER);
        Run run = Sketch.run(1);
        run.stop().interrupt();

        assertThat(figures(Planner.plan(scenario, Shells.choice().method(scenario, Journal.NONE), run))
                        .delivered()
                        .gbit())
                .isPositive();
    }

    @Test
    void aCostLeavesOutContactsThatEarnLess() {
        Scenario links = new Sketch()
                .satellites("A B", "down=1")
                .stations("G", "down=1")
                .step("")
                .step("A-G")
                .step("B-G")
                .withTransition(0);

        assertThat(plan(RandomData.delivering(links, 1000, "A 0 5 5", "B 0 50 50"), "acquisition_cost 10")
                        .delivered()
                        .gbit())
                .isCloseTo(50, within(1e-6));
    }
}
