package org.crosslink.internal.input.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.crosslink.internal.input.text.InputException;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Pair;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Sightlines;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Groups of satellites and the factor of ground links, in a scenario and under a study's settings. */
class GroupsAndFibreTest {
    /** A quarter of the equator lies between the stations. */
    private static final String ORBITS = """
            start: 2026-01-01
            duration: 1min
            satellites:
              - walker: {name: Low, planes: 1, per_plane: 2, altitude_km: 900, inclination_deg: 50}
                terminals: {cross: 2, down: 1}
                terminals_for: {Low-1-2: {cross: 1}}
              - kepler: {name: Eye, altitude_km: 500, inclination_deg: 0}
                name: a v1.5
                terminals: {cross: 1}
            stations:
              - {name: G, lat: 0, lon: 0, terminals: {down: 1}}
              - {name: H, lat: 0, lon: 90, terminals: {down: 1}}
            """;

    private static final String TABLES = "nodes: nodes.csv\nvisibility: visibility.csv\n";

    @TempDir
    Path folder;

    private final List<String> warnings = new ArrayList<>();

    @BeforeEach
    void writeTables() throws IOException {
        nodes("name,kind,cross,down,relay\nA,satellite,2,1,yes\nB,satellite,1,0,no\n");
        Files.writeString(
                folder.resolve("visibility.csv"), "time_s,from,to,range_km\n0,A,B,900\n0,A,H,700\n0,G,H,1000\n");
    }

    @Test
    void aGroupIsNamedByItsKeyOrAfterItsOrbits() throws IOException {
        Files.writeString(folder.resolve("fleet.v2.csv"), """
                OBJECT_NAME,EPOCH,MEAN_MOTION,ECCENTRICITY,INCLINATION,RA_OF_ASC_NODE,ARG_OF_PERICENTER,MEAN_ANOMALY,NORAD_CAT_ID,BSTAR
                X,2026-01-01T00:00:00,14,0.001,50,0,0,0,1,0
                Y,2026-01-01T00:00:00,14,0.001,50,0,0,90,2,0
                """);
        String more = """
                  - {file: ./fleet.v2.csv, select: {name: X}, terminals: {cross: 1}}
                  - {file: [fleet.v2.csv], select: {name: Y}, terminals: {cross: 1}}
                  - {walker: '53:3/1/0 at 550 km', terminals: {cross: 1}}
                  - {name: a v1.5, kepler: {name: Ear, altitude_km: 600, inclination_deg: 0}, terminals: {cross: 1}}
                  - terminals: {cross: 1}
                    kepler:
                      - {name: High-A, altitude_km: 8000, inclination_deg: 0}
                      - {name: High-B, altitude_km: 9000, inclination_deg: 0}
                stations:
                """;

        assertThat(groups(read(ORBITS.replace("stations:\n", more))))
                .containsExactly("High 2", "Low 2", "S 3", "a v1.5 2", "fleet.v2 1", "fleet.v2-2 1");
    }

    @Test
    void aTableNamesItsGroupsOrHasRelaysApart() throws IOException {
        assertThat(groups(read(TABLES))).containsExactly("non-relays 1", "relays 1");

        nodes("name,kind,cross,down,Group Name\nA,satellite,2,1,\nB,satellite,1,0,\" two\r\nlines\"\n");
        assertThat(groups(read(TABLES))).containsExactly("satellites 1", "two lines 1");
        assertThat(warnings).isEmpty();

        nodes("name,kind,cross,down,gruop\nA,satellite,2,1,x\nB,satellite,1,0,y\n");
        assertThat(groups(read(TABLES))).containsExactly("satellites 2");
        assertThat(warnings).singleElement().asString().contains("'gruop'", "Did you mean 'group'?");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            terminals.Low.cross: [5]                              | 1 5 5
            terminals.low.cross: [5]                              | 1 5 5
            groups.Low.terminals.cross: [5]                       | 1 5 5
            terminals.a v1.5.cross: [5];terminals.cross: [3]      | 5 3 3
            groups.a v1.5.terminals.cross: [5];terminals.cross: 3 | 5 3 3
            """)
    void aStudyVariesOneGroupsTerminalsOverThoseOfAll(String vary, String counts) throws IOException {
        assertThat(crossTerminals(read(ORBITS, vary.split(";", -1)))).isEqualTo(counts);
    }

    @Test
    void aStudyVariesAGroupOfATableAndKeepsItsName() throws IOException {
        assertThat(crossTerminals(read(TABLES, "terminals.non-relays.cross: [4]")))
                .isEqualTo("2 4");

        nodes("name,kind,cross,down,group\nA,satellite,2,1,core\nB,satellite,1,0,edge\n");
        Scenario varied = read(TABLES, "terminals.core.cross: [4]", "terminals.cross: [3]");
        assertThat(crossTerminals(varied)).isEqualTo("4 3");
        assertThat(groups(varied)).containsExactly("core 1", "edge 1");
    }

    @Test
    void theTwoSpellingsAreOneKey() {
        assertThatThrownBy(() -> read(ORBITS, "terminals.Low.cross: [4]", "groups.Low.terminals.cross: [3]"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("is varied twice");
    }

    @Test
    void anUnknownGroupIsRefusedWithASuggestion() {
        assertThatThrownBy(() -> read(ORBITS, "terminals.Loww.cross: [4]"))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("study.yaml", "no group of satellites", "Did you mean 'Low'?");
        assertThatThrownBy(() -> read(TABLES, "terminals.relay.cross: [4]"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("Did you mean 'relays'?");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {factor: 1.5}                                                      | 15028.131 | 20037.508
            great-circle                                                       | 10018.754 | 20037.508
            zero                                                               | 0         | 0
            {from: G, to: H, length_km: 100}                                   | 100       | 200
            {links: [{from: G, to: H, length_km: 100}], factor: 1.5}           | 150       | 200
            {links: [{from: G, to: H, length_km: 100, factor: 1.1}], factor: 3} | 110       | 110
            """)
    void theFactorLengthensGroundLinks(String given, double km, double variedKm) throws IOException {
        String scenario = ORBITS + "ground_links: " + given;

        assertThat(km(read(scenario), "G", "H")).isCloseTo(km, within(1e-9));
        assertThat(km(read(scenario, "ground_links.factor: [2]"), "G", "H")).isCloseTo(variedKm, within(1e-9));
    }

    @Test
    void theFactorReachesATablesOwnGroundLinksAndNoOthers() throws IOException {
        Scenario scenario = read(TABLES + "ground_links: {factor: 1.47}");

        assertThat(km(scenario, "G", "H")).isEqualTo(1470);
        assertThat(km(scenario, "A", "H")).isEqualTo(700);
        assertThat(km(read(TABLES, "ground_links.factor: [2]"), "G", "H")).isEqualTo(2000);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {factor: 0.67} | 0.67
            {factor: 47}   | 47
            {facter: 1.5}  | Did you mean 'factor'?
            """)
    void aFactorThatCannotBeMeantIsRefused(String given, String words) {
        assertThatThrownBy(() -> read(ORBITS + "ground_links: " + given))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("s.yaml", words);
    }

    private void nodes(String satellites) throws IOException {
        Files.writeString(folder.resolve("nodes.csv"), satellites + "G,ground,0,1,\nH,ground,0,1,\n");
    }

    private Scenario read(String scenario, String... vary) throws IOException {
        Files.writeString(folder.resolve("s.yaml"), scenario);
        Path study = Files.writeString(
                folder.resolve("study.yaml"),
                "scenario: s.yaml\n" + (vary.length == 0 ? "" : "vary:\n  " + String.join("\n  ", vary)));
        List<Setting> first = StudyFile.read(study, List.of(), warnings::add).axes().stream()
                .map(values -> values.get(0))
                .toList();
        return Variation.read(first, UnaryOperator.identity(), warnings::add);
    }

    private static List<String> groups(Scenario scenario) {
        return scenario.network().groups().stream()
                .map(group -> group.name() + " " + group.satellites().size())
                .toList();
    }

    private static String crossTerminals(Scenario scenario) {
        Network network = scenario.network();
        return String.join(
                " ",
                IntStream.range(0, network.satellites())
                        .mapToObj(satellite -> Integer.toString(network.crossTerminals(satellite)))
                        .toList());
    }

    private static double km(Scenario scenario, String from, String to) {
        Sightlines lines = scenario.visibility().at(0);
        return lines.rangeKm(lines.indexOf(
                Pair.of(scenario.network().id(from), scenario.network().id(to))));
    }
}
