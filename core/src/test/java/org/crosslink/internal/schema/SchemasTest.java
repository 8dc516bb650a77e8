package org.crosslink.internal.schema;

import static org.assertj.core.api.Assertions.assertThat;
import static org.crosslink.internal.schema.Schemas.SCENARIO;
import static org.crosslink.internal.schema.Schemas.STUDY;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.crosslink.internal.schema.Schemas.Part;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The schemas as an editor meets them. */
class SchemasTest {
    private static final Schemas SCHEMAS = new Schemas();
    private static final Pattern YAML_BLOCK = Pattern.compile("(?s)```ya?ml\\R(.*?)```");

    @ParameterizedTest
    @ValueSource(strings = {SCENARIO, STUDY})
    void eachIsOfDraft7AndNamesNoHost(String file) {
        JsonNode root = SCHEMAS.node(new Part(file, ""));

        assertThat(SCHEMAS.ownFaults(file)).isEmpty();
        assertThat(root.findValues("$id")).isEmpty();
        assertThat(root.findValuesAsText("$ref")).allMatch(ref -> ref.matches("(" + SCENARIO + ")?#/.*"));
    }

    /** Draft 7 ignores all that stands beside a reference. */
    @Test
    void everyReferenceStandsAloneAndLeadsSomewhere() {
        assertThat(SCHEMAS.all().filter(part -> SCHEMAS.node(part).has("$ref")))
                .allMatch(part -> SCHEMAS.node(part).size() == 1)
                .allMatch(part -> SCHEMAS.node(SCHEMAS.resolved(part)).isObject());
    }

    @Test
    void everyKeyIsDescribedWithItsUnitAndDefault() {
        assertThat(SCHEMAS.keys()).allSatisfy(key -> {
            JsonNode schema = SCHEMAS.node(SCHEMAS.resolved(key));
            String description = schema.path("description").asText();

            assertThat(description).as("%s", key).endsWith(".");
            if (schema.has("default")) {
                assertThat(description)
                        .contains("Default: " + schema.get("default").asText());
            }
            if (key.pointer().matches(".*_(km|deg|deg_s)")) {
                assertThat(description).contains(key.pointer().endsWith("km") ? "in km" : "in degrees");
            }
        });
    }

    /** A list of values has no description but its own, so a study repeats the scenario's. */
    @Test
    void aVariedKeyIsDescribedAsInAScenario() {
        Part vary = new Part(STUDY, "/properties/vary");
        List<Part> repeated = new ArrayList<>();
        for (String name : SCHEMAS.names(vary, "properties")) {
            Part key = vary.child("properties").child(name);
            SCHEMAS.forms(key)
                    .flatMap(SCHEMAS::ofItems)
                    .map(SCHEMAS::resolved)
                    .filter(target -> SCHEMAS.node(target).has("description"))
                    .forEach(target -> {
                        repeated.add(target);
                        assertThat(SCHEMAS.node(key).get("description").asText())
                                .endsWith(SCHEMAS.node(target)
                                        .get("description")
                                        .asText()
                                        .replaceFirst(" (Default|Required)\\b.*", ""));
                    });
        }
        assertThat(repeated).hasSizeGreaterThan(50);
    }

    @ParameterizedTest
    @ValueSource(strings = {"../examples", "src/main/resources/org/crosslink/internal/cli/starters"})
    void everyFileThatIsShippedIsAccepted(String folder) throws IOException {
        assertThat(files(Path.of(folder), ".yaml"))
                .isNotEmpty()
                .allSatisfy(file -> assertThat(SCHEMAS.marks(Schemas.yaml(Files.readString(file))))
                        .isEmpty());
    }

    @Test
    @Tag("shared")
    void everySharedFileThatIsReadIsAccepted(@TempDir Path scratch) throws IOException {
        List<Path> files = files(Path.of(System.getenv("CROSSLINK_SHARED")), ".yaml");

        assertThat(files).hasSizeGreaterThan(8).allSatisfy(file -> {
            JsonNode document = Schemas.yaml(Files.readString(file));
            List<String> marks = SCHEMAS.marks(document);
            if (!marks.isEmpty()) {
                assertThat(Samples.refusal(file, document, scratch))
                        .as("%s: %s", file, marks)
                        .isPresent();
            }
        });
    }

    /** An example may be any part of a file, and may leave out what is required. */
    @Test
    void everyExampleInTheManualIsAccepted() throws IOException {
        Schemas lenient = new Schemas(
                (file, tree) -> tree.findParents("required").forEach(map -> ((ObjectNode) map).remove("required")));
        List<Part> maps = lenient.all()
                .filter(part -> lenient.node(part).has("properties"))
                .toList();
        List<JsonNode> examples = new ArrayList<>();
        for (Path page : Stream.concat(
                        Stream.of(Path.of("..", "README.md")), files(Path.of("..", "docs"), ".md").stream())
                .toList()) {
            YAML_BLOCK
                    .matcher(Files.readString(page))
                    .results()
                    .map(block -> Schemas.yaml(block.group(1)))
                    .flatMap(example -> example.isArray() ? example.valueStream() : Stream.of(example))
                    .forEach(examples::add);
        }

        assertThat(examples)
                .hasSizeGreaterThan(10)
                .filteredOn(example -> maps.stream()
                        .noneMatch(map -> lenient.marks(map, example).isEmpty()))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {duraton: 2h} | duraton
            {satellites: [{walker: {plains: 3}, terminals: {cross: 4}}]} | plains
            {satellites: [{file: a.tle, terminals: {laser: 4}}]} | laser
            {stations: [{name: A, lat: 91, lon: 0}]} | 90
            {stations: {choose: 2, from: a.csv, chosn: [A, B]}} | chosn
            {links: {cross: {min_elevation_deg: 5}}} | min_elevation_deg
            {objective: speed} | objective
            {scenario: a.yaml, vary: {walker.S.plains: [3]}} | plains
            {scenario: a.yaml, vary: {attitude: [sideways]}} | attitude
            {scenario: a.yaml, vary: {stations: {choose: 2, form: a.csv}}} | form
            {scenario: a.yaml, require: {availabilty: 1}} | availabilty
            """)
    void aSlipIsMarked(String file, String word) {
        assertThat(SCHEMAS.marks(Schemas.yaml(file))).anyMatch(mark -> mark.contains(word));
    }

    private static List<Path> files(Path folder, String ending) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(file -> file.toString().endsWith(ending)).toList();
        }
    }
}
