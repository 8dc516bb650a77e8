package org.crosslink.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** G sees A and B for four steps, and they see each other. H hangs on a terrestrial link. */
class FailureCommandsTest {
    @TempDir
    Path dir;

    private Path scenario;
    private Path plan;
    private Path out;

    @BeforeEach
    void writeInput() throws IOException {
        write(
                "nodes.csv",
                "name,kind,cross_a,cross_b,down\nA,satellite,1,1,1\nB,satellite,1,1,1\nG,ground,0,0,1\nH,ground,0,0,1\n");
        scenario = day("day1", "01");
        plan = write("given.csv", "from,to,type,start_s,end_s\nA,G,down,0,240\nA,B,cross_a,0,240\n");
        out = dir.resolve("out");
    }

    /** Four minutes from a minute of the hour. */
    private Path day(String name, String minute) throws IOException {
        StringBuilder rows = new StringBuilder("time_s,from,to,range_km\n");
        for (int time = 0; time < 240; time += 60) {
            rows.append("T,A,G,1000\nT,B,G,3000\nT,A,B,500\nT,G,H,100\n".replace("T", "" + time));
        }
        write("visibility.csv", rows.toString());
        return write(
                name + ".yaml",
                "start: 2026-01-01T00:" + minute
                        + ":00Z\ntransition: 10s\nnodes: nodes.csv\nvisibility: visibility.csv\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {node: G, start: 61, end: 120}                                  | 60,A,G 60,B,G 60,G,H
            {node: g, type: down, start: 59.5s, end: 61s}                   | 0,A,G 0,B,G 60,A,G 60,B,G
            {pair: [H, G], start: 2026-01-01T00:04:00Z}                     | 180,G,H
            {type: cross, start: 2025-01-01, end: 2026-01-01T00:02:00Z}     | 0,A,B
            {node: '?', type: [cross_a, cross_b], start: 3min, end: 1d}     | 180,A,B
            {node: [A, B], type: down, end: 1s}                             | 0,A,G 0,B,G
            """)
    void anOutageHidesEveryStepThatItTouches(String outage, String hidden) throws IOException {
        Invocation.inAPipe("visibility", scenario, "--out", out);
        List<String> all = lines();
        Files.writeString(scenario, Files.readString(scenario) + "outages: [" + outage + "]\n");

        assertThat(Invocation.inAPipe("visibility", scenario, "--out", out).err())
                .isEmpty();

        List<String> left = lines();
        assertThat(all.stream().filter(line -> !left.contains(line))).containsExactlyInAnyOrder(hidden.split(" ", -1));
    }

    private List<String> lines() throws IOException {
        return Files.readAllLines(out.resolve("visibility.csv")).stream()
                .skip(1)
                .map(line -> line.replaceAll("^(\\w+,\\w+,\\w+).*", "$1"))
                .toList();
    }

    @Test
    void aPairKeepsTheTypesThatAreNotOut() throws IOException {
        write("jam.yaml", "outages:\n  - {type: cross_a}");
        Files.writeString(scenario, Files.readString(scenario) + "outages: jam.yaml\n");

        Invocation.inAPipe("plan", scenario, "--out", out);

        assertThat(planned()).containsExactly("A,B,cross_b,0,240", "A,G,down,0,240");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            - {node: Z}                          | there is no node named like 'Z'
            - {node: []}                         | with nothing in it
            - {nodes: A}                         | 'nodes' is not a key of an outage
            - {start: 1min}                      | does not say what is out
            - {node: A, pair: [A, B]}            | more than one of node, pair
            - {pair: [A, A]}                     | two different nodes
            - {type: laser}                      | no node has terminals of type 'laser'
            - {node: A, start: 2min, end: 1min}  | not after its start
            - {node: A, start: 2026-13-01}       | no such date
            - {node: A, start: 2027-01-01}       | outside the horizon
            node,start,end                       | no list of outages
            """)
    void aBadOutageIsNamedByItsLine(String line, String message) throws IOException {
        Path outages = write("bad.yaml", "# first\n" + line);

        Invocation run = Invocation.inAPipe("replay", scenario, "--plan", plan, "--outages", outages, "--out", out);

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("bad.yaml:2: ", message);
    }

    @Test
    void replayCutsAndReplanRecovers() throws IOException {
        Path outages = write("rain.yaml", "- {pair: [A, G], start: 1min, end: 3min}");

        Invocation replay = Invocation.inAPipe("replay", scenario, "--plan", plan, "--outages", outages, "--out", out);
        assertThat(replay.out()).contains("cut 1 of 2 contacts");
        assertThat(planned()).containsExactly("A,B,cross_a,0,240", "A,G,down,0,60", "A,G,down,190,240");

        Invocation replan = Invocation.inAPipe(
                "replan", scenario, "--plan", plan, "--outages", outages, "--from", "50s", "--out", out);
        assertThat(replan.err()).contains("next step, 60 s");
        assertThat(planned()).containsExactly("A,B,cross_a,0,240", "A,G,down,0,60", "B,G,down,70,240");
        assertThat(Invocation.inAPipe("evaluate", scenario, "--plan", out.resolve("plan.csv"), "--outages", outages)
                        .status())
                .isZero();
    }

    @Test
    void theNextDayStartsWithTheTerminalsWhereTheyWere() throws IOException {
        Path first = dir.resolve("first");
        Invocation.inAPipe("plan", scenario, "--outages", write("jam.yaml", "- {type: cross_a}"), "--out", first);

        Invocation next = Invocation.inAPipe("replan", day("day2", "05"), "--plan", first, "--out", out);

        assertThat(next.err()).isEmpty();
        assertThat(planned()).containsExactly("A,B,cross_b,0,240", "A,G,down,0,240");
    }

    @Test
    void aPlanGoesOnFromItsEnd() throws IOException {
        write("given.csv", "from,to,type,start_s,end_s\nA,G,down,0,120\n");

        Invocation.inAPipe("replan", scenario, "--plan", plan, "--out", out);

        assertThat(planned()).hasSize(2).contains("A,G,down,0,240").anyMatch(row -> row.matches("A,B,cross_.,130,240"));
    }

    @Test
    void replanRefusesWhatItCannotKeep() throws IOException {
        assertThat(Invocation.inAPipe("replan", scenario, "--plan", plan, "--out", out)
                        .err())
                .contains("already lasts to the end");
        assertThat(Invocation.inAPipe("replan", scenario, "--plan", plan, "--from", "4min", "--out", out)
                        .err())
                .contains("leaves no step to plan");
        assertThat(Invocation.inAPipe(
                                "replan", scenario, "--plan", Files.copy(plan, dir.resolve("plan.csv")), "--out", dir)
                        .err())
                .contains("would replace");
        write("given.csv", "from,to,type,start_s,end_s\nA,G,down,0,60\nB,G,down,65,120\n");
        assertThat(Invocation.inAPipe("replan", scenario, "--plan", plan, "--from", "1min", "--out", out)
                        .err())
                .contains("given.csv:3: the plan is not legal");
    }

    @Test
    void replanAsksForAResultFolderOnlyIfItHasNone() {
        Path first = dir.resolve("first");
        Invocation.inAPipe("plan", scenario, "--out", first);

        assertThat(Invocation.inAPipe("replan", scenario, "--plan", first, "--out", out)
                        .err())
                .contains("Give --from, or a longer --duration.");
        assertThat(Invocation.inAPipe("replan", scenario, "--plan", plan, "--out", out)
                        .err())
                .contains("result folder");
    }

    @Test
    void visibilityGivesTheDateThatItsTablesLack() {
        assertThat(Invocation.inAPipe("visibility", scenario, "--out", out).out())
                .contains("Time 0 is 2026-01-01T00:01:00Z");
        assertThat(Invocation.inAPipe(
                                "visibility",
                                "--nodes",
                                dir.resolve("nodes.csv"),
                                "--visibility",
                                dir.resolve("visibility.csv"),
                                "--out",
                                out)
                        .out())
                .isEqualToIgnoringNewLines("Wrote nodes.csv and visibility.csv to " + out
                        + "The main station is G, the first in nodes.csv");
    }

    @Test
    void aDurationWithoutAUnitWarnsOnce() {
        assertThat(Invocation.inAPipe("visibility", scenario, "--duration", "60", "--out", out)
                        .err())
                .containsOnlyOnce("so it is 60 seconds");
    }

    @Test
    void rankWritesEveryNode() throws IOException {
        Invocation run = Invocation.inAPipe("rank", scenario, "--plan", plan, "--out", out);

        assertThat(run.out()).contains("G (main station)");
        assertThat(Files.readAllLines(out.resolve("losses.csv")).stream()
                        .skip(1)
                        .map(line -> line.replace(".000000", "")))
                .containsExactly(
                        "1,G,ground,200000,2,2,0,0",
                        "2,A,satellite,100000,1,1,0,0",
                        "3,B,satellite,0,0,0,0,0",
                        "4,H,ground,0,0,0,0,0");
    }

    @Test
    void aNameWithABarStaysOneNameAmongThoseCutOff(@TempDir Path own) throws IOException {
        Path nodes = Files.writeString(own.resolve("nodes.csv"), "name,kind,down\nA|B,satellite,1\nG,ground,1\n");
        Path lines = Files.writeString(own.resolve("lines.csv"), "time_s,from,to,range_km\n0,A|B,G,900\n");
        Path given = Files.writeString(own.resolve("given.csv"), "from,to,type,start_s,end_s\nA|B,G,down,0,60\n");

        Invocation.inAPipe("rank", "--nodes", nodes, "--visibility", lines, "--plan", given, "--out", own);

        assertThat(Files.readAllLines(own.resolve("loss-intervals.csv")).get(1)).endsWith(",\"\"\"A|B\"\"\"");
    }

    @Test
    void rankWritesEveryLinkAndFailure() throws IOException {
        Invocation run = Invocation.inAPipe("rank", scenario, "--plan", plan, "--out", out);

        assertThat(run.out())
                .contains("Survival      no", "losing satellite A cuts off B (too few terminals for a second route)");
        assertThat(Files.readString(out.resolve("link-losses.csv")).replace(".000000", ""))
                .endsWith("""
                        1,A,G,down_link,200000,2,2,0,0
                        2,A,B,cross_link,100000,1,1,0,0
                        3,G,H,terrestrial_link,0,0,0,0,0
                        """);
        assertThat(out.resolve("loss-intervals.csv")).hasContent("""
                start_s,end_s,kind,lost,lost_to,cut_off,ideal_survives,cause,whom
                0,240,satellite,A,,1,yes,terminals,B
                0,240,cross_link,A,B,1,yes,plan,B
                0,240,down_link,A,G,2,yes,terminals,A|B
                """);
        assertThat(out.resolve("survival.json")).content().contains("\"survives\": false");
    }

    @ParameterizedTest
    @CsvSource({"genetic, switches all links at once", "grid, fixed cross links", "motif, fixed cross links"})
    void aMethodThatCannotPlanForSurvivalSaysWhy(String method, String reason) {
        Invocation run = Invocation.inAPipe("plan", scenario, "--survive", "--method", method, "--out", out);

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("--survive", reason);
    }

    @Test
    void theExampleSuitsItsScenario() {
        Invocation run = Invocation.inAPipe(
                "visibility",
                "../examples/iridium-like.yaml",
                "--duration",
                "31min",
                "--outages",
                "../examples/outages/storm.yaml",
                "--out",
                out);

        assertThat(run.err()).isEmpty();
        assertThat(run.status()).isZero();
    }

    @Test
    @Tag("shared")
    void theRefereeAcceptsAJoinedPlan() throws IOException, InterruptedException {
        Path input = Path.of("..", "examples", "report", "small-leo-3.yaml");
        Path outages = write(
                "storm.yaml", "- {node: Denver, type: down, start: 9min, end: 12min}\n- {node: S-1-1, start: 10min}");
        Path first = dir.resolve("first");
        Invocation.inAPipe(
                "plan", input, "--duration", "20min", "--transition", "100s", "--effort", "0.02", "--out", first);
        Invocation.inAPipe(
                "replan",
                input,
                "--duration",
                "30min",
                "--transition",
                "100s",
                "--effort",
                "0.02",
                "--plan",
                first,
                "--outages",
                outages,
                "--from",
                "11min",
                "--out",
                out);
        Invocation.inAPipe("visibility", input, "--duration", "30min", "--outages", outages, "--out", out);

        String referee = Path.of(System.getenv("CROSSLINK_SHARED"), "referee.py")
                .toAbsolutePath()
                .toString();
        Process judge = new ProcessBuilder(
                        "python3",
                        referee,
                        "nodes.csv",
                        "visibility.csv",
                        "plan.csv",
                        "--transition",
                        "100",
                        "--main",
                        "Denver")
                .directory(out.toFile())
                .start();
        // Parsing the stream itself would close it before the last newline, and break the referee's pipe.
        JsonNode verdict = new ObjectMapper().readTree(judge.getInputStream().readAllBytes());

        assertThat(judge.waitFor()).as("%s", verdict).isZero();
        JsonNode summary =
                new ObjectMapper().readTree(out.resolve("summary.json").toFile());
        assertThat(summary.get("score").asDouble())
                .isCloseTo(verdict.get("score").asDouble(), within(1e-5));
        assertThat(summary.get("ideal_score").asDouble())
                .isCloseTo(verdict.get("ideal_score").asDouble(), within(1e-5));
    }

    @Test
    void completionKnowsTheCommandsAndTheirOptions() {
        assertThat(Invocation.inAPipe("completion").out())
                .contains("_picocli_crosslink_replan", "--outages", "bashcompinit")
                .containsPattern("option_args=.*anneal.*genetic")
                .containsPattern("option_args=.*czml");
    }

    private List<String> planned() throws IOException {
        try (Stream<String> lines = Files.lines(out.resolve("plan.csv"))) {
            return lines.skip(1).toList();
        }
    }

    private Path write(String name, String text) throws IOException {
        return Files.writeString(dir.resolve(name), text);
    }
}
