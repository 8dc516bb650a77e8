package org.crosslink.internal.rules;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.crosslink.internal.RandomScenarios;
import org.crosslink.internal.Sketch;
import org.crosslink.internal.model.Contact;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Plan;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Transitions;
import org.junit.jupiter.api.Test;

class StretchingTest {
    /** G's two terminals are alike, so C may take the one that B leaves, and does not wait for A's. */
    @Test
    void contactsGrowUntilATerminalOrTheLineOfSightStopsThem() {
        Scenario scenario = new Sketch()
                .satellites("A B C D", "down=1")
                .stations("G", "down=2")
                .step("G-A G-B G-C")
                .step("G-A G-B G-C")
                .step("G-C G-D")
                .step("G-C")
                .withTransition(10);
        Plan plan = Sketch.plan(scenario, "G A down 5 100", "G B down 20 30", "G C down 115 200", "G D down 150 160");

        assertThat(Stretching.stretch(scenario, plan))
                .isEqualTo(Sketch.plan(
                        scenario, "G A down 0 110", "G B down 0 30", "G C down 40 240", "G D down 120 180"));
    }

    @Property(tries = 200)
    void aLegalPlanStaysLegalAndLosesNoTime(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Scenario scenario = RandomScenarios.of(seed, random.nextInt(2, 6), 2, 5)
                .withTransitions(Transitions.ofSeconds(random.nextInt(70_000) / 1000.0));
        Plan plan = randomPlan(scenario, random);

        Plan stretched = Stretching.stretch(scenario, plan);

        assertThat(Rules.check(scenario, stretched)).isEmpty();
        assertThat(stretched.contacts()).hasSameSizeAs(plan.contacts());
        for (Contact before : plan.contacts()) {
            assertThat(stretched.contacts())
                    .anyMatch(after -> after.link() == before.link()
                            && after.startSeconds() <= before.startSeconds()
                            && after.endSeconds() >= before.endSeconds());
        }
    }

    private static Plan randomPlan(Scenario scenario, SplittableRandom random) {
        Network network = scenario.network();
        List<Contact> contacts = new ArrayList<>();
        for (int tries = 0; tries < 300 && !network.types().isEmpty(); tries++) {
            long start = random.nextLong(1000 * scenario.timeline().horizonSeconds());
            contacts.add(new Contact(
                    random.nextInt(network.linkable()),
                    random.nextInt(network.linkable()),
                    random.nextInt(network.types().size()),
                    start / 1000.0,
                    (start + random.nextInt(1, 50_000)) / 1000.0));
            if (!Rules.check(scenario, new Plan(contacts)).isEmpty()) {
                contacts.remove(contacts.size() - 1);
            }
        }
        return new Plan(contacts);
    }
}
