package org.crosslink.internal.objective.latency;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.crosslink.internal.RandomScenarios;
import org.crosslink.internal.Sketch;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.objective.Evaluation;
import org.crosslink.internal.search.Planner;
import org.crosslink.internal.search.genetic.GeneticMethod;
import org.crosslink.internal.search.genetic.GeneticOptions;
import org.junit.jupiter.api.Test;

class CutOffTimesTest {
    /**
     * <pre>
     *   G --- A --- B      A has one cross terminal, for B or for C.
     *         | \          D has no cross terminal.
     *         C  D   E     E sees nobody.
     * </pre>
     */
    @Test
    void tellsTheFourCausesApart() {
        Scenario scenario = new Sketch()
                .satellites("A B C E", "cross=1 down=1")
                .satellites("D", "down=1")
                .stations("G", "down=1")
                .step("G-A A-B A-C A-D")
                .withTransition(0);
        CutOffTimes cutOffTimes = Sketch.evaluate(scenario, Sketch.plan(scenario, "A G down 0 60", "A B cross 0 40"))
                .latency()
                .cutOffTimes();

        // In the last 20 s, B and C are both lost where one had to be, so each takes half of each cause.
        Network network = scenario.network();
        assertThat(cutOffTimes.seconds(network.id("A"))).isZero();
        assertThat(byCause(cutOffTimes, network.id("B"))).containsExactly(0, 0, 10, 10);
        assertThat(byCause(cutOffTimes, network.id("C"))).containsExactly(0, 0, 50, 10);
        assertThat(byCause(cutOffTimes, network.id("D"))).containsExactly(0, 60, 0, 0);
        assertThat(byCause(cutOffTimes, network.id("E"))).containsExactly(60, 0, 0, 0);
    }

    @Test
    void aCutOffKeepsItsOwnCauseInALargeNetwork() {
        // The ideal reaches only A, which the plan leaves out for the last 20 s.
        String unseen = IntStream.range(0, 600).mapToObj(i -> "U" + i).collect(Collectors.joining(" "));
        Scenario scenario = new Sketch()
                .satellites("A " + unseen, "down=1")
                .stations("G", "down=1")
                .step("G-A")
                .withTransition(0);
        CutOffLog log = Sketch.evaluate(scenario, Sketch.plan(scenario, "A G down 0 40"))
                .latency()
                .cutOffTimes()
                .log();

        assertThat(log.worst())
                .containsExactly(
                        new CutOff(0, 60, 600, List.of(1, 2, 3, 4, 5, 6), Map.of(Cause.NO_LINE_OF_SIGHT, 36_000.0)),
                        new CutOff(40, 60, 1, List.of(0), Map.of(Cause.TRANSITIONS, 20.0)));
        assertThat(log.anyCutOffSeconds()).isEqualTo(60);
    }

    @Property(seed = "1", tries = 100)
    void causesAddUpToTheFirstCriterion(@ForAll long seed) {
        Scenario scenario = RandomScenarios.small(seed);
        Evaluation evaluation =
                Planner.plan(scenario, new GeneticMethod(new GeneticOptions(4, 2, 2, 1, 1)), Sketch.run(seed));
        double[] lost = Arrays.stream(Cause.values())
                .mapToDouble(evaluation.latency().cutOffTimes()::satelliteSeconds)
                .toArray();
        assertThat(Arrays.stream(lost).min().orElseThrow()).isNotNegative();
        assertThat(Arrays.stream(lost).sum() / (double) scenario.timeline().horizonSeconds())
                .isCloseTo(evaluation.latency().mean().disconnected(), within(1e-9));
    }

    private static double[] byCause(CutOffTimes cutOffTimes, int satellite) {
        return Stream.of(Cause.NO_LINE_OF_SIGHT, Cause.NO_SHARED_TYPE, Cause.TOO_FEW_TERMINALS, Cause.TRANSITIONS)
                .mapToDouble(cause -> cutOffTimes.seconds(satellite, cause))
                .toArray();
    }
}
