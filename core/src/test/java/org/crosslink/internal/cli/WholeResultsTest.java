package org.crosslink.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A result folder is one run's and whole, or each command that reads it says so. */
class WholeResultsTest {
    @TempDir
    Path dir;

    private Path scenario;
    private Path out;

    @BeforeEach
    void plan() throws IOException {
        Files.writeString(
                dir.resolve("nodes.csv"), "name,kind,cross,down\nA,satellite,1,1\nB,satellite,1,1\nG,ground,0,1\n");
        Files.writeString(dir.resolve("sight.csv"), """
                time_s,from,to,range_km
                0,A,B,900
                0,A,G,600
                60,A,B,900
                60,B,G,700
                120,A,B,900
                120,A,G,800
                """);
        Files.writeString(dir.resolve("outages.yaml"), "- {node: B, start: 1min, end: 2min}\n");
        scenario = Files.writeString(dir.resolve("s.yaml"), "{nodes: nodes.csv, visibility: sight.csv}");
        out = dir.resolve("out");
        assertThat(Invocation.inAPipe("plan", scenario, "--out", out).status()).isZero();
    }

    private List<Object[]> readers() {
        Path outages = dir.resolve("outages.yaml");
        return List.of(
                new Object[] {"evaluate", scenario, "--plan", out},
                new Object[] {"rank", scenario, "--plan", out},
                new Object[] {"replay", scenario, "--plan", out, "--outages", outages, "--out", dir.resolve("a")},
                new Object[] {"replan", scenario, "--plan", out, "--from", "1min", "--out", dir.resolve("b")},
                new Object[] {"export", out, "--format", "hdtn", "--rate", "1Mbps", "--out", dir.resolve("c.json")});
    }

    private void assertAllReaders(int status, String said) {
        for (Object[] command : readers()) {
            Invocation run = Invocation.inAPipe(command);
            assertThat(run.err()).as("%s", command[0]).contains(said);
            assertThat(run.status()).as(run.err()).isEqualTo(status);
        }
    }

    private static void edit(Path file, UnaryOperator<String> change) throws IOException {
        Files.writeString(file, change.apply(Files.readString(file)));
    }

    private static String withoutLastLine(String text) {
        return text.substring(0, text.lastIndexOf('\n', text.length() - 2) + 1);
    }

    private void takeFromAnotherRun(String name, String... options) throws IOException {
        Path other = dir.resolve("other");
        Invocation.inAPipe(Stream.concat(Stream.of("plan", scenario, "--out", other), Stream.of(options))
                .toArray());
        Files.copy(other.resolve(name), out.resolve(name), StandardCopyOption.REPLACE_EXISTING);
    }

    /** Makes it a folder of the first release. */
    static void dropTextChecksums(Path folder) throws IOException {
        Path file = folder.resolve("network.json");
        ObjectNode network = (ObjectNode) new ObjectMapper().readTree(file.toFile());
        assertThat(network.remove("text_crc32")).isNotNull();
        Files.writeString(file, network.toString());
    }

    @Test
    void aPlanThatLostARowIsRefusedAsAFolderAndWarnedOfAsATable() throws IOException {
        Path table = out.resolve("plan.csv");
        assertThat(Invocation.inAPipe("evaluate", scenario, "--plan", table).err())
                .isEmpty();
        edit(table, WholeResultsTest::withoutLastLine);
        assertAllReaders(2, "plan.csv: its contacts are not those");

        Invocation run = Invocation.inAPipe("evaluate", scenario, "--plan", table);
        assertThat(run.err()).contains("edited, cut short or written by another run");
        assertThat(run.json().get("contacts").asInt()).isEqualTo(3);
    }

    @Test
    void aFolderWithJustAPlanIsScored() throws IOException {
        Path own = Files.createDirectory(dir.resolve("own"));
        Files.copy(out.resolve("plan.csv"), own.resolve("plan.csv"));
        Invocation run = Invocation.inAPipe("evaluate", scenario, "--plan", own);
        assertThat(run.err()).isEmpty();
        assertThat(run.json().get("contacts").asInt()).isEqualTo(4);
    }

    @Test
    void anotherRunsSummaryIsRefusedEvenWithTheSameCounts() throws IOException {
        takeFromAnotherRun("summary.json", "--seed", "2");
        assertAllReaders(2, "summary.json: it was changed, or is of another run");
    }

    @ParameterizedTest
    @ValueSource(strings = {"steps.csv", "statistics.txt", "report.html"})
    void anotherRunsFileForPeopleIsWarnedOf(String name) throws IOException {
        takeFromAnotherRun(name, "--transition", "20s");
        assertAllReaders(0, name + " was changed, cut short or written by another run");
    }

    @Test
    void neitherTheArgumentsNorTheLineEndsCount() throws IOException {
        takeFromAnotherRun("network.json", "--threads", "1");
        for (String name : List.of("plan.csv", "summary.json", "steps.csv", "statistics.txt", "report.html")) {
            edit(out.resolve(name), text -> text.replace("\n", "\r\n"));
        }
        Invocation run = Invocation.inAPipe(readers().get(0));
        assertThat(run.err()).isEmpty();
        assertThat(run.status()).isZero();
    }

    @Test
    void aFolderWithoutChecksumsOpensUnlessItIsSeenToBeMixed() throws IOException {
        dropTextChecksums(out);
        assertAllReaders(0, "");

        Path moving = Files.createFile(
                Files.createDirectory(out.resolve(".crosslink-staging-1")).resolve("moving"));
        assertAllReaders(2, "a run has replaced only some of these files");
        Files.delete(moving);

        takeFromAnotherRun("summary.json", "--duration", "2min");
        assertAllReaders(2, "summary.json: it was changed, or is of another run");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aStudyRunsAgainWhateverFileIsCutShort(boolean hasChecksums) throws IOException {
        Path study = Files.writeString(dir.resolve("study.yaml"), "{scenario: s.yaml, vary: {seed: [1]}}");
        Object[] sweep = {"sweep", study, "--out", dir.resolve("study")};
        Invocation.inAPipe(sweep);
        Path run = list(dir.resolve("study/runs")).get(0);
        assertThat(list(run)).hasSize(8);
        for (Path file : list(run)) {
            if (!hasChecksums && file.endsWith("satellites.csv")) {
                // No folder without checksums has one.
                continue;
            }
            byte[] whole = Files.readAllBytes(file);
            if (!hasChecksums) {
                dropTextChecksums(run);
            }
            assertThat(Invocation.inAPipe(sweep).out()).contains("Kept          1");
            Files.write(file, Arrays.copyOf(whole, whole.length - 10));
            assertThat(Invocation.inAPipe(sweep).out()).as("%s", file).doesNotContain("Kept");
            assertThat(file).hasBinaryContent(whole);
        }
    }

    private static List<Path> list(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.toList();
        }
    }

    @Test
    void resultsInAFolderOfInputsAreNotReadAsInputs() throws IOException {
        Path both = Files.createDirectory(dir.resolve("both"));
        Files.move(dir.resolve("sight.csv"), both.resolve("sight.csv"));
        Files.writeString(scenario, "{nodes: nodes.csv, visibility: both}");
        Path study = Files.writeString(dir.resolve("study.yaml"), "{scenario: s.yaml, vary: {seed: [1]}}");
        for (int round = 0; round < 2; round++) {
            for (Invocation run : List.of(
                    Invocation.inAPipe(
                            "plan", "--nodes", dir.resolve("nodes.csv"), "--visibility", both, "--out", both),
                    Invocation.inAPipe("rank", scenario, "--plan", both, "--out", both))) {
                assertThat(run.err()).isEmpty();
                assertThat(run.status()).isZero();
            }
        }
        assertThat(both.resolve("plan.csv")).hasSameTextualContentAs(out.resolve("plan.csv"));
        Invocation.inAPipe("sweep", study, "--out", both);
        assertThat(Invocation.inAPipe("sweep", study, "--out", both).out()).contains("Kept          1");
    }

    @Test
    void noCommandSucceedsIfItsOutputIsLost() {
        Writer full = new Writer() {
            @Override
            public void write(char[] text, int offset, int length) throws IOException {
                throw new IOException("No space left on device");
            }

            @Override
            public void flush() {}

            @Override
            public void close() {}
        };
        List<Object[]> others = List.of(
                new Object[] {"plan", scenario, "--out", dir.resolve("d")},
                new Object[] {"visibility", scenario, "--out", dir.resolve("e")},
                new Object[] {"completion"},
                new Object[] {"plan", "--help"},
                new Object[] {"--version"});
        for (Object[] command :
                Stream.concat(readers().stream(), others.stream()).toList()) {
            StringWriter err = new StringWriter();
            int status = Main.run(
                    new Console(new PrintWriter(full), new PrintWriter(err), false),
                    Stream.of(command).map(String::valueOf).toArray(String[]::new));
            assertThat(err.toString()).as("%s", command[0]).contains("error: cannot write to standard output");
            assertThat(status).isEqualTo(2);
        }
    }
}
