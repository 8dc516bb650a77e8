package org.crosslink.internal.input.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.crosslink.internal.input.Damage;
import org.crosslink.internal.input.Overrides;
import org.crosslink.internal.input.text.InputException;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Node;
import org.crosslink.internal.model.Scenario;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Scenarios that take their satellites and stations from other files. */
class NamedFilesTest {
    private static final String SCENARIO = """
            duration: 2min
            satellites:
              - file: [orbits, sets.csv]
                select: {min_altitude_km: 100}
                terminals: &both {cross: 2, down: 1}
              - walker: {name: W, planes: 1, per_plane: 1, altitude_km: 800, inclination_deg: 50}
                terminals: *both
            stations:
              - file: sites.csv
                select: {name: [oslo, 'San *']}
                terminals: {down: 2}
                terminals_for: {Oslo: {down: 3}}
              - {name: Quito, lat: 0, lon: -78, terminals: {down: 1}}
            """;

    @TempDir
    Path folder;

    private final List<String> warnings = new ArrayList<>();

    @BeforeEach
    void writeFiles() throws IOException {
        Files.writeString(folder.resolve("sites.csv"), "name,lat,lon\nSan Juan,18,-66\nLima,-12,-77\nOslo,60,11\n");
        Files.writeString(folder.resolve("sets.csv"), """
                NORAD_CAT_ID,EPOCH,MEAN_MOTION,ECCENTRICITY,INCLINATION,RA_OF_ASC_NODE,ARG_OF_PERICENTER,MEAN_ANOMALY,BSTAR
                100001,2026-01-02T00:00:00,14,0,50,0,0,0,0
                2,2026-01-12T00:00:00,14,0,50,0,0,0,0
                3,2026-01-31T00:00:00,14,0,50,0,0,0,0
                """);
        Files.writeString(Files.createDirectory(folder.resolve("orbits")).resolve("Relay.e"), """
                stk.v.12.0
                ScenarioEpoch 1 Feb 2026 00:00:00.25
                EphemerisTimePosVel
                0 42164000 0 0 0 0 0
                600 42164000 0 0 0 0 0
                END Ephemeris
                """);
    }

    @Test
    void filesGiveSatellitesAndStations() throws IOException {
        Scenario scenario = read(SCENARIO);
        Network network = scenario.network();

        assertThat(network.nodes())
                .extracting(Node::name)
                .containsExactly("2", "3", "100001", "Relay", "W-1-1", "Oslo", "Quito", "San Juan");
        assertThat(network.name(network.mainStation())).isEqualTo("San Juan");
        assertThat(network.nodes().get(network.id("Oslo")).terminals()).containsEntry("down", 3);
        assertThat(scenario.positions().earthFixedKm(2)[3 * network.id("Relay")])
                .isBetween(42_163.999, 42_164.001);
        assertThat(warnings).hasSize(2);
        assertThat(warnings.get(0)).contains("time 0 is 2026-02-01T00:00:00Z, when the last of the ephemerides begins");
        assertThat(warnings.get(1)).contains("2 element sets are more than 14 days", "'100001' is 30 days old");
    }

    @Test
    void anObjectInTwoFilesOfAGroupIsTakenOnce() throws IOException {
        String sets = Files.readString(folder.resolve("sets.csv"));
        Path copy = folder.resolve("orbits/copy.csv");
        Files.writeString(copy, sets.replace("01-02T", "02-02T").replace("14,0,", "14,0.00000004,"));
        Files.write(folder.resolve("orbits/Thumbs.db"), new byte[] {0, 1, 2});
        Files.writeString(folder.resolve("orbits/desktop.ini"), "[.ShellClassInfo]");
        String yaml = SCENARIO.replace("min_altitude_km: 100", "max_altitude_km: 2000");
        assertThat(read(yaml).network().satellites()).isEqualTo(4);
        assertThat(warnings.get(0)).contains("3 objects are in more than one of these files");
        assertThat(warnings.get(1)).contains("time 0 is 2026-02-02T00:00:00Z, the newest epoch");

        Files.writeString(copy, sets.replace("14,0,50", "14,0,51"));
        assertThatThrownBy(() -> read(yaml)).hasMessageContainingAll("sets.csv: object 2 ", "and in " + copy);
        String twoGroups = "duration: 1h\nsatellites: [{file: sets.csv, terminals: {}}, {file: orbits, terminals: {}}]";
        assertRefused(twoGroups, "from both " + folder.resolve("sets.csv") + " and " + copy);
    }

    @Test
    void aFileOfAnotherKindIsToldWhereItGoes() throws IOException {
        String tle = """
                1 00007U 26001A   26001.00000000  .00000000  00000-0  00000-0 0  999
                2 00007  50.0000   0.0000 0000000   0.0000   0.0000 14.00000000    1
                """;
        Files.writeString(folder.resolve("x.tle"), tle);
        Files.writeString(folder.resolve("nodes.csv"), "name,kind,down\nS,satellite,1\n");
        Files.writeString(folder.resolve("access.txt"), """
                Access    Start Time (UTCG)          Stop Time (UTCG)           Duration (sec)
                     1    1 Jul 2026 00:00:30.500    1 Jul 2026 00:03:10.000           159.500
                """);
        assertRefused(tle, "this is an orbit file, not a scenario");
        for (String orbits : List.of("x.tle", "sets.csv", "orbits/Relay.e")) {
            assertRefused(
                    "nodes: nodes.csv\nvisibility: " + orbits, "this is an orbit file, not a file of lines of sight");
        }
        assertRefused(
                "nodes: nodes.csv\nvisibility: nodes.csv", "this is a table of nodes, not a file of lines of sight");
        assertRefused("nodes: access.txt\nvisibility: nodes.csv", "lines of sight, not a table of nodes");
        assertRefused("nodes: scenario.yaml\nvisibility: access.txt", "this is a scenario, not a table of nodes");
        assertRefused(SCENARIO.replace("sets.csv", "access.txt"), "not an orbit file. Give it with --visibility");
    }

    @Test
    void alpha5SelectsByNumber() throws IOException {
        assertThat(read(SCENARIO.replace("min_altitude_km: 100", "norad_id: A0001"))
                        .network()
                        .name(0))
                .isEqualTo("100001");
    }

    @Test
    void errorsNameTheirFile() {
        assertRefused(SCENARIO.replace("2min", "11min"), "Relay.e: the ephemeris of 'Relay' covers");
        assertRefused(SCENARIO.replace("oslo", "Olso"), "scenario.yaml:10: name is 'Olso', which matches no");
        assertRefused(SCENARIO.replace("Quito", "Oslo"), "sites.csv:4");
    }

    @Test
    void limits() throws IOException {
        assertRefused("a: [" + "1, ".repeat(400_000) + "]", "more than 400000 keys and values");
        assertRefused("satellites: &loop [*loop]", "is a list, but must be keys with values");
        String doubling = IntStream.range(0, 60)
                .mapToObj(i -> "&a" + (i + 1) + " [*a" + i + ", *a" + i + "]")
                .collect(Collectors.joining(", ", "satellites: [&a0 [x], ", "]"));
        assertRefused(doubling, "is a list, but must be keys with values");
        Files.writeString(
                folder.resolve("sites.csv"),
                IntStream.range(0, 1500)
                        .mapToObj(i -> "San " + i + ",0,0\n")
                        .collect(Collectors.joining("", "name,lat,lon\nOslo,0,0\n", "")));
        assertRefused(SCENARIO, "1502 stations are too many to join every pair");
    }

    @Test
    void aTablesStationsAreJoinedUnderTheSameRules() throws IOException {
        Files.writeString(
                folder.resolve("nodes.csv"),
                IntStream.range(0, 1501)
                        .mapToObj(i -> "G" + i + ",ground,0,1\n")
                        .collect(Collectors.joining("", "name,kind,cross,down\nS,satellite,0,1\n", "")));
        Files.writeString(folder.resolve("lines.csv"), "time_s,from,to,range_km\n0,S,G0,900\n");
        String table = "nodes: nodes.csv\nvisibility: lines.csv\nground_links: ";

        assertRefused(table + "zero", "scenario.yaml:3: 1501 stations are too many to join every pair");
        assertRefused(table + "great-circle", "no positions to measure between. Use zero, none, or a list");
        assertRefused(table + "[{from: G1, to: G2}]", "'length_km' is missing");
        assertRefused(table + "[{from: G1, to: G1, length_km: 1}]", "'G1' is joined to itself");
    }

    @Test
    @Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void damageGivesAScenarioOrAClearError() throws IOException {
        Damage.check(
                SCENARIO,
                folder.resolve("scenario.yaml"),
                file -> ScenarioFile.read(file, Overrides.NONE, warning -> {})
                        .visibility()
                        .at(0));
    }

    private void assertRefused(String yaml, String message) {
        assertThatThrownBy(() -> read(yaml)).isInstanceOf(InputException.class).hasMessageContaining(message);
    }

    private Scenario read(String yaml) throws IOException {
        return ScenarioFile.read(
                Files.writeString(folder.resolve("scenario.yaml"), yaml), Overrides.NONE, warnings::add);
    }
}
