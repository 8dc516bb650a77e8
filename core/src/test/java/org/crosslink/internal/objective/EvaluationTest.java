package org.crosslink.internal.objective;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.crosslink.internal.Sketch;
import org.crosslink.internal.model.Demand;
import org.crosslink.internal.model.Flow;
import org.crosslink.internal.model.Scenario;
import org.junit.jupiter.api.Test;

class EvaluationTest {
    /** Nothing sees C, and B goes without its link for a quarter of the time. */
    @Test
    void theShortfallInSatellitesLeavesOutThoseThatNoPlanReaches() {
        Scenario scenario = new Sketch()
                .satellites("A B C", "cross=1 down=1")
                .stations("G", "down=1")
                .step("G-A A-B")
                .withTransition(0);

        assertThat(Sketch.evaluate(scenario, Sketch.plan(scenario, "G A down 0 60", "A B cross 0 45"))
                        .shortfall())
                .isEqualTo(0.25);
        assertThat(Sketch.evaluate(scenario, Sketch.plan(scenario, "G A down 0 60", "A B cross 0 60"))
                        .shortfall())
                .isZero();
    }

    /** Z sees nothing, so half of the demand cannot be served. The rest is, for three quarters of the time. */
    @Test
    void withADemandTheShortfallIsInDemandAndTheScoreIsPhi() {
        Demand demand = new Demand(List.of(new Flow(2, 3, 1, 299.792458), new Flow(2, 4, 1, 500)));
        Scenario scenario = new Sketch()
                .satellites("A B", "cross=1")
                .sites("X Y Z")
                .step("X-A A-B B-Y")
                .withTransition(0)
                .withDemand(demand);

        Evaluation evaluation = Sketch.evaluate(scenario, Sketch.plan(scenario, "A B cross 0 45"));

        assertThat(evaluation.shortfall()).isCloseTo(0.125, within(1e-12));
        assertThat(evaluation.score()).isCloseTo(demand.phi(3, 3), within(1e-6));
    }
}
