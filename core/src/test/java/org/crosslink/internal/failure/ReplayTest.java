package org.crosslink.internal.failure;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.crosslink.internal.RandomScenarios;
import org.crosslink.internal.Sketch;
import org.crosslink.internal.SpinningSky;
import org.crosslink.internal.model.Contact;
import org.crosslink.internal.model.Outage;
import org.crosslink.internal.model.OutageVisibility;
import org.crosslink.internal.model.Plan;
import org.crosslink.internal.model.RealTerminals;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Sightlines;
import org.crosslink.internal.model.Transitions;
import org.crosslink.internal.rules.Rules;
import org.junit.jupiter.api.Test;

class ReplayTest {
    @Test
    void aLinkComesBackOneTransitionAfterAnOutage() {
        Sketch sketch = new Sketch().satellites("A B C", "cross=2").stations("G", "down=1");
        for (int step = 0; step < 5; step++) {
            sketch.step("A-B A-C B-C");
        }
        Scenario scenario = OutageVisibility.add(
                sketch.withTransition(20), List.of(new Outage(0, Outage.ANY, Sightlines.ALL_TYPES, 1, 3)));
        Plan plan = Sketch.plan(scenario, "A B cross 0 300", "A C cross 70 190", "B C cross 0 300");

        assertThat(Replay.of(scenario, plan))
                .isEqualTo(Sketch.plan(scenario, "A B cross 0 60", "A B cross 200 300", "B C cross 0 300"));
    }

    @Property(tries = 200)
    void whatIsLeftIsLegalAndKeepsEveryUntouchedContact(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Scenario clear = RandomScenarios.small(seed);
        Scenario scenario = RandomOutages.add(clear, random);
        Plan plan = RandomOutages.plan(clear, random);

        Plan left = Replay.of(scenario, plan);

        assertThat(Rules.check(scenario, left)).isEmpty();
        for (Contact contact : plan.contacts()) {
            assertThat(left.contacts().contains(contact))
                    .isEqualTo(Rules.check(scenario, new Plan(List.of(contact))).isEmpty());
        }
    }

    /** A has one terminal, which slews 1 degree a second. It sees C at 0, and B moving from 0 at a steady rate. */
    private static Scenario withSlowSlew(double degPerSecondOfB, Outage outage) {
        Sketch sketch = new Sketch().satellites("A B C", "cross=1");
        for (int step = 0; step < 10; step++) {
            sketch.step("A-B A-C");
        }
        Scenario plain = sketch.withTransition(5);
        SpinningSky sky =
                new SpinningSky(plain.network(), (node, other) -> 0, (node, other) -> other == 1 ? degPerSecondOfB : 0);
        return OutageVisibility.add(
                plain.withRealTerminals(RealTerminals.NONE
                        .withPointing(sky)
                        .withAcquisition(Transitions.ofSeconds(10))
                        .withSlews(Map.of("cross", 1.0))),
                List.of(outage));
    }

    private static void assertReplay(Scenario scenario, List<String> planned, String... left) {
        Rules.Verdict given =
                Rules.judge(OutageVisibility.without(scenario), Sketch.plan(scenario, planned.toArray(String[]::new)));
        assertThat(given.violations()).isEmpty();
        List<Contact> expected = Sketch.plan(scenario, left).contacts();

        List<Contact> flown = Replay.of(scenario, given.plan()).contacts();

        assertThat(flown).hasSameSizeAs(expected);
        for (int i = 0; i < flown.size(); i++) {
            Contact want = expected.get(i);
            // A slew is rounded up to a millisecond.
            assertThat(flown.get(i).startMillis()).isBetween(want.startMillis(), want.startMillis() + 2);
            assertThat(flown.get(i).during(want.startSeconds(), flown.get(i).endSeconds()))
                    .isEqualTo(want.withTerminals(0, 0));
        }
    }

    /** From 120 s it waits 5 s and then chases B, which is 32.5 degrees ahead, at twice its speed. */
    @Test
    void afterAnOutageARealTerminalCatchesUpAndAcquires() {
        Scenario scenario = withSlowSlew(0.5, new Outage(1, Outage.ANY, Sightlines.ALL_TYPES, 1, 2));

        assertReplay(scenario, List.of("A B cross 0 600"), "A B cross 0 60", "A B cross 200 600");
    }

    @Test
    void anOutageOfOnlyTheAcquisitionDelaysTheContact() {
        Scenario scenario = withSlowSlew(0.5, new Outage(1, Outage.ANY, Sightlines.ALL_TYPES, 1, 2));

        assertReplay(scenario, List.of("A B cross 122 600"), "A B cross 130 600");
        assertReplay(scenario, List.of("A B cross 130 600"), "A B cross 130 600");
    }

    /** B would have led the terminal all the way round to C, but leaves it 120 degrees short. */
    @Test
    void aCutCanDelayTheNextContactOfTheSameTerminal() {
        Scenario scenario = withSlowSlew(2, new Outage(1, Outage.ANY, Sightlines.ALL_TYPES, 2, 3));

        assertReplay(scenario, List.of("A B cross 0 180", "A C cross 196 600"), "A B cross 0 120", "A C cross 255 600");
    }

    @Property(seed = "1", tries = 200)
    void withRealTerminalsWhatIsLeftIsLegalAndKeepsItsTerminals(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Scenario clear = SpinningSky.over(RandomScenarios.small(seed), seed);
        Scenario scenario = RandomOutages.add(clear, random);
        Plan plan = Rules.withTerminals(clear, RandomOutages.plan(clear, random));

        Plan left = Replay.of(scenario, plan);

        assertThat(Rules.check(scenario, left)).isEmpty();
        assertThat(left.contacts())
                .allMatch(piece -> plan.contacts().stream()
                        .anyMatch(whole -> whole.isUpAt(piece.startSeconds())
                                && piece.endSeconds() <= whole.endSeconds()
                                && piece.during(whole.startSeconds(), whole.endSeconds())
                                        .equals(whole)));
        assertThat(Replay.of(scenario, left)).isEqualTo(left);
        assertThat(Replay.of(clear, plan)).isEqualTo(plan);
    }
}
