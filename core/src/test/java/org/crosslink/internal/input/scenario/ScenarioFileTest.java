package org.crosslink.internal.input.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.crosslink.internal.input.Overrides;
import org.crosslink.internal.input.text.InputException;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Node;
import org.crosslink.internal.model.Pair;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Sightlines;
import org.crosslink.internal.model.Timeline;
import org.crosslink.internal.model.Weights;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ScenarioFileTest {
    /** A ring over the equator, whose neighbours are one radius apart and clear the Earth by 2,282 km. */
    private static final String RING = """
            start: 2026-02-01T00:00:00Z
            duration: 10min
            satellites:
              - walker: {name: S, planes: 1, per_plane: 6, altitude_km: 3621.863, inclination_deg: 0}
                terminals: {cross_a: 2, cross_b: 1, down: 1}
            stations:
              - {name: NO, lat: 0, lon: 0, terminals: {down: 1}}
              - {name: 007, lat: 0, lon: 90, terminals: {down: 1}}
              - {name: null, lat: 90, lon: 0, terminals: {down: 1}}
            """;

    private static final String FLEET = """
            duration: 1h
            satellites:
              - file: fleet.tle
                terminals: {cross: 2}
            """;

    @TempDir
    Path folder;

    private final List<String> warnings = new ArrayList<>();
    private String fleet;

    @BeforeEach
    void writeFleet() throws IOException {
        try (InputStream in = ScenarioFileTest.class.getResourceAsStream("fleet.tle")) {
            fleet = new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
        Files.writeString(folder.resolve("fleet.tle"), fleet);
    }

    @Test
    void defaults() throws IOException {
        Scenario scenario = read(RING);
        Network network = scenario.network();

        assertThat(names(scenario))
                .containsExactly("S-1-1", "S-1-2", "S-1-3", "S-1-4", "S-1-5", "S-1-6", "007", "NO", "null");
        assertThat(network.name(network.mainStation())).isEqualTo("NO");
        assertThat(scenario.timeline()).isEqualTo(new Timeline(60, 10, Instant.parse("2026-02-01T00:00:00Z")));
        assertThat(scenario.transitions().millisByType(network)).containsOnly(0);
        assertThat(scenario.weights()).isEqualTo(Weights.DEFAULT);
        assertThat(rangeKm(scenario, "S-1-1", "S-1-6")).isEqualTo(10_000);
        assertThat(rangeKm(scenario, "S-1-1", "S-1-3")).isNull();
        assertThat(Arrays.copyOfRange(scenario.positions().earthFixedKm(10), 18, 21))
                .containsExactly(new double[] {0, 6378.137, 0}, within(1e-9));
        assertThat(warnings).isEmpty();
    }

    @Test
    void optionsOverrideTheFile() throws IOException {
        Scenario scenario =
                read(RING + "main: 007\nstep: 5s", new Overrides("null", Duration.ofSeconds(61), 30, null, null));

        assertThat(scenario.network().name(scenario.network().mainStation())).isEqualTo("null");
        assertThat(scenario.timeline().steps()).isEqualTo(3);
        assertThatThrownBy(() -> read(RING, new Overrides("S-1-1", null, null, null, null)))
                .hasMessageStartingWith("--main: no station is named 'S-1-1'");
    }

    @ParameterizedTest
    @CsvSource({
        "2026-02-01, 2026-02-01T00:00:00Z",
        "2026-02-01 03:04, 2026-02-01T03:04:00Z",
        "2026-02-01 03:04:05.5 UTC, 2026-02-01T03:04:05.5Z",
        "2026-02-01t03:04:05+02:00, 2026-02-01T01:04:05Z",
        "2026-02-01 03:04:05 -0530, 2026-02-01T08:34:05Z"
    })
    void dates(String text, Instant start) throws IOException {
        assertThat(read(RING.replace("2026-02-01T00:00:00Z", text)).timeline().start())
                .isEqualTo(start);
    }

    @Test
    void typesInheritFromTheirFamilyKeyByKey() throws IOException {
        Scenario scenario = read(RING + """
                transition: 5s
                weights: {s3: 7, cut_links: 0}
                links:
                  cross_a: {grazing_altitude_km: 2200}
                  cross: {grazing_altitude_km: 2300, transition: 1min}
                  cross_b: {max_range_km: 20000, transition: 2min}
                """);
        Sightlines lines = scenario.visibility().at(0);

        assertThat(lines.types(lines.indexOf(Pair.of(0, 1))))
                .as("cross_a alone")
                .isEqualTo(1);
        assertThat(scenario.transitions().millisByType(scenario.network())).containsExactly(60_000, 120_000, 5_000);
        assertThat(scenario.weights()).isEqualTo(new Weights(100_000, 1_000, 7, 10, 0, 1));
    }

    @Test
    void oneSatellitesTerminalsReplaceTheGroups() throws IOException {
        Scenario scenario = read(RING.replace("stations:", "    terminals_for: {S-1-2: {cross_c: 1}}\nstations:"));

        assertThat(scenario.network().nodes().get(1).terminals()).isEqualTo(Map.of("cross_c", 1));
        assertThat(scenario.network().nodes().get(2).terminals()).containsEntry("cross_a", 2);
        assertThat(rangeKm(scenario, "S-1-1", "S-1-2")).isNull();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            great-circle                                                  | 10018.754 | 10018.754 | 10018.754
            zero                                                          | 0         | 0         | 0
            none                                                          |           |           |
            [{from: 007, to: NO, length_km: 12.5}, {from: NO, to: null}]  | 12.5      | 10018.754 |
            """)
    void groundLinks(String form, Double first, Double second, Double third) throws IOException {
        Scenario scenario = read(RING + "ground_links: " + form);

        assertThat(rangeKm(scenario, "NO", "007")).isEqualTo(first);
        assertThat(rangeKm(scenario, "NO", "null")).isEqualTo(second);
        assertThat(rangeKm(scenario, "007", "null")).isEqualTo(third);
    }

    /** Sidereal time is 280.4606 degrees at noon on 1 January 2000. */
    @Test
    void aGeostationarySatelliteStaysOverItsLongitude() throws IOException {
        Scenario scenario = read("""
                duration: 1d
                satellites:
                  - kepler: {name: G, semi_major_axis_km: 42164.17, inclination_deg: 0, mean_anomaly_deg: 10.4606,
                             epoch: 2000-01-01T12:00:00Z, motion: two-body}
                    terminals: {down: 1}
                """);

        for (int step = 0; step <= 1440; step += 360) {
            assertThat(scenario.positions().earthFixedKm(step))
                    .containsExactly(new double[] {0, 42164.17, 0}, within(0.1));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {}                                                   | 90006;ALPHA 1;ALPHA 2;DEB (90004);DEB (90005);POLAR
            {name: alpha*}                                       | ALPHA 1;ALPHA 2
            {name: ['*A ?', P*R], norad_id: [90002, 90003]}      | ALPHA 2;POLAR
            {norad_id: 090004}                                   | DEB (90004)
            {min_altitude_km: 770, max_altitude_km: 790}         | POLAR
            {min_inclination_deg: 55, max_inclination_deg: 86.4} | 90006;POLAR
            """)
    void select(String conditions, String names) throws IOException {
        assertThat(names(read(FLEET + "    select: " + conditions))).containsExactly(names.split(";", -1));
    }

    @Test
    void withoutAStartTheNewestEpochIsTaken() throws IOException {
        assertThat(read(FLEET).timeline().start()).isEqualTo("2026-02-02T06:00:00Z");
        assertThat(warnings).singleElement().asString().contains("2026-02-02T06:00:00Z, the newest epoch");
    }

    @Test
    void withoutAStartTheNewestSetOfEachObjectIsUsed() throws IOException {
        // Swapping two digits keeps the checksum.
        Files.writeString(folder.resolve("fleet.tle"), fleet.replace("26032.5", "26035.2") + fleet);
        Scenario scenario = read(FLEET);

        assertThat(scenario.network().satellites()).isEqualTo(6);
        assertThat(scenario.timeline().start()).isEqualTo("2026-02-04T04:48:00Z");
        assertThat(warnings.get(0)).contains("12 element sets for 6 objects");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            duration:            | duraton:                   | :2: 'duraton' is not a key of the file. Did you mean 'duration'?
            altitude_km          | altitde_km                   | :4: 'altitde_km' is not a key of walker. Did you mean 'altitude_km'?
            duration: 10min      | start: 2026-01-01          | :2: 'start' is given twice, here and on line 1
            duration: 10min      | ""                         | 'duration' is missing
            10min                | ""                         | :2: duration is empty
            10min                | 1000d                      | :2: the duration makes 1440000 steps
            2026-02-01T          | 2026-02-30T                | :1: there is no such date as '2026-02-30T00:00:00Z'
            lat: 90              | lat: 91                    | :9: lat is '91', which is out of range. Use a number from -90 to 90.
            lat: 90              | lat: .nan                  | :9: lat is '.nan', which is not a number
            lat: 90              | lat: 45,5                  | :9: '5' stands alone after a comma
            lat: 90              | lat:45                     | :9: 'lat:45' has no value
            lat: 90              | lat: [1                    | :9: this is not valid YAML
            planes: 1            | planes: 1.5                | :4: planes is '1.5', which is not a whole number
            planes: 1            | planes: 60000              | :4: this makes 360000 nodes
            planes: 1            | planes: 1, phasing: 1      | :4: phasing is '1', which is out of range
            planes: 1            | planes: 1, pattern: stra   | Did you mean 'star'?
            cross_b              | cros                       | :5: 'cros' is not a terminal type. Did you mean 'cross'?
            cross_b: 1           | cross_b: -1                | :5: cross_b is '-1', which is out of range
            {down: 1}            | {cross: 1}                 | :7: cross is '1', but only satellites have cross links
            {down: 1}            | 2                          | :7: terminals is '2', but must be keys with values
            007                  | S-1-3                      | :8: the name 'S-1-3' is already used on line 4
            """)
    void aBadValueIsNamedWithItsLine(String good, String bad, String message) {
        assertRefused(RING.replace(good, bad), message);
    }

    @Test
    void aNameThatNoTableCouldHoldIsRefused() {
        assertRefused(RING.replace("007", "x".repeat(501)), "is not one line of at most 500 characters");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            main: N0                                                 | :10: no station is named 'N0'. Did you mean 'NO'?
            links: {cross_c: {max_range_km: 1}}                      | no node has terminals of type 'cross_c'
            links: {cross: {min_elevation_deg: 5}}                   | 'min_elevation_deg' is not a key of cross
            links: {down: {min_elevation_deg: 95}}                   | out of range
            transition: {dwn: 5s}                                    | Did you mean 'down'?
            ground_links: greatcircle                                | Did you mean 'great-circle'?
            ground_links: [{from: NO, to: NO}]                       | joined to itself
            ground_links: [{from: NO, to: 007}, {from: 007, to: NO}] | joined to 'NO' twice
            weights: &w {s1: *w}                                     | s1 is a map, but must be a single value
            step: 0.5s                                               | not a whole number of seconds
            """)
    void aBadSettingIsExplained(String line, String message) {
        assertRefused(RING + line, message);
    }

    @Test
    void badGroupsAreExplained() {
        assertRefused(FLEET.replace("fleet", "flet"), ":3: file is 'flet.tle', but there is no file");
        assertRefused(FLEET + "    select: {name: [POLAR, ALPHA 22]}", "Did you mean 'ALPHA 2'?");
        assertRefused(FLEET + "    select: {min_inclination_deg: 100}", "inclinations 53.0 to 99.0 degrees");
        assertRefused(FLEET + "    terminals_for: {POLR: {}}", ":5: no satellite of this group is named 'POLR'");
        assertRefused(FLEET + "    walker: {}", "more than one of walker, kepler, file");
        assertRefused(
                FLEET.replace("file: fleet.tle", "kepler: {altitude_km: 500, eccentricity: 0.1}"), "perigee below");
        assertRefused("satellites: []", "there are no satellites");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "# nothing",
                "name,kind",
                "a: \"\\UFFFFFFFF\"",
                "a: 1\n---\nb: 2",
                "a: \u0007",
                "? [a]\n: b",
                "a:\n\tb: 1"
            })
    void otherTextIsRefused(String text) {
        assertRefused(text, "scenario.yaml");
    }

    @Test
    void strayCharactersAreNamed() {
        assertRefused("```yaml\n" + RING + "```", ":1: this is not valid YAML: a key or value cannot start with `.");
        assertRefused(RING + "```", "remove a ``` line");
        assertRefused(RING + "main: @home", ":10: this is not valid YAML: a key or value cannot start with @. Put the");
        assertRefused(RING + "main: %home", "cannot start with %. Put the text in 'single quotes'.");
        assertRefused(RING + "links:\n\tdown: {}", ":11: this is not valid YAML: a tab cannot stand here. Use spaces.");
        assertRefused(RING + "---\n" + RING, ":10: a second YAML document starts here");
    }

    @Test
    void noBreakSpacesAreSpaces() throws IOException {
        assertThat(read(RING.replace(' ', '\u00A0')).network().nodes())
                .isEqualTo(read(RING).network().nodes());
    }

    @Test
    void deepNestingIsRefused() {
        assertRefused("[".repeat(100_000), "nested more than 50 deep");
    }

    private void assertRefused(String yaml, String message) {
        assertThatThrownBy(() -> read(yaml)).isInstanceOf(InputException.class).hasMessageContaining(message);
    }

    private Scenario read(String yaml) throws IOException {
        return read(yaml, Overrides.NONE);
    }

    private Scenario read(String yaml, Overrides overrides) throws IOException {
        return ScenarioFile.read(Files.writeString(folder.resolve("scenario.yaml"), yaml), overrides, warnings::add);
    }

    private static List<String> names(Scenario scenario) {
        return scenario.network().nodes().stream().map(Node::name).toList();
    }

    /** In the first step; null if the pair is not listed. */
    private static Double rangeKm(Scenario scenario, String a, String b) {
        Sightlines lines = scenario.visibility().at(0);
        int index = lines.indexOf(
                Pair.of(scenario.network().id(a), scenario.network().id(b)));
        return index < 0 ? null : lines.rangeKm(index);
    }
}
