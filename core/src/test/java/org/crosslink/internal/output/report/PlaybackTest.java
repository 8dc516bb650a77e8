package org.crosslink.internal.output.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Node;
import org.crosslink.internal.model.NodeKind;
import org.crosslink.internal.model.Plan;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Sightlines;
import org.crosslink.internal.model.Timeline;
import org.crosslink.internal.model.Transitions;
import org.crosslink.internal.model.Weights;
import org.junit.jupiter.api.Test;

class PlaybackTest {
    @Test
    void terrestrialLinksChangeInTheirOwnStepWherePositionsAreThinned() throws IOException {
        Network network = new Network(
                IntStream.range(0, 1200)
                        .mapToObj(id ->
                                new Node("N" + id, id < 2 ? NodeKind.GROUND : NodeKind.SATELLITE, Map.of("down", 1)))
                        .toList(),
                null);
        Sightlines joined = new Sightlines.Builder().add(1198, 1199, 5).build();
        Scenario scenario = new Scenario(
                network,
                new Timeline(60, 1000, null),
                step -> step == 3 ? Sightlines.EMPTY : joined,
                Transitions.INSTANT,
                Weights.DEFAULT,
                step -> new double[3 * 1200]);
        Plan plan = new Plan(List.of());
        ObjectMapper mapper = new ObjectMapper();
        StringWriter text = new StringWriter();
        try (JsonGenerator json = mapper.createGenerator(text)) {
            json.writeStartObject();
            new Playback(scenario, plan, null, 100_000).writeFields(json);
        }

        // Each change is its step, the number of links, and their ends and lengths.
        Varints changes = new Varints();
        IntStream.of(0, 1, 1198, 1199, 50, 3, 0, 4, 1, 1198, 1199, 50).forEach(changes::add);
        JsonNode playback = mapper.readTree(text.toString());
        assertThat(playback.at("/tracks/stepsPerFrame").asInt()).isEqualTo(2);
        assertThat(playback.get("ground").asText()).isEqualTo(changes.base64());
    }
}
