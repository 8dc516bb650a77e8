package org.crosslink.internal.search.genetic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.StringJoiner;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.crosslink.internal.RandomScenarios;
import org.crosslink.internal.Sketch;
import org.crosslink.internal.model.Link;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Pair;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Weights;
import org.crosslink.internal.objective.Evaluation;
import org.crosslink.internal.objective.latency.Cause;
import org.crosslink.internal.objective.latency.StepLinks;
import org.crosslink.internal.search.Planner;
import org.junit.jupiter.api.Test;

/** The report's own checks and figures. The graphs are ours, drawn to have what its text says of each figure. */
class ReportExamplesTest {
    /** Chapter 4: six nodes that all see each other, and the best of their 2^15 subgraphs. */
    @Property(seed = "1", tries = 25)
    void findsTheBruteForceOptimumOfSixNodes(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        StringJoiner pairs = new StringJoiner(" ");
        for (int a = 1; a <= 6; a++) {
            for (int b = a + 1; b <= 6; b++) {
                pairs.add(a + "-" + b + ":" + random.nextInt(5, 60));
            }
        }
        Scenario scenario = new Sketch()
                .stations("1", "down=2")
                .satellites("2 3 4 5 6", "down=1 cross=" + random.nextInt(2, 4))
                .step(pairs.toString())
                .withTransition(0);
        assertThat(new StepLinks(scenario, 0).size()).isEqualTo(15);
        assertThat(plan(scenario).score())
                .isCloseTo(RandomScenarios.bruteForce(scenario, 0).score(), within(1e-9));
    }

    /**
     * Nodes 4 and 5 each see four others and have three terminals. Only the link between them joins the halves.
     *
     * <pre>
     *   G - 1 \       / 6
     *       2 - 4 - 5 - 7      1 - 2 - 3 and 6 - 7 - 8 see each other too.
     *       3 /       \ 8
     * </pre>
     */
    @Test
    void figure34TheBestConfigurationsShareTheCriticalLink() {
        Scenario scenario = new Sketch()
                .stations("G", "down=1")
                .satellites("1 2 3 4 5 6 7 8", "cross=3 down=1")
                .step("G-1 1-2 2-3 1-4 2-4 3-4 4-5:9 5-6 5-7 5-8 6-7 7-8")
                .withTransition(0);
        assertThat(commonToTheBestThree(scenario)).contains("4-5").hasSizeLessThan(10);
        assertThat(plan(scenario).latency().mean().disconnected()).isZero();
    }

    /**
     * Node 8 is the farthest, by the one shortest path 1 - 2 - 5 - 8.
     *
     * <pre>
     *         3 - 6
     *        / \ / \
     *   1 - 2 - 5 - 8
     *        \ / \ /
     *         4 - 7
     * </pre>
     */
    @Test
    void figure35TheBestConfigurationsShareTheShortestPathToTheFarthestNode() {
        Scenario scenario = new Sketch()
                .stations("1", "down=1")
                .satellites("2 3 4 5 6 7 8", "cross=3 down=1")
                .step("1-2 2-5:4 5-8:4 2-3:3 2-4:3 3-5:3 4-5:3 3-6:4 4-7:4 5-6:3 5-7:3 6-8:3 7-8:3")
                .withTransition(0);
        assertThat(commonToTheBestThree(scenario)).contains("2-1", "2-5", "5-8").hasSizeLessThan(11);
        assertThat(plan(scenario).latency().mean().maxLatencyMs()).isCloseTo(9, within(1e-9));
    }

    /**
     * Both configurations are connected, but what they share is not.
     *
     * <pre>
     *   time 1: G - A - B - C     time 2: G - A - C - B     in between: G - A   B - C
     * </pre>
     */
    @Test
    void figure36ATransitionKeepsOnlyTheSharedLinks() {
        Scenario scenario = new Sketch()
                .stations("G", "down=1")
                .satellites("A B C", "cross=2 down=1")
                .step("G-A A-B B-C")
                .step("G-A A-C B-C")
                .withTransition(20);
        Evaluation evaluation = plan(scenario);
        assertThat(evaluation.plan())
                .isEqualTo(Sketch.plan(
                        scenario, "A G down 0 120", "B C cross 0 120", "A B cross 0 40", "A C cross 60 120"));
        assertThat(evaluation.latency().atStepStarts().atMaxConnectivity()).isEqualTo(2);

        double chain = 1000 + 20 * 3 + 10 * 2 + 2 * 3 + 2;
        double shared = 100_000 * 2 + 1000 * 2 + 20 + 10 + 2 * 2;
        assertThat(evaluation.steps().get(0).mean().score(Weights.DEFAULT))
                .isCloseTo(chain * 40 / 60 + shared * 20 / 60, within(1e-6));
    }

    /** A star: satellite 2 alone sees the station and the three others, and has two cross terminals. */
    @Test
    void figure41IdealConnectivityCanBeOutOfReach() {
        Scenario scenario = new Sketch()
                .stations("1", "down=1")
                .satellites("2 3 4 5", "cross=2 down=1")
                .step("1-2 2-3 2-4 2-5")
                .withTransition(0);
        Evaluation evaluation = plan(scenario);
        assertThat(evaluation.latency().ideal().disconnected()).isZero();
        assertThat(evaluation.latency().mean().disconnected()).isEqualTo(1);
        assertThat(evaluation.latency().cutOffTimes().satelliteSeconds(Cause.TOO_FEW_TERMINALS))
                .isEqualTo(60);
        assertThat(evaluation.score())
                .isCloseTo(RandomScenarios.bruteForce(scenario, 0).score(), within(1e-9));
    }

    /** Satellite 5 is 4 away in the ideal, but satellite 2 needs its two terminals for 3 and 4. */
    @Test
    void figure42IdealLatencyCanBeOutOfReach() {
        Scenario scenario = new Sketch()
                .stations("1", "down=1")
                .satellites("2 3 4 5", "cross=2 down=1")
                .step("1-2 2-3:2 2-4:2 2-5:3 4-5:2")
                .withTransition(0);
        Evaluation evaluation = plan(scenario);
        assertThat(evaluation.latency().ideal().maxLatencyMs()).isCloseTo(4, within(1e-9));
        assertThat(evaluation.latency().mean().maxLatencyMs()).isCloseTo(5, within(1e-9));
        assertThat(evaluation.latency().mean().disconnected()).isZero();
        assertThat(evaluation.score())
                .isCloseTo(RandomScenarios.bruteForce(scenario, 0).score(), within(1e-9));
    }

    private static Evaluation plan(Scenario scenario) {
        return Planner.plan(scenario, new GeneticMethod(GeneticOptions.REPORT), Sketch.run(1));
    }

    private static List<String> commonToTheBestThree(Scenario scenario) {
        List<Configuration> best = new GeneticSearch(scenario, GeneticOptions.REPORT, Sketch.run(1))
                .search(0, new StepLinks(scenario, 0), List.of());
        Network network = scenario.network();
        return Arrays.stream(best.get(0)
                        .intersect(best.get(1))
                        .intersect(best.get(2))
                        .keys())
                .mapToInt(Link::pair)
                .mapToObj(pair -> network.name(Pair.low(pair)) + "-" + network.name(Pair.high(pair)))
                .toList();
    }
}
