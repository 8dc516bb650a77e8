package org.crosslink.internal.rules;

import static org.assertj.core.api.Assertions.assertThat;

import org.crosslink.internal.Sketch;
import org.crosslink.internal.model.Pair;
import org.crosslink.internal.model.Pins;
import org.crosslink.internal.model.Plan;
import org.crosslink.internal.model.RealTerminals;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Transitions;
import org.junit.jupiter.api.Test;

class IdlePinTest {
    @Test
    void onlyTimeInSightWithoutAContactCounts() {
        Scenario scenario = new Sketch()
                .satellites("A B C D", "cross=3")
                .step("A-B A-C A-D B-C")
                .step("A-C A-D B-C")
                .step("A-B A-C A-D B-C")
                .withTransition(0)
                .withPins(Pins.of(Pair.of(0, 1), Pair.of(0, 2), Pair.of(0, 3)));
        Plan plan = Sketch.plan(
                scenario,
                "A B cross 0 60",
                "A B cross 130 170",
                "A C cross 0 90",
                "A C cross 90 180",
                "A D cross 5 100");

        assertThat(IdlePin.find(scenario, plan))
                .containsExactly(new IdlePin(Pair.of(0, 3), 0, 85), new IdlePin(Pair.of(0, 1), 120, 20));
    }

    @Test
    void theTimeToAcquireDoesNotCount() {
        Scenario scenario = new Sketch()
                .satellites("A B C", "cross=2")
                .step("")
                .step("A-B A-C")
                .step("A-B A-C")
                .step("A-B A-C")
                .withTransition(0)
                .withRealTerminals(RealTerminals.NONE.withAcquisition(Transitions.ofSeconds(70)))
                .withPins(Pins.of(Pair.of(0, 1), Pair.of(0, 2)));

        assertThat(IdlePin.find(scenario, Sketch.plan(scenario, "A B cross 130 240", "A C cross 190 240")))
                .containsExactly(new IdlePin(Pair.of(0, 2), 130, 60));
    }
}
