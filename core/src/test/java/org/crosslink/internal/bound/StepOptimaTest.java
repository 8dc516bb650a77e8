package org.crosslink.internal.bound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.crosslink.internal.RandomScenarios;
import org.crosslink.internal.Sketch;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Weights;
import org.crosslink.internal.objective.latency.Scorer;
import org.crosslink.internal.objective.latency.StepBound;
import org.crosslink.internal.objective.latency.StepIdeal;
import org.crosslink.internal.objective.latency.StepLinks;
import org.crosslink.internal.objective.latency.Topology;
import org.junit.jupiter.api.Test;

class StepOptimaTest {
    private static Scenario tiny(long seed, boolean defaultWeights, boolean allRelay) {
        Scenario scenario = RandomScenarios.tiny(seed)
                .withWeights(defaultWeights ? Weights.DEFAULT : RandomScenarios.weights(seed));
        return allRelay ? scenario : RandomScenarios.withNonRelays(scenario, seed);
    }

    @Property(seed = "1", tries = 800)
    void theOptimumIsThatOfBruteForceUnderAnyWeights(
            @ForAll long seed, @ForAll boolean defaultWeights, @ForAll boolean allRelay) {
        Scenario scenario = tiny(seed, defaultWeights, allRelay);
        StepOptima optima = StepOptima.within(scenario, Sketch.run(1), 1, 1);
        for (int step = 0; step < scenario.timeline().steps(); step++) {
            double best = RandomScenarios.bruteForce(scenario, step).score();
            assertThat(optima.score(step)).isCloseTo(best, within(1e-7));
            assertThat(optima.bound(step).lowerBound()).isCloseTo(best, within(1e-7));
            assertThat(optima.bound(step).proved()).isTrue();
        }
    }

    @Property(seed = "1", tries = 800)
    void aBoundHoldsWhereTheLimitIsHit(@ForAll long seed, @ForAll boolean defaultWeights, @ForAll boolean allRelay) {
        Scenario scenario = tiny(seed, defaultWeights, allRelay);
        StepOptima optima = new StepOptima(scenario, Sketch.run(1), Math.floorMod(seed, 8), 1);
        for (int step = 0; step < scenario.timeline().steps(); step++) {
            double best = RandomScenarios.bruteForce(scenario, step).score();
            StepBound bound = optima.bound(step);
            assertThat(bound.ideal().floor()).isLessThanOrEqualTo(best + 1e-7);
            assertThat(bound.lowerBound()).isLessThanOrEqualTo(best + 1e-7);
            assertThat(!bound.proved() || optima.score(step) <= best + 1e-7).isTrue();
        }
    }

    /**
     * Dropping the long link costs B its route, but no component, since B still hangs on N.
     *
     * <pre>
     * G - N - B
     *  `-----'
     * </pre>
     */
    @Test
    void theFloorAllowsForARouteLostWithoutASplit() {
        Scenario scenario = new Sketch()
                .satellites("B", "cross=1 down=1")
                .nonRelays("N", "cross=1 down=1")
                .stations("G", "down=2")
                .step("G-N N-B G-B:100")
                .withTransition(0)
                .withWeights(new Weights(1, 1000, 1, 0, 0, 0));

        StepOptima optima = StepOptima.within(scenario, Sketch.run(1), 1, 1);

        assertThat(optima.score(0)).isCloseTo(1 + 1000 + 1, within(1e-6));
        assertThat(optima.bound(0).ideal().floor()).isLessThanOrEqualTo(optima.score(0));
    }

    /** The ways to B through A and through R are equally long, and C is seen only by A. */
    @Test
    void noRouteRunsThroughASatelliteThatDoesNotRelay() {
        Scenario scenario = new Sketch()
                .nonRelays("A", "cross=2 down=1")
                .satellites("B C R", "cross=2 down=1")
                .stations("G", "down=2")
                .step("G-A G-R A-B R-B A-C")
                .withTransition(0);
        Network network = scenario.network();
        Topology topology = Topology.of(network);
        StepIdeal ideal = StepIdeal.of(
                network, new Scorer(Weights.DEFAULT), scenario.visibility().at(0), topology);
        RouteTree tree = new RouteTree(network);
        tree.prepare(new StepLinks(scenario, 0));
        tree.grow(topology, link -> true);

        assertThat(tree.parent(network.id("B"))).isEqualTo(network.id("R"));
        assertThat(ideal.outOfSight()).containsExactly(network.id("C"));
        assertThat(ideal.criteria().components()).isEqualTo(1);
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
