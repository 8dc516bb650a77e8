package org.crosslink.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.crosslink.BadInputException;
import org.crosslink.Plan;
import org.crosslink.Planner;
import org.crosslink.Scenario;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** No result takes the place of a file that was read. */
class InputsSurviveTest {
    private static final String NODES = "name,kind,down,notes\nA,satellite,1,mine\nG,ground,1,mine\n";

    @TempDir
    Path dir;

    @BeforeEach
    void writeInput() throws IOException {
        write("sight.csv", "time_s,from,to,range_km\n0,A,G,1000\n60,A,G,1000\n");
        write("given.csv", "from,to,type,start_s,end_s\nA,G,down,0,60\n");
        write("rain.yaml", "- {node: G, end: 1min}");
        write("study.yaml", "scenario: s.yaml\nvary: {seed: [1]}");
    }

    /** The table of nodes has the name of one of the results. An @ stands for the folder. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            nodes.csv      | visibility --nodes @/nodes.csv --visibility @/sight.csv --out @
            nodes.csv      | visibility @/s.yaml --out @/missing/..
            visibility.csv | visibility @/s.yaml --out @
            steps.csv      | plan @/s.yaml --out @
            checkpoint.bin | plan @/s.yaml --out @
            summary.json   | replan @/s.yaml --plan @/given.csv --out @
            statistics.txt | replay @/s.yaml --plan @/given.csv --outages @/rain.yaml --out @
            losses.csv     | rank @/s.yaml --plan @/given.csv --out @
            nodes.html     | evaluate @/s.yaml --plan @/given.csv --report @/nodes.html
            results.csv    | sweep @/study.yaml --out @
            """)
    void aCommandRefusesAndWritesNothing(String name, String command) throws IOException {
        scenarioWithNodesIn(name);
        List<Path> before = files();

        Invocation run = run(command);

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(name + ": this file is an input");
        assertThat(dir.resolve(name)).hasContent(NODES);
        assertThat(files()).isEqualTo(before);
    }

    @Test
    void anInputIsKnownThroughALink() throws IOException {
        scenarioWithNodesIn("nodes.csv");
        Files.createSymbolicLink(dir.resolve("link.csv"), dir.resolve("nodes.csv"));

        assertThat(run("visibility --nodes @/link.csv --visibility @/sight.csv --out @")
                        .err())
                .contains("link.csv: this file is an input");
    }

    @Test
    void resultsMayLieBesideTheInputsButAreSafeOnceRead() throws IOException {
        scenarioWithNodesIn("nodes.csv");
        for (String command : List.of(
                "plan @/s.yaml --out @",
                "plan @/s.yaml --out @",
                "rank @/s.yaml --plan @ --out @",
                "evaluate @/s.yaml --plan @ --report @/report.html",
                "export @ --format matrix --out @")) {
            assertThat(run(command).status()).as(command).isZero();
        }

        assertThat(run("export @ --format matrix --out @/missing/../plan.csv").err())
                .contains("plan.csv: this file is an input");
        assertThat(run("replan @/s.yaml --plan @ --from 1min --out @").err())
                .contains("plan.csv: this file is an input");
    }

    @Test
    void theLibraryRefusesToo() throws IOException {
        Plan plan = new Planner().plan(Scenario.load(scenarioWithNodesIn("steps.csv")));

        assertThatThrownBy(() -> plan.write(dir))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("is an input");
    }

    /** File systems such as ext4 give the keys of the deleted files to the first results. */
    @Test
    void aDeletedInputIsInNobodysWay() throws IOException {
        Plan plan = new Planner().plan(Scenario.load(scenarioWithNodesIn("nodes.csv")));
        for (String name : List.of("s.yaml", "nodes.csv", "sight.csv")) {
            Files.delete(dir.resolve(name));
        }

        plan.write(dir);
        plan.write(dir);

        assertThat(dir.resolve("plan.csv")).isNotEmptyFile();
    }

    private Path scenarioWithNodesIn(String name) throws IOException {
        write(name, NODES);
        return write("s.yaml", "visibility: sight.csv\nnodes: " + name);
    }

    private Invocation run(String command) {
        return Invocation.inAPipe(Arrays.stream(command.split(" ", -1))
                .map(word -> word.replace("@", dir.toString()))
                .toArray());
    }

    private List<Path> files() throws IOException {
        try (Stream<Path> files = Files.walk(dir)) {
            return files.sorted().toList();
        }
    }

    private Path write(String name, String text) throws IOException {
        return Files.writeString(dir.resolve(name), text);
    }
}
