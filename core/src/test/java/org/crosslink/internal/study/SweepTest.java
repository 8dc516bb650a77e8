package org.crosslink.internal.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SweepTest {
    private static final String[] QUICK = {"method: [rolling]", "terminals.cross: [2, 3]", "transition: [0s, 60s]"};

    @TempDir
    Path dir;

    private Path out() {
        return dir.resolve("out");
    }

    private Comparison sweep(Path study) {
        return Studies.check(study, out()).run(new ThreadRunner(2));
    }

    private List<String> left(Path study) {
        return Studies.check(study, out()).left().stream()
                .map(job -> job.trial().toString())
                .toList();
    }

    @Test
    void aSweepThatWasCutShortGoesOnToWhatOneThreadMakesInOneGo() throws IOException {
        Path study = Studies.write(dir, QUICK);
        Path whole = dir.resolve("whole");
        Studies.check(study, whole).run(new ThreadRunner(1));

        assertThatThrownBy(() -> Studies.check(study, out()).run((jobs, out, listener) -> {
                    new ThreadRunner(5).run(jobs.subList(0, 2), out, listener);
                    throw new CancellationException();
                }))
                .isInstanceOf(CancellationException.class);
        assertThat(out().resolve("results.csv")).content().contains("rolling,3,60s,pending,");
        assertThat(left(study))
                .containsExactly("terminals.cross = 3, transition = 0s", "terminals.cross = 3, transition = 60s");
        sweep(study);

        try (var files = Files.walk(whole)) {
            assertThat(files.filter(Files::isRegularFile))
                    .hasSizeGreaterThan(20)
                    .allSatisfy(file ->
                            assertThat(out().resolve(whole.relativize(file))).hasSameBinaryContentAs(file));
        }
        assertThat(left(study)).isEmpty();
    }

    @Test
    void onlyWhatIsNewChangedOrDamagedIsRunAgain() throws IOException {
        Path study = Studies.write(dir, "method: [rolling]", "seed: [1, 2]");
        sweep(study);

        Studies.write(dir, "method: [rolling]", "seed: [3, 2, 1]  # one more");
        assertThat(left(study)).containsExactly("seed = 3");

        Files.delete(out().resolve(Study.read(study, warning -> {}).trial(1).folder())
                .resolve("plan.csv"));
        assertThat(left(study)).containsExactly("seed = 3", "seed = 2");

        Files.writeString(dir.resolve("in/more.csv"), "name,lat,lon\nPerth,-31.95,115.87\n");
        assertThat(left(study)).hasSize(3);
    }

    @Test
    void aChangeBehindANameIsNoticed() throws IOException {
        sweep(Studies.write(dir, "method: [rolling]", "weights: {mine: {s5: 1}}"));

        assertThat(left(Studies.write(dir, "method: [rolling]", "weights: {mine: {s5: 1}}")))
                .isEmpty();
        assertThat(left(Studies.write(dir, "method: [rolling]", "weights: {mine: {s5: 9}}")))
                .hasSize(1);
    }

    @Test
    void anInputThatChangesAfterTheCheckFailsItsRun() throws IOException {
        Sweep sweep = Studies.check(Studies.write(dir, "method: [rolling]"), out());
        Files.writeString(dir.resolve("in/s.yaml"), Studies.SCENARIO.replace("4000", "4100"));

        assertThat(sweep.run(new ThreadRunner(1)).failed()).isEqualTo(1);
        assertThat(out().resolve("results.csv")).content().contains("an input changed");
    }

    @Test
    void aRunIsDominatedOnlyByOneThatIsNoWorseInAllThree() throws IOException {
        Study study = Study.read(Studies.write(dir, "seed: [0, 1, 2, 3, 4, 5, 6]"), warning -> {});
        double[][] runs = {{9, 50, 1}, {9, 51, 1}, {12, 40, 1}, {9, 30, 0.9}, {13, 40, 1}, {9, 50, 1}, {9, 30, 0.8}};
        List<Row> rows = IntStream.range(0, runs.length)
                .mapToObj(i -> new Row(
                        new Job(study.trial(i), List.of(), "", (long) runs[i][0], 0),
                        Row.Status.DONE,
                        Map.of(Row.LATENCY, runs[i][1], Row.AVAILABILITY, runs[i][2]),
                        ""))
                .toList();

        assertThat(new Comparison(study, rows).lines().stream().skip(2))
                .containsExactly("  seed = 0", "  seed = 2", "  seed = 3", "  seed = 5");
    }
}
