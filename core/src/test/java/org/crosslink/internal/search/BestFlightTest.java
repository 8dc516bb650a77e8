package org.crosslink.internal.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.crosslink.internal.RandomScenarios;
import org.crosslink.internal.Sketch;
import org.crosslink.internal.SpinningSky;
import org.crosslink.internal.model.Plan;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Transitions;
import org.crosslink.internal.rules.Rules;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BestFlightTest {
    @Property(seed = "1", tries = 100, shrinking = ShrinkingMode.OFF)
    void tinyNetworksGetTheBestPlanOverAllTerminals(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Scenario scenario = SpinningSky.flyable(
                RandomScenarios.of(seed, random.nextInt(2, 4), 1, random.nextInt(2, 4))
                        .withTransitions(Transitions.ofSeconds(15 * random.nextInt(3))),
                seed);
        Plan best = BestFlight.of(scenario);

        assertThat(Rules.check(scenario, best)).isEmpty();
        Plan plan = Shells.plan(scenario).plan();
        assertThat(Sketch.evaluate(scenario, plan).score())
                .as("%s, against %s", plan, best)
                .isLessThanOrEqualTo(Sketch.evaluate(scenario, best).score() + 1e-5);
    }

    /** In these the best plan needs a terminal that follows its target for only a part of a step. */
    @ParameterizedTest
    @ValueSource(longs = {563, 844, 1152, 1247, 1326, 1370})
    void aTerminalMayServeAPartOfAStep(long seed) {
        tinyNetworksGetTheBestPlanOverAllTerminals(seed);
    }
}
