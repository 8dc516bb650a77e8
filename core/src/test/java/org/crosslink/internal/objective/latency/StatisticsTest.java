package org.crosslink.internal.objective.latency;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.crosslink.internal.Sketch;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.objective.Evaluation;
import org.crosslink.internal.output.result.StatisticsText;
import org.junit.jupiter.api.Test;

class StatisticsTest {
    private static final Criteria IDEAL = new Criteria(0, 1, 100, 50, 0, 0);

    @Test
    void comparesLatencyOnlyAtTheIdealsConnectivity() {
        Statistics statistics = new Statistics();
        statistics.add(IDEAL, IDEAL, 1);
        statistics.add(new Criteria(0, 2, 105, 60, 0, 0), IDEAL, 3);
        statistics.add(new Criteria(1, 2, 900, 900, 0, 0), IDEAL, 6);

        assertThat(statistics.total()).isEqualTo(10);
        assertThat(statistics.atMaxConnectivity()).isEqualTo(4);
        assertThat(statistics.atMinComponents()).isEqualTo(1);
        assertThat(figures(statistics.maxLatency())).containsExactly(3.75, 3.75, 5, 5, 1, 1, 4, 4);
        assertThat(figures(statistics.avgLatency())).containsExactly(7.5, 15, 10, 20, 1, 1, 1, 1);
    }

    @Test
    void hasNoDifferencesIfConnectivityIsNeverIdeal() {
        Statistics statistics = new Statistics();
        statistics.add(new Criteria(1, 2, 10, 10, 0, 0), IDEAL, 1);
        assertThat(statistics.maxLatency().averageDifferenceMs()).isNaN();
        assertThat(statistics.maxLatency().maximumDifferencePercent()).isNaN();
        assertThat(statistics.maxLatency().within(10)).isZero();
    }

    @Test
    void aStepThatReachesNobodyIsAtItsIdeal() {
        Criteria nobody = new Criteria(9, 2, 0, 0, 0, 0);
        Statistics statistics = new Statistics();
        statistics.add(nobody, nobody, 1);
        assertThat(figures(statistics.avgLatency())).containsExactly(0, 0, 0, 0, 1, 1, 1, 1);
    }

    @Test
    void onlyTheTimeWeightedFiguresSeeAShortTransition() {
        Scenario scenario = new Sketch()
                .satellites("A", "down=1")
                .stations("G", "down=1")
                .step("G-A:3")
                .step("G-A:3")
                .withTransition(30);
        Evaluation evaluation = Sketch.evaluate(scenario, Sketch.plan(scenario, "A G down 0 30", "A G down 60 120"));

        assertThat(evaluation.latency().atStepStarts().atMaxConnectivity()).isEqualTo(2);
        assertThat(evaluation.timeAtIdealConnectivity()).isEqualTo(0.75);
        assertThat(evaluation.latency().idealScore()).isCloseTo(1000 + 20 * 3 + 10 * 3 + 2, within(1e-9));
        assertThat(evaluation.score()).isCloseTo(0.75 * 1092 + 0.25 * 102_000, within(1e-9));
        assertThat(StatisticsText.of(evaluation.latency()))
                .containsPattern("At maximum connectivity +2 \\(100.0%\\) +75.0%\n")
                .containsPattern("Average difference \\(ms\\) +0.00 +0.00\n");
    }

    private static double[] figures(LatencyGap gap) {
        return new double[] {
            gap.averageDifferenceMs(),
            gap.averageDifferencePercent(),
            gap.maximumDifferenceMs(),
            gap.maximumDifferencePercent(),
            gap.within(0),
            gap.within(1),
            gap.within(5),
            gap.within(10)
        };
    }
}
