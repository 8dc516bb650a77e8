package org.crosslink.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandsTest {
    private static final Path EXAMPLE = Path.of("../examples/report/small-leo-3.yaml");

    @TempDir
    Path dir;

    private Path out;

    /** B is reached only through A, and C never. */
    @BeforeEach
    void writeTables() throws IOException {
        out = dir.resolve("out");
        Files.writeString(dir.resolve("nodes.csv"), """
                name,kind,cross,down
                A,satellite,1,1
                B,satellite,1,1
                C,satellite,1,1
                Tromsø,ground,0,1
                """);
        Files.writeString(dir.resolve("visibility.csv"), """
                time_s,from,to,range_km
                0,A,Tromsø,1000
                0,A,B,2000
                60,A,Tromsø,1100
                60,A,B,2100
                """);
    }

    @Test
    void aReportWithoutNodesNamesThoseThatItNeeds() throws IOException {
        Path report = Files.writeString(dir.resolve("aer.csv"), "A to B\nTime (EpSec),Range (km)\n0,5\n60,5\n");
        assertThat(Invocation.inAPipe("plan", "--visibility", report, "--out", out)
                        .err())
                .contains("--nodes is missing", "name,kind,cross,down", "2 names ('A', 'B')");
    }

    @Test
    void planWritesItsResultsAndSaysWhoIsCutOff() throws IOException {
        Invocation plan = withTables("plan", "--out", out);
        assertThat(plan.status()).isZero();
        assertThat(plan.err()).isEmpty();
        assertThat(plan.out()).contains("2 contacts", "C: 2.0 min with no line of sight");
        assertThat(contents(out)).containsKeys("summary.json", "steps.csv", "statistics.txt");
        assertThat(Files.readAllLines(out.resolve("plan.csv")))
                .satisfiesExactly(
                        line -> assertThat(line).startsWith("from,to,type,start_s,end_s"),
                        line -> assertThat(line).startsWith("A,B,cross,0,120"),
                        line -> assertThat(line).startsWith("A,Tromsø,down,0,120"));
        double ms = (20 * 3100 + 10 * 2075) / 299.792458;
        assertThat(summary().get("score").asDouble()).isCloseTo(102_000 + ms + 2 * 2 + 1, within(1e-6));
        assertThat(summary().at("/cut_off/0/no_line_of_sight").asDouble()).isEqualTo(120);
    }

    @Test
    void evaluateAgreesWithPlanFromOrbitsAndFromTheirTables() throws IOException {
        Invocation.inAPipe("plan", EXAMPLE, "--duration=30min", "--transition=45s", "--method=genetic", "--out", out);
        assertThat(Invocation.inAPipe("visibility", EXAMPLE, "--duration=30min", "--out", dir)
                        .status())
                .isZero();
        Path plan = out.resolve("plan.csv");
        for (Invocation evaluate : List.of(
                Invocation.inAPipe("evaluate", EXAMPLE, "--duration=30min", "--transition=45s", "--plan", plan),
                withTables("evaluate", "--transition=45s", "--plan", plan))) {
            assertThat(evaluate.status()).isZero();
            for (String key : List.of("score", "ideal_score", "time_at_ideal_connectivity", "contacts", "steps")) {
                assertThat(evaluate.json().required(key).asDouble())
                        .as(key)
                        .isCloseTo(summary().required(key).asDouble(), within(1e-3));
            }
        }
    }

    @Test
    void aProblemTooLargeForTheHeapIsRefusedWithItsSize() throws IOException {
        Path huge = Files.writeString(dir.resolve("huge.yaml"), """
                start: 2026-01-01T00:00:00Z
                duration: 1h
                satellites:
                  - walker: {name: S, planes: 200, per_plane: 100, altitude_km: 8000, inclination_deg: 53}
                    terminals: {cross: 4}
                """);
        Invocation plan = Invocation.inAPipe("plan", huge, "--out", out);
        assertThat(plan.status()).isEqualTo(2);
        assertThat(plan.err()).contains("20,000 nodes", "60 steps", "JAVA_OPTS=-Xmx", "max_range_km");
        assertThat(out).doesNotExist();
    }

    @Test
    void evaluateTakesAResultFolderAndWarnsOfAPlanForLessTime() throws IOException {
        withTables("plan", "--duration=1min", "--out", out);
        assertThat(withTables("evaluate", "--duration=1min", "--plan", out).err())
                .isEmpty();
        Invocation longer = withTables("evaluate", "--plan", out);
        assertThat(longer.status()).isZero();
        assertThat(longer.err()).contains("ends at 60 s", "until 120 s", "--duration");
    }

    @Test
    void aCountThatNeverChangesHasAWholeMean() throws IOException {
        Invocation.inAPipe("plan", EXAMPLE, "--duration=10min", "--transition=0", "--out", out);
        assertThat(summary().at("/ideal_criteria/components").asDouble()).isEqualTo(1);
        assertThat(summary().at("/criteria/components").asDouble()).isEqualTo(1);
    }

    @Test
    void evaluateNamesEachBrokenRuleAndExitsWithOne() throws IOException {
        Path plan = Files.writeString(dir.resolve("mine.csv"), """
                from,to,type,start_s,end_s
                A,Tromsø,down,0,50
                A,Tromsø,down,60,120
                B,C,cross,70,120
                """);
        Invocation evaluate = withTables("evaluate", "--plan", plan, "--transition", "30s");
        assertThat(evaluate.status()).isEqualTo(1);
        assertThat(evaluate.json().get("legal").asBoolean(true)).isFalse();
        assertThat(evaluate.json().get("violations"))
                .map(each -> Stream.of("rule", "node", "time_s", "line")
                        .map(key -> each.get(key).asText())
                        .collect(Collectors.joining(" ")))
                .containsExactly("terminal_count A 30 3", "terminal_count Tromsø 30 3", "line_of_sight B 70 4");
        assertThat(evaluate.err().lines()).hasSize(3).allMatch(line -> line.contains("mine.csv"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            --method=genetik                | genetic
            --metod=genetic                 | Did you mean '--method'?
            --start=2026-07-01              | start: 2026
            --visibility=more.txt           | a folder of such files
            --range=cross=4000km,down=1km   | range_km: {cross
            --threads=0                     | from 1 to
            --seed=x                        | --seed
            --transition=soon               | soon
            --transition=laser=5s           | laser
            --time-limit=0s                 | --time-limit
            --main=Tromso                   | Tromsø
            --weights=1,2                   | --weights
            --method=genetic --c2=2 --c3=3  | from 1 to 2
            --method=genetic --effort=2     | effort
            --c1=5                          | genetic
            --effort=0                      | --effort
            --acquisition-cost=-1           | --acquisition-cost
            --min-contact=3min              | longer than the horizon
            --method=grid                   | no Walker shell
            scenario.yaml                   | Give either
            """)
    void badUsageGetsOneLineAndLeavesEarlierResults(String options, String words) throws IOException {
        withTables("plan", "--out", out);
        Map<String, String> earlier = contents(out);

        Invocation plan = withTables(
                "plan",
                Stream.concat(Stream.of("--out", out), Stream.of(options.split(" ", -1)))
                        .toArray());
        assertThat(plan.status()).isEqualTo(2);
        assertThat(plan.out()).isEmpty();
        assertThat(plan.err()).startsWith("error: ").contains(words).hasLineCount(1);
        assertThat(contents(out)).isEqualTo(earlier);
    }

    @Test
    void badInputNamesTheFileLineAndValueAndWritesNothing() throws IOException {
        Files.writeString(dir.resolve("visibility.csv"), "120,A,B,far\n", StandardOpenOption.APPEND);
        Invocation plan = withTables("plan", "--out", out);
        assertThat(plan.status()).isEqualTo(2);
        assertThat(plan.err())
                .containsPattern("visibility.csv\\D+6\\b")
                .contains("'far'")
                .hasLineCount(1);
        assertThat(out).doesNotExist();
    }

    @Test
    void resultsThatCannotAllBeWrittenAreNotWrittenAtAll() throws IOException {
        withTables("plan", "--out", out);
        Files.delete(out.resolve("summary.json"));
        Files.createDirectories(out.resolve("summary.json/in-the-way"));
        Map<String, String> earlier = contents(out);

        Invocation plan = withTables("plan", "--out", out, "--duration", "60s");
        assertThat(plan.status()).isEqualTo(2);
        assertThat(plan.err()).contains("summary.json").hasLineCount(1);
        assertThat(contents(out)).isEqualTo(earlier);
    }

    @Test
    void aTimeLimitGivesALegalPlanAndSaysSo() throws IOException {
        Invocation plan = Invocation.inAPipe("plan", EXAMPLE, "--duration=2h", "--time-limit=0.001s", "--out", out);
        assertThat(plan.status()).isZero();
        assertThat(plan.err()).contains("time limit");
        assertThat(summary().at("/run/ended").asText()).isEqualTo("time_limit");
        assertThat(Invocation.inAPipe("evaluate", EXAMPLE, "--duration=2h", "--plan", out.resolve("plan.csv"))
                        .status())
                .isZero();
    }

    @ParameterizedTest
    @CsvSource({"--effort", "--acquisition-cost", "--threads"})
    void aBadOptionIsFoundBeforeTheInputIsRead(String option) {
        assertThat(Invocation.inAPipe("plan", dir.resolve("none.yaml"), option + "=-1", "--out", out)
                        .err())
                .startsWith("error: " + option);
    }

    @Test
    void anErrorOfJavasDoesNotPassForAnIllegalPlan() {
        StringWriter err = new StringWriter();
        PrintWriter broken = new PrintWriter(new StringWriter()) {
            @Override
            public void print(String text) {
                throw new StackOverflowError();
            }
        };

        assertThat(Main.run(new Console(broken, new PrintWriter(err), false), "completion"))
                .isEqualTo(70);
        assertThat(err.toString()).startsWith("error: a fault in Crosslink itself: java.lang.StackOverflowError");
    }

    @Test
    void helpIsNoErrorButAMissingCommandIs() {
        assertThat(Invocation.inAPipe("plan", "--help"))
                .returns(0, Invocation::status)
                .satisfies(help -> assertThat(help.out()).contains("--transition", "Example:"));
        assertThat(Invocation.inAPipe().status()).isEqualTo(2);
        assertThat(Invocation.inAPipe("plann").err()).contains("plan'?");
    }

    private Invocation withTables(String command, Object... options) {
        Stream<Object> input =
                Stream.of(command, "--nodes", dir.resolve("nodes.csv"), "--visibility", dir.resolve("visibility.csv"));
        return Invocation.inAPipe(Stream.concat(input, Stream.of(options)).toArray());
    }

    private JsonNode summary() throws IOException {
        return new ObjectMapper().readTree(out.resolve("summary.json").toFile());
    }

    private static Map<String, String> contents(Path folder) throws IOException {
        Map<String, String> contents = new TreeMap<>();
        try (Stream<Path> paths = Files.walk(folder)) {
            for (Path path : paths.toList()) {
                String bytes = Files.isDirectory(path) ? "" : Files.readString(path, StandardCharsets.ISO_8859_1);
                contents.put(folder.relativize(path).toString(), bytes);
            }
        }
        return contents;
    }
}
