package org.crosslink.internal.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.CancellationException;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.crosslink.internal.output.result.Json;
import org.crosslink.internal.run.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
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
    void aRunThatRanOutOfMemoryBesideOthersIsTriedOnceMoreAlone() throws IOException {
        Sweep sweep = Studies.check(Studies.write(dir, "method: [rolling]", "seed: [0, 1, 2, 3]"), out());
        Map<Integer, Queue<Error>> faultsByRun = Map.of(
                0, new ArrayDeque<>(List.of(new OutOfMemoryError())),
                1, new ArrayDeque<>(List.of(new OutOfMemoryError(), new OutOfMemoryError())),
                2, new ArrayDeque<>(List.of(new StackOverflowError())),
                3, new ArrayDeque<>());
        UnaryOperator<Runner.Listener> faulty = listener -> new Runner.Listener() {
            @Override
            public void done(Job job) {
                Error fault = faultsByRun.get(job.trial().index()).poll();
                if (fault != null) {
                    throw fault;
                }
                listener.done(job);
            }

            @Override
            public void failed(Job job, String reason) {
                listener.failed(job, reason);
            }

            @Override
            public void warn(String warning) {}
        };

        sweep.run((jobs, out, listener) -> new ThreadRunner(2).run(jobs, out, faulty.apply(listener)));

        assertThat(Files.readAllLines(out().resolve("results.csv")).stream().skip(1))
                .satisfiesExactly(
                        row -> assertThat(row).contains(",done,"),
                        row -> assertThat(row).contains(",failed,", "ran out of memory"),
                        row -> assertThat(row).contains(",failed,", "StackOverflowError"),
                        row -> assertThat(row).contains(",done,"));
    }

    @Test
    @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void aTableThatCannotBeWrittenForAWhileCostsNoRun() throws IOException {
        Path study = Studies.write(dir, QUICK);
        List<String> warnings = new ArrayList<>();
        Sweep sweep = new Sweep(Study.read(study, warnings::add), out(), Progress.SILENT, warnings::add);
        File table = out().resolve("results.csv").toFile();

        Comparison comparison = sweep.run((jobs, out, listener) -> {
            assertThat(table.delete() && table.mkdir()).isTrue();
            // The table is rewritten only now and then.
            while (warnings.isEmpty()) {
                new ThreadRunner(1).run(jobs.subList(0, 1), out, listener);
            }
            assertThat(table.delete()).isTrue();
            new ThreadRunner(1).run(jobs.subList(1, jobs.size()), out, listener);
        });

        assertThat(comparison.done()).isEqualTo(4);
        assertThat(warnings).singleElement().asString().contains("results.csv").doesNotContain("failed");
    }

    @Test
    void theStatisticsDoNotDependOnTheRunsOwnText() throws IOException {
        Path study = Studies.write(dir, "method: [rolling]");
        sweep(study);
        String tables = Files.readString(out().resolve("statistics.txt"));
        Path run = out().resolve(Study.read(study, warning -> {}).trial(0).folder());
        Files.writeString(run.resolve("statistics.txt"), "My notes\n");

        sweep(study);

        assertThat(out().resolve("statistics.txt")).hasContent(tables);
    }

    @Test
    void anEarlierVersionsRunForThroughputHasAnAvailabilityAndASmallRateIsNotPrintedAsZero() throws IOException {
        Study study = Study.read(Studies.writeForData(dir, "seed: [1]"), warning -> {});
        Design design =
                new Check(study, Progress.SILENT, warning -> {}).designs().get(0);
        Json earlier = new Json()
                .put("objective", "throughput")
                .put("throughput_gbps", 0.0225)
                .put("demand_served", 0.025);

        Map<String, Double> figures = new RunSummary(earlier).figures(design.yardstick(), List.of());

        assertThat(figures).containsEntry(RunSummary.AVAILABILITY, 0.025);
        Row row = new Row(design, Row.Status.DONE, figures, Map.of(), List.of(), "");
        assertThat(new Comparison(study, List.of(row)).lines().get(2)).endsWith("(throughput_gbps 0.0225)");
    }

    @Test
    void aRunIsDominatedOnlyByOneThatIsNoWorseInAllThree() throws IOException {
        Study study = Study.read(Studies.write(dir, "seed: [0, 1, 2, 3, 4, 5, 6]"), warning -> {});
        double[][] runs = {{9, 50, 1}, {9, 51, 1}, {12, 40, 1}, {9, 30, 0.9}, {13, 40, 1}, {9, 50, 1}, {9, 30, 0.8}};
        List<Row> rows = IntStream.range(0, runs.length)
                .mapToObj(i -> new Row(
                        Design.of(
                                study.trial(i),
                                new Design.Hardware(1, BigDecimal.valueOf(runs[i][0]), Yardstick.ROUTES, List.of())),
                        Row.Status.DONE,
                        Map.of(RunSummary.LATENCY, runs[i][1], RunSummary.AVAILABILITY, runs[i][2]),
                        Map.of(),
                        List.of(),
                        ""))
                .toList();

        assertThat(new Comparison(study, rows).lines().stream().skip(2))
                .containsExactly(
                        "  seed = 0 (availability 100%, latency_ms 50.0)",
                        "  seed = 2 (availability 100%, latency_ms 40.0)",
                        "  seed = 3 (availability 90%, latency_ms 30.0)",
                        "  seed = 5 (availability 100%, latency_ms 50.0)");
    }
}
