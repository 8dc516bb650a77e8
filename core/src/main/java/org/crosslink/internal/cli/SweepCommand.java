package org.crosslink.internal.cli;

import java.nio.file.Path;
import java.util.ServiceLoader;
import java.util.concurrent.Callable;
import org.crosslink.internal.input.text.Place;
import org.crosslink.internal.study.Comparison;
import org.crosslink.internal.study.Runner;
import org.crosslink.internal.study.Study;
import org.crosslink.internal.study.Sweep;
import org.crosslink.internal.study.ThreadRunner;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "sweep",
        description =
                "Plans every combination of a study's values, and compares the runs. Given again, it does only"
                        + " what is left or has changed. With requirements and prices, it names the cheapest design that meets them.",
        footer = "%nA study file:%n  scenario: iridium-like.yaml%n"
                + "  vary: {terminals.cross: [3, 4], transition: [0s, 60s], duration: [20min]}%n"
                + "%nExample:%n  crosslink sweep examples/studies/terminals.yaml --out study")
final class SweepCommand implements Callable<Integer> {
    private final Console console;

    @Parameters(paramLabel = "STUDY", description = "A study file.")
    private Path studyFile = Path.of("");

    @Option(
            names = "--out",
            required = true,
            paramLabel = "DIR",
            description = "The folder for results.csv, study.html and the runs' results.")
    private Path out = Path.of("");

    @Option(
            names = "--cheapest",
            description = "Plan only the runs that are needed to find the cheapest design that meets the requirements.")
    private boolean cheapest;

    @Option(names = "--runner-up", description = "As --cheapest, but go on until a second design meets them.")
    private boolean runnerUp;

    @Mixin
    private Threads threads = new Threads();

    /** spark-submit sets the property. */
    @Option(
            names = "--spark",
            paramLabel = "MASTER",
            description = "Run on Apache Spark instead of threads, such as local[2] or spark://HOST:7077.")
    private @Nullable String master = System.getProperty("spark.master");

    SweepCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        console.ifInterrupted("interrupted. The runs that had ended are kept, and the same command does the rest.");
        Runner runner =
                master == null ? new ThreadRunner(threads.count()) : cluster().at(master);
        Sweep.OnlyCheapest only =
                cheapest || runnerUp ? new Sweep.OnlyCheapest(runnerUp ? 2 : 1, threads.count()) : null;
        Sweep sweep = new Sweep(Study.read(studyFile, console::warn), out, only, console.progress(), console::warn);
        Comparison comparison = sweep.run(runner);
        comparison.lines().forEach(console.out()::println);
        if (sweep.kept() > 0) {
            console.out()
                    .println("Kept          " + sweep.kept()
                            + " of the runs from an earlier sweep, since their inputs are the same");
        }
        console.out().println("Results       " + out);
        if (comparison.done() == 0 && comparison.failed() > 0) {
            console.error("every run failed; " + out.resolve("results.csv") + " says why.");
            return Main.BAD_INPUT;
        }
        if (comparison.failed() > 0) {
            console.warn(comparison.failed() + " of " + (comparison.done() + comparison.failed())
                    + " runs failed. The same command tries them again.");
        }
        return Main.DONE;
    }

    private static Runner.Cluster cluster() {
        return ServiceLoader.load(Runner.Cluster.class, Runner.class.getClassLoader())
                .findFirst()
                .orElseThrow(() -> Place.option("--spark")
                        .error(
                                "this copy of Crosslink does not carry Spark",
                                "Use ./crosslink in a checkout, or spark-submit as docs/reference/cluster.md shows."));
    }
}
