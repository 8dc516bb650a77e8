package org.crosslink.internal.bound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.crosslink.internal.RandomScenarios;
import org.crosslink.internal.Sketch;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Weights;
import org.crosslink.internal.objective.latency.StepBound;
import org.junit.jupiter.api.Test;

class StepOptimaTest {
    private static Scenario tiny(long seed, boolean defaultWeights) {
        return RandomScenarios.tiny(seed).withWeights(defaultWeights ? Weights.DEFAULT : RandomScenarios.weights(seed));
    }

    @Property(seed = "1", tries = 400)
    void theOptimumIsThatOfBruteForceUnderAnyWeights(@ForAll long seed, @ForAll boolean defaultWeights) {
        Scenario scenario = tiny(seed, defaultWeights);
        StepOptima optima = StepOptima.within(scenario, Sketch.run(1), 1, 1);
        for (int step = 0; step < scenario.timeline().steps(); step++) {
            double best = RandomScenarios.bruteForce(scenario, step).score();
            assertThat(optima.score(step)).isCloseTo(best, within(1e-7));
            assertThat(optima.bound(step).lowerBound()).isCloseTo(best, within(1e-7));
            assertThat(optima.bound(step).proved()).isTrue();
        }
    }

    @Property(seed = "1", tries = 400)
    void aBoundHoldsWhereTheLimitIsHit(@ForAll long seed, @ForAll boolean defaultWeights) {
        Scenario scenario = tiny(seed, defaultWeights);
        StepOptima optima = new StepOptima(scenario, Sketch.run(1), Math.floorMod(seed, 8), 1);
        for (int step = 0; step < scenario.timeline().steps(); step++) {
            double best = RandomScenarios.bruteForce(scenario, step).score();
            StepBound bound = optima.bound(step);
            assertThat(bound.ideal().floor()).isLessThanOrEqualTo(best + 1e-7);
            assertThat(bound.lowerBound()).isLessThanOrEqualTo(best + 1e-7);
            assertThat(!bound.proved() || optima.score(step) <= best + 1e-7).isTrue();
        }
    }

    @Test
    void aSmallBudgetProvesLessAndNeverClaimsMore() {
        Scenario scenario = RandomScenarios.of(5, 8, 2, 10);
        StepOptima starved = StepOptima.within(scenario, Sketch.run(1), 1e-5, 1);
        StepOptima fed = StepOptima.within(scenario, Sketch.run(1), 1, 1);
        assertThat(starved.allProved()).isFalse();
        assertThat(fed.allProved()).isTrue();
        for (int step = 0; step < 10; step++) {
            assertThat(fed.score(step)).isBetween(starved.bound(step).lowerBound(), starved.score(step));
        }
    }
}
