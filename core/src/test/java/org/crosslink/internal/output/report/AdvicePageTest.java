package org.crosslink.internal.output.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import org.crosslink.internal.Sketch;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.objective.Evaluation;
import org.crosslink.internal.planning.Review;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AdvicePageTest {
    /** The station must turn from A to B, which takes 30 s, and the plan takes 40. */
    @Test
    void showsWhatNoPlanAvoidsAndWhatLiftsIt(@TempDir Path dir) throws IOException {
        Scenario scenario = new Sketch()
                .satellites("A B", "cross=1 down=1")
                .stations("<b>G", "down=1")
                .step("<b>G-A A-B")
                .step("<b>G-B A-B")
                .withTransition(30);
        Evaluation late = Plans.evaluated(
                scenario, Sketch.plan(scenario, "A B cross 0 120", "A <b>G down 0 60", "B <b>G down 100 120"));
        Evaluation reviewed = Review.brief(1).of(late, Sketch.run(1));
        Path page = Plans.page(reviewed, dir.resolve("report.html"));
        Browser.complaints();
        Browser.open(page);

        assertThat(reviewed.boundWithTransitions()).isGreaterThan(2 * reviewed.lowerBound());
        assertThat(Browser.text("#verdict [data-summary=bound_with_transitions]"))
                .isEqualTo(String.format(Locale.ROOT, "%,.1f", reviewed.boundWithTransitions()));
        assertThat(Browser.lines("#lost-time"))
                .satisfiesExactly(
                        row -> assertThat(row).startsWith("No plan can avoid this|60 s|75.0%|"),
                        row -> assertThat(row).startsWith("Not settled|20 s|25.0%|"));
        assertThat(Browser.lines("#unavoidable"))
                .singleElement()
                .asString()
                .startsWith("60 s between 0:00:00 and 0:02:00. This one loses most at 0:01:00.|")
                .contains(
                        "<b>G (1 down)",
                        "As it is, 0:00:00 to 0:02:00 loses 60 s.",
                        "One more down terminal on <b>G lifts it: nothing is lost.",
                        "A down transition of 15 s eases it: 30 s is lost.");
        assertThat(Browser.layoutFaults(page)).isEmpty();
        assertThat(Browser.complaints()).isEmpty();
    }
}
