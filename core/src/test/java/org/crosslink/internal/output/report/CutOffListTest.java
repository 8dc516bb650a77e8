package org.crosslink.internal.output.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.StringWriter;
import java.util.EnumSet;
import java.util.Set;
import org.crosslink.internal.RandomScenarios;
import org.crosslink.internal.objective.Evaluation;
import org.crosslink.internal.objective.latency.Cause;
import org.crosslink.internal.output.result.Summary;
import org.junit.jupiter.api.Test;

class CutOffListTest {
    private static final ObjectMapper JSON = new ObjectMapper();

    private static JsonNode cutOffs(Evaluation evaluation) throws IOException {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = JSON.createGenerator(text)) {
            json.writeStartObject();
            new CutOffList(evaluation.latency()).writeFields(json);
        }
        return JSON.readTree(text.toString());
    }

    @Test
    void listsTheLongestFirst() throws IOException {
        assertThat(cutOffs(Plans.chain())).isEqualTo(JSON.readTree("""
                {"count": 2, "anyCutOffSeconds": 70.0, "worst": [
                  {"start": 180.0, "end": 240.0, "satellites": 1, "named": [2], "causes": {"no_line_of_sight": 60.0}},
                  {"start": 90.0, "end": 100.0, "satellites": 3, "named": [0, 1, 2], "causes": {"transitions": 30.0}}]}
                """));
    }

    @Test
    void addsUpToTheSummarysTimeForEachCause() throws IOException {
        Set<Cause> seen = EnumSet.noneOf(Cause.class);
        for (int seed = 0; seed < 150; seed++) {
            Evaluation evaluation =
                    Plans.searched(seed % 30 == 0 ? RandomScenarios.of(seed, 4, 0, 3) : RandomScenarios.small(seed));
            JsonNode listed = cutOffs(evaluation).get("worst");
            double fromLengths = 0;
            for (JsonNode outage : listed) {
                fromLengths += outage.get("satellites").asInt()
                        * (outage.get("end").asDouble() - outage.get("start").asDouble());
            }
            long horizon = evaluation.scenario().timeline().horizonSeconds();
            assertThat(fromLengths).isCloseTo(evaluation.latency().mean().disconnected() * horizon, within(1e-6));
            for (Cause cause : Cause.values()) {
                double seconds = listed.findValues(Summary.label(cause)).stream()
                        .mapToDouble(JsonNode::asDouble)
                        .sum();
                assertThat(seconds)
                        .as("%s, seed %d", cause, seed)
                        .isCloseTo(evaluation.latency().cutOffTimes().satelliteSeconds(cause), within(1e-6));
                if (seconds > 0) {
                    seen.add(cause);
                }
            }
        }
        assertThat(seen).containsExactlyElementsOf(Cause.of(RandomScenarios.small(0)));
    }
}
