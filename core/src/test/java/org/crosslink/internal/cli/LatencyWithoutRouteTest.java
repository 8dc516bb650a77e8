package org.crosslink.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.crosslink.Plan;
import org.crosslink.Planner;
import org.crosslink.Scenario;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Of four steps, G sees A in the first and H sees A in the last. Every link takes 5 ms, and so does H to G. */
class LatencyWithoutRouteTest {
    private static final String KM = "1498.96229";

    @TempDir
    Path dir;

    private Path scenario;
    private Path out;

    @BeforeEach
    void writeInput() throws IOException {
        write("nodes.csv", "name,kind,cross,down\nA,satellite,1,1\nG,ground,0,1\nH,ground,0,1\n");
        write("visibility.csv", "time_s,from,to,range_km\n0,A,G,KM\n180,A,H,KM\n180,G,H,KM\n".replace("KM", KM));
        scenario = write("s.yaml", "nodes: nodes.csv\nvisibility: visibility.csv\nstep: 60s\n");
        out = dir.resolve("out");
    }

    @Test
    void theScoreCountsABlackoutAsZeroButTheLatencyLeavesItOut() throws IOException {
        Path plan = write("given.csv", "from,to,type,start_s,end_s\nA,G,down,0,30\nA,H,down,180,240\n");

        JsonNode summary =
                Invocation.inAPipe("evaluate", scenario, "--plan", plan).json();

        assertThat(summary.at("/criteria/avg_latency_ms").asDouble()).isCloseTo(750.0 / 240, within(1e-9));
        assertThat(summary.at("/time_with_route").asDouble()).isEqualTo(90.0 / 240);
        assertThat(summary.at("/latency_ms/mean").asDouble()).isCloseTo(750.0 / 90, within(1e-9));
        assertThat(summary.at("/latency_ms/farthest").asDouble()).isCloseTo(750.0 / 90, within(1e-9));
        assertThat(summary.at("/ideal_latency_ms/mean").asDouble()).isCloseTo(7.5, within(1e-9));
    }

    @Test
    void planReplayAndTheLibraryAgree() throws IOException {
        assertThat(Invocation.inAPipe("plan", scenario, "--out", out).out())
                .contains(
                        "mean 7.5 ms (ideal 7.5); the farthest satellite averages 7.5 ms (ideal 7.5)",
                        "over the 50.0% of the time",
                        "Main station  G,");
        assertThat(new Planner().plan(Scenario.load(scenario)).meanLatencyMs()).isCloseTo(7.5, within(1e-9));
        assertThat(new Planner().plan(Scenario.load(scenario)).acquisitionsPerTerminalHour())
                .containsEntry("down", 10.0);
        assertThat(replay("- {node: H}")).contains("mean 5.0 ms");
        assertThat(replay("- {node: A}")).contains("Latency       no route");
    }

    private String replay(String outage) throws IOException {
        return Invocation.inAPipe(
                        "replay",
                        scenario,
                        "--plan",
                        out,
                        "--outages",
                        write("o.yaml", outage),
                        "--out",
                        dir.resolve("replayed"))
                .out();
    }

    @Test
    void neverARouteIsNoLatency() throws IOException {
        Files.writeString(scenario, Files.readString(scenario) + "outages: [{node: A}]\n");

        Plan plan = new Planner().plan(Scenario.load(scenario));
        plan.write(out);

        assertThat(plan.meanLatencyMs()).isNaN();
        assertThat(new ObjectMapper()
                        .readTree(plan.summaryJson())
                        .at("/latency_ms/mean")
                        .isNull())
                .isTrue();
        assertThat(Invocation.inAPipe("rank", scenario, "--plan", out, "--out", out)
                        .out())
                .contains("no route");
        assertThat(out.resolve("losses.csv")).content().doesNotContain("NaN").contains(",,");
    }

    /** For one step of four, the loss of H sends A's route round by B, which is 5 ms longer. */
    @Test
    void rankAveragesOverTheTimeWithARoute() throws IOException {
        write("nodes.csv", "name,kind,cross,down\nA,satellite,0,2\nG,ground,0,1\nH,ground,0,1\nB,ground,0,1\n");
        write(
                "visibility.csv",
                "time_s,from,to,range_km\n180,A,H,KM\n180,G,H,KM\n180,A,B,KM\n180,B,G,2997.92458\n0,G,H,KM\n"
                        .replace("KM", KM));
        Path plan = write("given.csv", "from,to,type,start_s,end_s\nA,H,down,180,240\nA,B,down,180,240\n");

        Invocation.inAPipe("rank", scenario, "--plan", plan, "--out", out);

        assertThat(Files.readString(out.resolve("losses.csv")).replace(".000000", ""))
                .containsPattern("2,H,ground,37.50*,0,0,5,5\n");
    }

    @Test
    void aLongerBlackoutIsNotFasterInAStudyNewOrOld() throws IOException {
        Path study = write("study.yaml", """
                scenario: s.yaml
                vary:
                  outages:
                    some: [{node: G, end: 1min}]
                    none: [{node: H, end: 1min}]
                    all: [{node: A}]
                """);
        Invocation.inAPipe("sweep", study, "--out", out);
        assertThat(column("latency_ms")).containsExactly("10", "7.5", "");
        assertThat(column("non_dominated")).containsExactly("false", "true", "false");
        // One contact of two ends starts late, for three terminals and four minutes.
        assertThat(column("acquisitions_per_terminal_hour.down")).containsExactly("10", "10", "0");
        String table = Files.readString(out.resolve("results.csv"));

        for (String folder : column("folder")) {
            WholeResultsTest.dropTextChecksums(out.resolve(folder));
            Path file = out.resolve(folder).resolve("summary.json");
            ObjectNode summary = (ObjectNode) new ObjectMapper().readTree(file.toFile());
            Files.writeString(
                    file,
                    summary.remove(List.of("time_with_route", "latency_ms", "ideal_latency_ms"))
                            .remove(List.of("bound_with_transitions", "gap_with_transitions"))
                            .toString());
        }

        assertThat(Invocation.inAPipe("sweep", study, "--out", out).out()).contains("Kept          3");
        assertThat(out.resolve("results.csv")).content().isEqualTo(table);
        assertThat(column("bound_with_transitions")).doesNotContain("").isEqualTo(column("lower_bound"));
    }

    private List<String> column(String name) throws IOException {
        List<String> lines = Files.readAllLines(out.resolve("results.csv"));
        int index = List.of(lines.get(0).split(",", -1)).indexOf(name);
        return lines.stream().skip(1).map(line -> line.split(",", -1)[index]).toList();
    }

    private Path write(String name, String text) throws IOException {
        return Files.writeString(dir.resolve(name), text);
    }
}
