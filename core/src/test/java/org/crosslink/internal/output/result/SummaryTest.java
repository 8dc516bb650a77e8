package org.crosslink.internal.output.result;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.StringWriter;
import java.util.Map;
import org.crosslink.internal.Sketch;
import org.crosslink.internal.model.AcquisitionCaps;
import org.crosslink.internal.model.Pair;
import org.crosslink.internal.model.Pins;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.objective.Evaluation;
import org.junit.jupiter.api.Test;

/** What the summary says of acquisitions, and of the options that explain a figure. */
class SummaryTest {
    private final Scenario scenario = new Sketch()
            .satellites("A B", "cross=1 down=1")
            .stations("G", "down=1")
            .step("A-B A-G")
            .step("A-B A-G")
            .withTransition(0);

    /** B is cut off for a minute. Each cross terminal acquires once in two minutes. */
    private static Evaluation late(Scenario problem) {
        return Sketch.evaluate(problem, Sketch.plan(problem, "A G down 0 120", "A B cross 60 120"));
    }

    private static String text(Evaluation evaluation, Json run) {
        return String.join("\n", SummaryText.of(evaluation, run));
    }

    private static JsonNode json(Evaluation evaluation, Json run) throws IOException {
        StringWriter text = new StringWriter();
        Summary.of(evaluation, run).writeTo(text);
        return new ObjectMapper().readTree(text.toString());
    }

    private static Json by(String method) {
        return new Json().put("method", method);
    }

    private Scenario capped(double perHour) {
        return scenario.withCaps(AcquisitionCaps.of(Map.of("cross", perHour)));
    }

    @Test
    void manyAcquisitionsWithoutACapNameTheOption() throws IOException {
        assertThat(text(late(scenario), by("anneal")))
                .contains("Acquisitions  cross 30.00, down 0.00 per terminal per hour", "--max-acquisitions cross=");
        assertThat(json(late(scenario), by("anneal")).get("acquisitions_per_terminal_hour"))
                .hasToString("{\"cross\":30,\"down\":0}");

        Evaluation calm = Sketch.evaluate(scenario, Sketch.plan(scenario, "A G down 60 120", "A B cross 0 120"));
        assertThat(text(calm, by("anneal"))).contains("cross 0.00, down 20.00").doesNotContain("--max-acquisitions");
    }

    @Test
    void aCapThatHoldsIsOnlyShown() throws IOException {
        assertThat(text(late(capped(30)), by("anneal")))
                .contains("cross 30.00 (cap 30)")
                .doesNotContain("above", "--max-acquisitions");
        JsonNode summary = json(late(capped(30)), by("anneal"));
        assertThat(summary.at("/problem/max_acquisitions_per_hour")).hasToString("{\"cross\":30}");
        assertThat(summary.get("acquisition_caps_exceeded")).isEmpty();
    }

    @Test
    void anExcessIsGivenWithItsReason() throws IOException {
        Evaluation over = late(capped(29.5));

        assertThat(json(over, by("anneal")).get("acquisition_caps_exceeded"))
                .hasToString(
                        "[{\"type\":\"cross\",\"cap\":29.5,\"excess\":0.5,\"reason\":\"to keep satellites connected\"}]");
        assertThat(text(over, by("anneal"))).endsWith("cross is 0.5 above its cap, to keep satellites connected");
        assertThat(text(over, by("grid"))).endsWith("since the grid method follows no cap");
        assertThat(text(over, by("anneal").put("replanned_from_step", 1))).endsWith("or in the past that was kept");
        assertThat(text(over, new Json())).endsWith("cross is 0.5 above its cap");
        assertThat(text(late(capped(29.5).withPins(Pins.of(Pair.of(0, 1)))), by("anneal")))
                .endsWith("or pinned links up");
    }

    @Test
    void aLeastContactIsNamedAmongTheCauses() throws IOException {
        Json byType = by("anneal").put("min_contact_s", Map.of("down", 600.0));

        assertThat(text(late(scenario), byType)).contains("B: 60 s to --min-contact, transitions");
        assertThat(json(late(scenario), byType).at("/run/min_contact_s/down").asDouble())
                .isEqualTo(600);
        assertThat(text(late(scenario), by("anneal").put("min_contact_s", 600.0)))
                .contains("to --min-contact");
        assertThat(text(late(scenario), by("anneal").put("min_contact_s", 0.0)))
                .contains("B: 60 s to transitions")
                .doesNotContain("--min-contact");
    }
}
