package org.crosslink.internal.failure;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.crosslink.internal.RandomScenarios;
import org.crosslink.internal.Sketch;
import org.crosslink.internal.model.Contact;
import org.crosslink.internal.model.Outage;
import org.crosslink.internal.model.OutageVisibility;
import org.crosslink.internal.model.Plan;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Sightlines;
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
}
