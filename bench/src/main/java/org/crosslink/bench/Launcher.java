package org.crosslink.bench;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine.Help.Visibility;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Runs {@code crosslink plan} as a user does: through the archive's launcher, in a fresh JVM. */
final class Launcher {
    /** In place of a method's name: leave {@code --method} out. */
    static final String DEFAULT_METHOD = "default";

    /** A finished run. Its wall time includes the JVM's start, and reading and writing the files. */
    record Result(Path folder, JsonNode summary, double seconds) {
        Path plan() {
            return folder.resolve("plan.csv");
        }
    }

    @Option(names = "--heap", paramLabel = "SIZE", description = "The heap of each run.")
    private String heap = "256m";

    @Parameters(
            paramLabel = "OPTION",
            showDefaultValue = Visibility.NEVER,
            description = "After --, more options for every run of plan.")
    private List<String> options = new ArrayList<>();

    private Path executable = Folders.root().resolve("core/target/quick/dist/crosslink/bin/crosslink");
    private boolean warm;

    /** One that takes its settings from the command line. */
    Launcher() {}

    Launcher(String heap) {
        this.heap = heap;
    }

    /** One for another build. */
    Launcher(Path executable, String heap) {
        this(heap);
        this.executable = executable;
    }

    static double medianSeconds(List<Result> runs) {
        double[] sorted = runs.stream().mapToDouble(Result::seconds).sorted().toArray();
        return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }

    /** Plans, into a result folder of this name. */
    Result plan(String name, String method, List<String> arguments) throws IOException {
        Path folder = Folders.results(name.replaceAll("[^\\w.]+", "-") + "-" + method);
        // A run that went on from a killed one would seem quick.
        Files.deleteIfExists(folder.resolve("checkpoint.bin"));
        List<String> command = new ArrayList<>(List.of("plan", "--out", folder.toString()));
        command.addAll(method.equals(DEFAULT_METHOD) ? List.of() : List.of("--method", method));
        command.addAll(arguments);
        command.addAll(options);
        if (!warm) {
            // What only the first start after a build has to do is no part of a run.
            run(List.of("--version"));
            warm = true;
        }
        long start = System.nanoTime();
        run(command);
        double seconds = (System.nanoTime() - start) / 1e9;
        System.err.printf(Locale.ROOT, "%s: %.2f s%n", folder.getFileName(), seconds);
        JsonNode summary =
                new ObjectMapper().readTree(folder.resolve("summary.json").toFile());
        return new Result(folder, summary, seconds);
    }

    /** The summary of a plan, which must be legal. */
    JsonNode evaluate(List<String> arguments) throws IOException {
        List<String> command = new ArrayList<>(arguments);
        command.add(0, "evaluate");
        return new ObjectMapper().readTree(run(command));
    }

    /** Runs any command, and returns what it printed. */
    String run(List<String> arguments) {
        List<String> command = new ArrayList<>(arguments);
        command.add(0, executable.toString());
        ProcessBuilder program = new ProcessBuilder(command);
        program.environment().merge("JAVA_OPTS", "-Xmx" + heap, (given, ours) -> given + " " + ours);
        return Processes.output(program);
    }
}
