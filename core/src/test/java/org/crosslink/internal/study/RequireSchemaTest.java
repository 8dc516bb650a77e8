package org.crosslink.internal.study;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.crosslink.internal.input.Overrides;
import org.crosslink.internal.input.scenario.ScenarioFile;
import org.crosslink.internal.schema.Samples;
import org.crosslink.internal.schema.Schemas;
import org.crosslink.internal.schema.Schemas.Part;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Holds {@code require} in schemas/study.schema.json to the figures that summaries have. */
class RequireSchemaTest {
    private static final Part REQUIRE = new Part(Schemas.STUDY, "/properties/require");

    private final Schemas schemas = new Schemas();

    @Test
    void theSchemaHasEveryFigureAndNoOther() {
        Set<String> figures = new TreeSet<>(List.of(RunSummary.TERMINALS, RunSummary.PRICE));
        for (String sample : Samples.SCENARIOS) {
            figures.addAll(KnownFigures.names(
                    ScenarioFile.read(Samples.SOURCE.resolve(sample), Overrides.NONE, warning -> {})));
        }
        // The patterns have the first part of each figure that is not described, and then take any other parts.
        Stream<String> others = schemas.names(REQUIRE, "patternProperties").stream()
                .flatMap(pattern -> Schemas.words(pattern.replace("(\\..+)?", "")));

        assertThat(figures)
                .filteredOn(figure -> !schemas.marks(study("any.yaml", figure, Schemas.yaml("yes")))
                        .isEmpty())
                .as("figures that the schema lacks")
                .isEmpty();
        assertThat(Stream.concat(schemas.names(REQUIRE, "properties").stream(), others))
                .filteredOn(name -> figures.stream().noneMatch(figure -> (figure + ".").startsWith(name + ".")))
                .as("figures that no summary has")
                .isEmpty();
    }

    @Test
    void eachExampleIsRead(@TempDir Path dir) throws IOException {
        Samples samples = new Samples(dir);
        ObjectNode study = Schemas.yaml("{scenario: [latency.yaml, delivery.yaml, throughput.yaml], prices: {}}")
                .deepCopy();
        ObjectNode require = study.putObject("require");
        schemas.node(REQUIRE.child("properties")).properties().stream()
                .filter(figure -> figure.getValue().has("examples"))
                .forEach(
                        figure -> require.set(figure.getKey(), figure.getValue().at("/examples/0")));

        assertThat(require).hasSizeGreaterThan(10);
        assertThat(samples.refusal(study)).isEmpty();
        assertThat(schemas.marks(study)).isEmpty();
    }

    private static JsonNode study(String scenario, String figure, JsonNode limit) {
        ObjectNode study = JsonNodeFactory.instance.objectNode().put("scenario", scenario);
        study.putObject("require").set(figure, limit);
        return study;
    }
}
