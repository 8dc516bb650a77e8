package org.crosslink.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crosslink.internal.model.Group;
import org.crosslink.internal.output.result.ResultFolder;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a user gets of each group and satellite. A reaches the main station throughout, and B for the first two minutes of three. */
class GroupFiguresTest {
    @TempDir
    Path dir;

    @BeforeEach
    void writeTables() throws IOException {
        Files.writeString(dir.resolve("nodes.csv"), """
                name,kind,cross,down,group,data_mbps,storage_gbit
                A,satellite,1,1,backbone,100,100
                B,satellite,1,0,=sensors,50,1
                G,ground,0,1,,,
                """);
        Files.writeString(dir.resolve("visibility.csv"), """
                time_s,from,to,range_km
                0,A,G,299.792458
                60,A,G,599.584916
                120,A,G,899.377374
                0,A,B,2997.92458
                60,A,B,2997.92458
                """);
    }

    @Test
    void aSensorsOutageIsNotTheBackbones() throws IOException {
        Invocation run = plan();

        assertThat(run.out())
                .startsWith("Availability  83.333% (ideal 83.333%); longest outage 60 s")
                .containsPattern("backbone +1 +100% +2.0 +3.0 +3.0 +3.0 +none")
                .containsPattern("=sensors +1 +66.666% +11.5 +12.0 +12.0 +12.0 +60 s");
        JsonNode summary = summary("out");
        assertThat(summary.at("/availability").asDouble()).isEqualTo(5.0 / 6);
        assertThat(summary.at("/latency_p50_ms").asDouble()).isCloseTo(3, within(1e-9));
        assertThat(summary.at("/ideal_service/latency_peak_ms").asDouble()).isCloseTo(12, within(1e-9));
        assertThat(summary.at("/groups/backbone/availability").asDouble()).isEqualTo(1);
        assertThat(summary.at("/groups/=sensors/latency_ms/mean").asDouble()).isCloseTo(11.5, within(1e-9));
        assertThat(cells("satellite", "group", "contacts", "longest_gap_s", "longest_outage_s"))
                .containsExactly("A backbone 2 0 0", "B '=sensors 1 60 60");
        assertThat(ResultFolder.read(dir.resolve("out")).network().groups())
                .extracting(Group::name)
                .containsExactly("=sensors", "backbone");
    }

    /** In its last minute B makes 3 Gbit, of which it can keep one. That third of its data waits 30 s on average. */
    @Test
    void deliveryGivesEachGroupsPart() throws IOException {
        Invocation run = plan("--objective", "delivery");

        assertThat(run.out()).containsPattern("=sensors +1 +6.0 Gbit +66.7%");
        JsonNode sensors = summary("out").at("/groups/=sensors");
        assertThat(sensors.get("mean_wait_s").asDouble()).isEqualTo(10);
        assertThat(sensors.get("longest_gap_s").asDouble()).isEqualTo(60);
        assertThat(cells("satellite", "offered_gbit", "delivered_gbit", "lost_gbit", "on_board_gbit", "p95_wait_s"))
                .containsExactly("A 18 18 0 0 0", "B 9 6 2 1 51");
    }

    @Test
    void aUsersOwnListOfSatellitesOutlivesAPlanInItsFolder() throws IOException {
        Path own = Files.createDirectories(dir.resolve("out")).resolve("satellites.csv");
        Files.copy(dir.resolve("nodes.csv"), own);

        assertThat(plan().err()).contains("satellites.csv is not a run's table");
        assertThat(own).hasSameTextualContentAs(dir.resolve("nodes.csv"));
        ResultFolder.read(dir.resolve("out"), warning -> {
            throw new AssertionError(warning);
        });

        Files.delete(own);
        plan();
        assertThat(plan().err()).doesNotContain("satellites.csv");
        assertThat(cells("satellite")).containsExactly("A", "B");
    }

    @Test
    void theTablesOfAScenarioKeepItsGroupsAndItsFibre() throws IOException {
        Path scenario = Files.writeString(dir.resolve("s.yaml"), """
                start: 2026-01-01
                duration: 5min
                satellites:
                  - walker: {name: Core, planes: 1, per_plane: 5, altitude_km: 8000, inclination_deg: 0}
                    terminals: {cross: 3, down: 1}
                  - {kepler: {name: Eye, altitude_km: 500, inclination_deg: 90}, terminals: {cross: 1}, relay: no}
                stations:
                  - {name: Pole, lat: 90, lon: 0, terminals: {down: 1}}
                  - {name: Quito, lat: 0, lon: -78, terminals: {down: 1}}
                ground_links: {factor: 1.5}
                """);
        assertThat(Invocation.inAPipe("plan", scenario, "--out", dir.resolve("out"))
                        .status())
                .isZero();
        assertThat(Invocation.inAPipe("visibility", scenario, "--out", dir).status())
                .isZero();

        JsonNode judged =
                withTables("evaluate", "--plan", dir.resolve("out/plan.csv")).json();

        assertThat(dir.resolve("visibility.csv")).content().contains("Pole,Quito,15028.131");
        assertThat(dir.resolve("out/network.json")).content().contains("\"length_km\": 15028.131");
        assertThat(judged.get("groups")).hasSize(2).isEqualTo(summary("out").get("groups"));
        assertThat(judged.at("/groups/Core/latency_p50_ms").asDouble()).isGreaterThan(15028 / 299.8 + 8000 / 299.8);
    }

    private Invocation plan(Object... options) {
        return withTables(
                "plan",
                Stream.concat(Stream.of(options), Stream.of("--out", dir.resolve("out")))
                        .toArray());
    }

    private Invocation withTables(String command, Object... options) {
        Stream<Object> start =
                Stream.of(command, "--nodes", dir.resolve("nodes.csv"), "--visibility", dir.resolve("visibility.csv"));
        Invocation run =
                Invocation.inAPipe(Stream.concat(start, Stream.of(options)).toArray());
        assertThat(run.status()).as(run.err()).isZero();
        return run;
    }

    private JsonNode summary(String folder) throws IOException {
        return new ObjectMapper()
                .readTree(dir.resolve(folder).resolve("summary.json").toFile());
    }

    /** Of each row of satellites.csv. */
    private List<String> cells(String... columns) throws IOException {
        List<List<String>> rows = Files.readAllLines(dir.resolve("out/satellites.csv")).stream()
                .map(line -> List.of(line.split(",", -1)))
                .toList();
        return rows.stream()
                .skip(1)
                .map(row -> Stream.of(columns)
                        .map(column -> row.get(rows.get(0).indexOf(column)))
                        .collect(Collectors.joining(" ")))
                .toList();
    }
}
