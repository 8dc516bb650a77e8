package org.crosslink.internal.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.Semaphore;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaSparkContext;
import org.crosslink.internal.input.text.InputException;
import org.crosslink.internal.run.Progress;
import org.crosslink.internal.study.Comparison;
import org.crosslink.internal.study.Job;
import org.crosslink.internal.study.Runner;
import org.crosslink.internal.study.Study;
import org.crosslink.internal.study.Sweep;
import org.crosslink.internal.study.ThreadRunner;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

class SparkClusterTest {
    @TempDir
    Path dir;

    /** Its paths lead up, down and from the root. Its runs of 60 days are refused for lack of memory. */
    @BeforeEach
    void writeStudy() throws IOException {
        Files.createDirectories(dir.resolve("studies"));
        Files.writeString(dir.resolve("near.csv"), "name,lat,lon\nPerth,-31.95,115.86\n");
        Path far = Files.writeString(dir.resolve("far.csv"), "name,lat,lon\nOslo,59.9,10.7\n");
        Files.writeString(dir.resolve("s.yaml"), """
                start: 2026-01-01T00:00:00Z
                satellites:
                  - walker: {name: S, planes: 5, per_plane: 20, altitude_km: 4000, inclination_deg: 55}
                    terminals: {cross: 2, down: 1}
                stations: [{file: near.csv, terminals: {down: 2}}, {file: 'FAR', terminals: {down: 2}}]
                """.replace("FAR", far.toString()));
        Files.writeString(dir.resolve("studies/study.yaml"), """
                scenario: ../s.yaml
                vary: {method: [anneal], effort: [0.01], duration: [2min, 60d], terminals.cross: [2, 3]}
                """);
    }

    private Comparison sweep(String out, Runner runner) {
        Study study = Study.read(dir.resolve("studies/study.yaml"), warning -> {});
        return new Sweep(study, dir.resolve(out), Progress.SILENT, warning -> {}).run(runner);
    }

    @Test
    void everyFileIsAsOnThreadsWhateverSerializerTheClusterSets() throws IOException {
        sweep("threads", new ThreadRunner(2));
        Map<String, String> settings = Map.of(
                "spark.serializer", "org.apache.spark.serializer.KryoSerializer",
                "spark.kryo.registrationRequired", "true");
        settings.forEach(System::setProperty);
        Comparison comparison;
        try {
            comparison = sweep("spark", new SparkCluster().at("local[2]"));
        } finally {
            settings.keySet().forEach(System::clearProperty);
        }

        assertThat(comparison.done()).isEqualTo(2);
        assertThat(comparison.failed()).isEqualTo(2);
        assertSameFiles();
    }

    @Test
    void theObjectivesAboutDataTravelWithTheirFiles() throws IOException {
        Files.writeString(
                dir.resolve("nodes.csv"), "name,kind,down,data_mbps\nA,satellite,1,150\nG,ground,1,\nLima,site,0,\n");
        Files.writeString(
                dir.resolve("lines.csv"), "time_s,from,to,range_km,rate_mbps\n0,A,G,900,100\n0,A,Lima,900,\n");
        Files.writeString(dir.resolve("asked.csv"), "from,to,rate_mbps\nLima,,400\n");
        Files.writeString(
                dir.resolve("s.yaml"),
                "{nodes: nodes.csv, visibility: lines.csv, demand: asked.csv, objective: throughput}");
        Files.writeString(
                dir.resolve("studies/study.yaml"),
                "{scenario: ../s.yaml, vary: {objective: [delivery, throughput], effort: [0.01]}}");

        sweep("threads", new ThreadRunner(2));

        assertThat(sweep("spark", new SparkCluster().at("local[2]")).done()).isEqualTo(2);
        assertSameFiles();
    }

    @Test
    void theCheapestDesignIsFoundInTheSameWavesAsOnThreads() throws IOException {
        Path file = Files.writeString(dir.resolve("studies/study.yaml"), """
                scenario: ../s.yaml
                vary: {effort: [0.01], duration: [2min], walker.per_plane: [4], terminals.cross: [0, 2, 3, 4]}
                require: {availability: 1, cut_links: 0}
                prices: {terminals: 1}
                """);
        Map<String, Runner> runners =
                Map.of("threads", new ThreadRunner(2), "spark", new SparkCluster().at("local[2]"));

        runners.forEach((out, runner) -> {
            Study study = Study.read(file, warning -> {});
            Sweep sweep =
                    new Sweep(study, dir.resolve(out), new Sweep.OnlyCheapest(2, 2), Progress.SILENT, warning -> {});
            assertThat(sweep.run(runner).done()).isGreaterThan(1);
        });

        assertSameFiles();
    }

    private void assertSameFiles() throws IOException {
        Path threads = dir.resolve("threads");
        try (Stream<Path> files = Files.walk(threads)) {
            assertThat(files.filter(Files::isRegularFile))
                    .hasSizeGreaterThan(12)
                    .allSatisfy(file -> assertThat(dir.resolve("spark").resolve(threads.relativize(file)))
                            .hasSameBinaryContentAs(file));
        }
    }

    /** The one run stands for a job that never ends: it stops Spark, and then waits. */
    @Test
    @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void theSweepEndsWhenSparkStopsUnderAJobThatNeverDoes() {
        Semaphore release = new Semaphore(0);
        try (JavaSparkContext spark = SparkCluster.connect("local[1]")) {
            Runner.Listener stuck = new Runner.Listener() {
                @Override
                public void done(Job job) {
                    spark.stop();
                    release.acquireUninterruptibly();
                }

                @Override
                public void failed(Job job, String reason) {}

                @Override
                public void warn(String warning) {}
            };

            assertThatThrownBy(() -> sweep(
                            "spark", (jobs, out, listener) -> new Dispatch(spark, out, stuck).run(jobs.subList(0, 1))))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining("Spark has stopped");
        } finally {
            release.release();
        }
    }

    @Test
    void aMistypedMasterIsBadInput() {
        assertThatThrownBy(() -> sweep("spark", new SparkCluster().at("local[two]")))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("--spark: cannot run on 'local[two]'");
    }
}
