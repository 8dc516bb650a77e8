package org.crosslink.bench;

import static org.crosslink.bench.Markdown.number;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.format.OutputFormatFactory;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "scoring",
        description = "Times scoring beside JGraphT in JMH, and counts the bytes that each allocates.")
final class ScoringCommand implements Callable<Integer> {
    @Option(names = "--iterations", paramLabel = "N", description = "Seconds of warm-up, and of measurement, for each.")
    private int iterations = 4;

    @Override
    public Integer call() throws RunnerException {
        Options options = new OptionsBuilder()
                .include(ScoringBenchmark.class.getName())
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.NANOSECONDS)
                .forks(1)
                .jvmArgsAppend("-XX:+UseSerialGC")
                .warmupIterations(iterations)
                .warmupTime(TimeValue.seconds(1))
                .measurementIterations(iterations)
                .measurementTime(TimeValue.seconds(1))
                .addProfiler(GCProfiler.class)
                .shouldFailOnError(true)
                .build();
        Runner runner = new Runner(options, OutputFormatFactory.createFormatInstance(System.err, VerboseMode.NORMAL));
        Map<String, Map<String, RunResult>> byExample = new LinkedHashMap<>();
        for (RunResult result : runner.run()) {
            byExample
                    .computeIfAbsent(result.getParams().getParam("example"), unused -> new LinkedHashMap<>())
                    .put(result.getPrimaryResult().getLabel(), result);
        }
        Markdown.header("Example", "Scored by", "Time (ns)", "÷ Crosslink's", "Allocated (bytes)");
        byExample.forEach((example, results) -> {
            double ours = nanos(Objects.requireNonNull(results.get("crosslink")));
            results.forEach((name, result) -> Markdown.row(
                    example,
                    name,
                    number(nanos(result), 0),
                    number(nanos(result) / ours, 1),
                    number(bytes(result), 2)));
        });
        return 0;
    }

    private static double nanos(RunResult result) {
        return result.getPrimaryResult().getScore();
    }

    private static double bytes(RunResult result) {
        return Objects.requireNonNull(result.getSecondaryResults().get("gc.alloc.rate.norm"))
                .getScore();
    }
}
