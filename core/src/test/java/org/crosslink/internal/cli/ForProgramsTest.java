package org.crosslink.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a program that runs the command relies on. */
class ForProgramsTest {
    @TempDir
    Path dir;

    private Path scenario;

    @BeforeEach
    void writeInputs() throws IOException {
        Path tables = Files.createDirectory(dir.resolve("tables"));
        Files.writeString(tables.resolve("nodes.csv"), "name,kind,down\nA,satellite,1\nG,ground,1\nH,ground,0\n");
        Files.writeString(
                tables.resolve("lines.csv"), "time_s,from,to,range_km\n0,A,G,900\n0,G,H,50\n60,A,G,800\n60,G,H,50\n");
        Files.writeString(dir.resolve("given.csv"), "from,to,type,start_s,end_s\nA,G,down,10.5,90\n");
        scenario = Files.writeString(
                dir.resolve("s.yaml"), "{paths_from: tables, nodes: nodes.csv, visibility: lines.csv}");
    }

    private Invocation evaluate(Path plan, Path out) {
        return Invocation.inAPipe(
                "evaluate", scenario, "--plan", plan, "--out", out, "--routes", out.resolve("routes.csv"));
    }

    @Test
    void anEvaluatedPlanGetsAFolderWhoseLinksAreExportedStepByStep() throws IOException {
        Path out = dir.resolve("out");
        assertThat(evaluate(dir.resolve("given.csv"), out).status()).isZero();

        Invocation.inAPipe("export", out, "--format=links", "--out", dir);
        Invocation.inAPipe("export", out, "--format=links", "--at=70s", "--out", dir.resolve("late.csv"));

        assertThat(Files.readAllLines(dir.resolve("links.csv")))
                .containsExactly(
                        "from,to,type,start_s,end_s,range_km",
                        "A,G,down,10.5,60,900.000",
                        "A,G,down,60,90,800.000",
                        "G,H,terrestrial,0,120,50.000");
        assertThat(Files.readAllLines(dir.resolve("late.csv")))
                .hasSize(3)
                .endsWith("A,G,down,60,90,800.000", "G,H,terrestrial,60,120,50.000");
        assertThat(evaluate(out, out).status())
                .as("it would replace its own input")
                .isEqualTo(2);
        assertThat(out.resolve("routes.csv")).exists();
        Invocation.inAPipe("plan", scenario, "--out", out);
        assertThat(out.resolve("routes.csv")).doesNotExist();
    }

    @Test
    void aStudyAndItsScenarioEachSayWhereTheirPathsStart() throws IOException {
        Path study = Files.writeString(dir.resolve("tables/study.yaml"), "{paths_from: .., scenario: s.yaml}");

        assertThat(Invocation.inAPipe("sweep", study, "--out", dir.resolve("out"))
                        .out())
                .contains("1 done");
        Files.writeString(scenario, "{paths_from: other, nodes: nodes.csv, visibility: lines.csv}");
        assertThat(Invocation.inAPipe("sweep", study, "--out", dir.resolve("out"))
                        .err())
                .contains("Give its path from", "other");
    }

    @Test
    void progressIsALineForEachPercent() {
        StringWriter err = new StringWriter();
        Supervision supervision = new Supervision(new PrintWriter(err));

        IntStream.of(1, 2, 10, 1000).forEach(done -> supervision.report("Lines of sight", done, 1000));

        assertThat(err.toString().lines())
                .containsExactly(
                        "progress: 0% Lines of sight", "progress: 1% Lines of sight", "progress: 100% Lines of sight");
    }
}
