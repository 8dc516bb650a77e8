package org.crosslink.internal.bound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.crosslink.internal.RandomScenarios;
import org.crosslink.internal.Sketch;
import org.crosslink.internal.SpinningSky;
import org.crosslink.internal.model.Light;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Node;
import org.crosslink.internal.model.NodeKind;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Sightlines;
import org.crosslink.internal.model.Timeline;
import org.crosslink.internal.model.Transitions;
import org.crosslink.internal.model.Visibility;
import org.crosslink.internal.model.Weights;
import org.crosslink.internal.objective.Evaluation;
import org.crosslink.internal.objective.latency.Criteria;
import org.crosslink.internal.objective.latency.StepBound;
import org.crosslink.internal.objective.latency.StepLinks;
import org.crosslink.internal.objective.latency.Topology;
import org.crosslink.internal.planning.Review;
import org.crosslink.internal.run.Progress;
import org.crosslink.internal.run.Run;
import org.crosslink.internal.run.Stop;
import org.crosslink.internal.run.Team;
import org.junit.jupiter.api.Test;

class TerminalBoundTest {
    private static final double ROUNDING = 1e-7;

    private static List<StepBound> raised(Scenario scenario, double effort, Run run) {
        return TerminalBound.raise(scenario, Ideals.bounds(scenario, run), effort, run);
    }

    /** The number of steps in which it is above the ideal's. */
    private static int checkAgainstBruteForce(Scenario scenario, double effort, long seed) {
        List<StepBound> bounds = raised(scenario, effort, Sketch.run(0));
        int higher = 0;
        for (int step = 0; step < bounds.size(); step++) {
            StepBound bound = bounds.get(step);
            assertThat(bound.lowerBound())
                    .as("seed %d, step %d", seed, step)
                    .isLessThanOrEqualTo(
                            RandomScenarios.bruteForce(scenario, step).score() + ROUNDING);
            higher += bound.lowerBound() > bound.ideal().floor() + ROUNDING ? 1 : 0;
        }
        return higher;
    }

    @Test
    void itHoldsUnderAnyWeightsWithSeveralTypesAndNonRelays() {
        int higher = 0;
        for (long seed = 0; seed < 1200; seed++) {
            Scenario scenario = RandomScenarios.tiny(seed)
                    .withWeights(seed % 2 == 0 ? Weights.DEFAULT : RandomScenarios.weights(seed));
            higher += checkAgainstBruteForce(
                    seed % 3 == 0 ? RandomScenarios.withNonRelays(scenario, seed) : scenario,
                    seed % 5 == 0 ? 0.002 : 2,
                    seed);
        }
        assertThat(higher).isGreaterThan(100);
    }

    @Test
    void itHoldsWithRealTerminals() {
        int higher = 0;
        for (long seed = 0; seed < 200; seed++) {
            Scenario scenario = SpinningSky.over(RandomScenarios.of(seed, 5, 2, 2), seed);
            StepOptima optima = StepOptima.within(scenario, Sketch.run(1), 1, 1);
            List<StepBound> bounds = raised(scenario, 1, Sketch.run(0));
            for (int step = 0; step < 2; step++) {
                StepBound bound = bounds.get(step);
                assertThat(bound.lowerBound()).as("seed %d", seed).isLessThanOrEqualTo(optima.score(step) + ROUNDING);
                higher += bound.lowerBound() > bound.ideal().floor() + ROUNDING ? 1 : 0;
            }
        }
        assertThat(higher).isGreaterThan(10);
    }

    /** Cuts and lost satellites would hide a false detour in a score, so this compares the detours themselves. */
    @Test
    void eachDetourHoldsAtAnyRadius() {
        int[] tight = new int[2];
        int narrowed = 0;
        for (long seed = 0; seed < 250; seed++) {
            Scenario scenario = scattered(seed, 6, 1);
            Topology ideal = Topology.of(scenario.network());
            new StepLinks(scenario, 0).loadIdeal(ideal);
            double[] least = leastDetoursMs(scenario, ideal.measure());
            SplittableRandom random = new SplittableRandom(seed);
            for (int trial = 0; trial < 8; trial++) {
                DetourGraph graph = new DetourGraph(
                        scenario.network(), scenario.visibility().at(0), ideal, random.nextInt(5, 60));
                Catchments first = Catchments.ofFirst(graph, random.nextInt(50, 600));
                Catchments next = first.ofNext(random.nextInt(20, 400));
                narrowed += 0 < next.radiusMm() && next.radiusMm() < first.radiusMm() ? 1 : 0;
                double[] provedMm = {
                    (double) FarthestDetour.leastMm(graph, first, random.nextInt(100)),
                    MeanDetour.leastMm(graph, first, next, 100)
                };
                for (int i = 0; i < 2; i++) {
                    double provedMs = provedMm[i] * Light.MS_PER_MM;
                    assertThat(provedMs).as("seed %d", seed).isLessThanOrEqualTo(least[i] + ROUNDING);
                    tight[i] += provedMs > ROUNDING && provedMs > 0.95 * least[i] ? 1 : 0;
                }
            }
        }
        assertThat(List.of(tight[0], tight[1], narrowed)).allMatch(count -> count > 50);
    }

    /** Of the farthest satellite and of the mean, each over the configurations that lose no route. */
    private static double[] leastDetoursMs(Scenario scenario, Criteria ideal) {
        StepLinks links = new StepLinks(scenario, 0);
        Topology topology = Topology.of(scenario.network());
        double[] least = {Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY};
        RandomScenarios.forEachConfiguration(scenario, 0, keys -> {
            links.reset(topology);
            Arrays.stream(keys).forEach(key -> links.addTo(topology, links.indexOf(key)));
            Criteria found = topology.measure();
            if (found.disconnected() == ideal.disconnected()) {
                least[0] = Math.min(least[0], found.maxLatencyMs() - ideal.maxLatencyMs());
                least[1] = Math.min(least[1], found.avgLatencyMs() - ideal.avgLatencyMs());
            }
        });
        return least;
    }

    /** Satellites and two stations on a plane, with few terminals. The stations may lack a terrestrial link. */
    private static Scenario scattered(long seed, int satellites, int steps) {
        SplittableRandom random = new SplittableRandom(seed);
        List<Node> nodes = new ArrayList<>();
        for (int i = 0; i < satellites + 2; i++) {
            nodes.add(
                    i < satellites
                            ? new Node("S" + i, NodeKind.SATELLITE, Map.of("cross", random.nextInt(1, 4), "down", 1))
                            : new Node("G" + i, NodeKind.GROUND, Map.of("down", random.nextInt(1, 3))));
        }
        List<Sightlines> seen = new ArrayList<>();
        for (int step = 0; step < steps; step++) {
            double[] x = random.doubles(nodes.size(), 0, 5000).toArray();
            double[] y = random.doubles(nodes.size(), 0, 5000).toArray();
            Sightlines.Builder lines = new Sightlines.Builder();
            for (int a = 0; a < nodes.size(); a++) {
                for (int b = a + 1; b < nodes.size(); b++) {
                    double km = Math.hypot(x[a] - x[b], y[a] - y[b]);
                    if (km < (a < satellites && b >= satellites ? 2200 : 3500)) {
                        lines.add(a, b, Math.rint(km));
                    }
                }
            }
            seen.add(lines.build());
        }
        return new Scenario(
                new Network(nodes, null),
                new Timeline(60, steps, null),
                Visibility.of(seen),
                Transitions.ofSeconds(0),
                Weights.DEFAULT,
                null);
    }

    /** Whichever satellite G takes, the other is at 2.5 ms in place of 1. */
    @Test
    void aStationWithOneTerminalServesOneSatellite() {
        Scenario scenario = new Sketch()
                .satellites("A B", "cross=1 down=1")
                .stations("G", "down=1")
                .step("G-A G-B A-B:1.5")
                .withTransition(0)
                .withWeights(new Weights(1000, 0, 1, 0, 0, 0));
        Run run = Sketch.run(0);
        Evaluation searched = new Evaluation(
                scenario, Sketch.plan(scenario, "A G down 0 60", "A B cross 0 60"), Ideals.bounds(scenario, run));

        Evaluation reviewed = Review.brief(1).of(searched, run);

        assertThat(searched.lowerBound()).isCloseTo(1, within(1e-6));
        assertThat(reviewed.lowerBound()).isCloseTo(2.5, within(1e-6));
        assertThat(reviewed.latency().stepsProvedOptimal()).isEqualTo(1);
    }

    /** A has two cross terminals for B, C and D, so one of them goes round by 1 ms: a quarter in the mean. */
    @Test
    void theCrossTerminalsBehindADownLinkCount() {
        Scenario scenario = new Sketch()
                .satellites("A B C D", "cross=2 down=1")
                .stations("G", "down=1")
                .step("G-A A-B A-C A-D B-C C-D B-D")
                .withTransition(0)
                .withWeights(new Weights(1000, 0, 0, 1, 0, 0));
        StepBound bound = raised(scenario, 10, Sketch.run(0)).get(0);
        assertThat(bound.lowerBound() - bound.ideal().floor()).isBetween(0.01, 0.25 + ROUNDING);
    }

    @Test
    void threadsChangeNothingAndAStopLeavesTheBoundsAsTheyWere() {
        Scenario scenario = scattered(1, 150, 5);
        List<StepBound> ideals = Ideals.bounds(scenario, Sketch.run(0));
        List<StepBound> alone = raised(scenario, 1, Sketch.run(0));
        assertThat(alone).isNotEqualTo(ideals);
        try (Team team = new Team(3)) {
            Run run = new Run(0, team, Stop.never(), Progress.SILENT);
            assertThat(raised(scenario, 1, run)).isEqualTo(alone);
            run.stop().interrupt();
            assertThat(raised(scenario, 1, run)).isEqualTo(ideals);
        }
    }
}
