package org.crosslink.internal.schema;

import static org.assertj.core.api.Assertions.assertThat;
import static org.crosslink.internal.schema.Agreement.NONSENSE;
import static org.crosslink.internal.schema.Schemas.SCENARIO;
import static org.crosslink.internal.schema.Schemas.STUDY;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.crosslink.internal.schema.Schemas.Part;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** If this fails after a change to a reader, describe the key in schemas/, and use it in one of the {@link Samples}. */
class SchemasAgreeWithReadersTest {
    private static final Part VARY = new Part(STUDY, "/properties/vary");
    private static final Part REQUIRE = new Part(STUDY, "/properties/require");

    private final Schemas schemas = new Schemas();
    private Samples samples;

    @BeforeEach
    void copySamples(@TempDir Path dir) throws IOException {
        samples = new Samples(dir);
    }

    @Test
    void theyHaveTheSameKeysAndChoices() {
        Agreement agreement = new Agreement(schemas, samples);

        Stream.concat(Samples.SCENARIOS.stream(), Samples.STUDIES.stream())
                .map(Samples::document)
                .forEach(agreement::check);
        schemas.names(VARY, "properties").forEach(key -> studyOf(key).limit(1).forEach(agreement::check));
        Samples.SCENARIOS.stream()
                .map(scenario -> study(scenario, "method", Schemas.yaml("auto")))
                .forEach(agreement::check);

        assertThat(agreement.faults()).isEmpty();
        // RequireSchemaTest has the figures.
        assertThat(agreement.unusedKeys())
                .filteredOn(key -> !key.pointer().startsWith(REQUIRE.pointer() + "/"))
                .as("keys that no sample uses")
                .isEmpty();
    }

    /** The studies that are read, of those that give a key a value that its schema offers. */
    private Stream<JsonNode> studyOf(String key) {
        List<JsonNode> values = schemas.forms(VARY.child("properties").child(key))
                .flatMap(form ->
                        Stream.concat(Stream.of(form), schemas.ofItems(form).flatMap(schemas::forms)))
                .flatMap(form -> Agreement.offered(schemas.node(form)))
                .limit(1)
                .toList();
        return Samples.SCENARIOS.stream()
                .flatMap(scenario -> values.stream().map(value -> study(scenario, key, value)))
                .filter(study -> samples.refusal(study).isEmpty());
    }

    private static JsonNode study(String scenario, String key, JsonNode value) {
        ObjectNode study = JsonNodeFactory.instance.objectNode().put("scenario", scenario);
        ObjectNode vary = study.putObject("vary");
        if (key.matches("c\\d")) {
            vary.put("method", "genetic");
        }
        vary.putArray(key).add(value);
        return study;
    }

    @Test
    void theSchemaHasAllThatAStudyCanVary() {
        List<String> forms = Agreement.listed(
                Pattern.compile("Use one of: (.*)\\.$"),
                samples.refusal(study("latency.yaml", NONSENSE, Schemas.yaml("1"))));

        List<String> keys = forms.stream().flatMap(this::keysOfForm).toList();

        assertThat(keys).contains("seed", "walker.S.planes", "links.down_optical.rate", "weights.cut_links");
        assertThat(keys).filteredOn(key -> schemas.ofKey(VARY, key).isEmpty()).isEmpty();
        assertThat(schemas.ofKey(VARY, "walker.plains")).isEmpty();
    }

    /** Fills in the capitals of a form such as links.TYPE.KEY; the last from what the readers list. */
    private Stream<String> keysOfForm(String form) {
        if (form.contains("TYPE")) {
            return Stream.of("cross", "cross_laser", "down", "down_optical")
                    .filter(type -> !form.startsWith("stations.") || type.startsWith("down"))
                    .flatMap(type -> keysOfForm(form.replace("TYPE", type)));
        }
        String named = form.replace("GROUP", "shell").replace("NAME.", "S.");
        String start = named.replaceFirst("[A-Z]+$", "");
        if (start.equals(named)) {
            return Stream.of(named);
        }
        List<String> keys = Samples.SCENARIOS.stream()
                .map(scenario -> study(scenario, start + NONSENSE, Schemas.yaml("1")))
                .flatMap(study -> Agreement.keysIn(samples.refusal(study)).stream())
                .map(key -> start + key)
                .distinct()
                // It would give all sites one name or place.
                .filter(key -> !key.matches("sites\\.(name|lat|lon)"))
                .toList();
        assertThat(keys).as(form).isNotEmpty();
        return keys.stream();
    }

    @Test
    void eachKindOfDisagreementIsFound() {
        Schemas changed = new Schemas((file, tree) -> {
            if (file.equals(SCENARIO)) {
                tree.withObject("/definitions/group/properties").remove("attitude");
                tree.withObject("/definitions/site/properties").putObject("colour");
                tree.withArray("/properties/objective/enum")
                        .removeAll()
                        .add("traffic")
                        .add("beauty");
                tree.withObject("/definitions/lat").put("maximum", 80);
                tree.withObject("/definitions/request").remove("additionalProperties");
                tree.withArray("/definitions/site/required").add("altitude_m");
                tree.withObject("/definitions/site/patternProperties")
                        .putObject("^(breadth)$")
                        .put("$ref", "#/definitions/otherSpelling");
            }
        });
        Agreement agreement = new Agreement(changed, samples);
        ObjectNode sample = (ObjectNode) Samples.document("traffic.yaml");
        sample.withObject("/sites/1").put("altitude_m", 0);

        agreement.check(sample);

        assertThat(String.join("\n", agreement.faults()))
                .contains(
                        "the reader knows 'attitude' at /satellites,",
                        "the reader knows 'delivery' at /objective,",
                        "offers \"beauty\", which is refused",
                        "/lat refuses 80.0001, which the reader takes",
                        "lets a misspelt key pass at /demand/0",
                        "requires \"altitude_m\", and the reader does not",
                        "takes 'breadth', and the reader does not");
        assertThat(agreement.unusedKeys()).contains(new Part(SCENARIO, "/definitions/site/properties/colour"));
    }
}
