package org.crosslink.bench;

import java.util.List;
import java.util.function.Function;
import picocli.CommandLine.Option;

/** The options {@code --only} and {@code --minutes}. */
final class RunFilter {
    @Option(
            names = "--only",
            split = ",",
            paramLabel = "TEXT",
            description = "Only the runs with one of these in their names.")
    private List<String> parts = List.of();

    @Option(names = "--minutes", paramLabel = "N", description = "Every horizon, or 0 for each run's own.")
    private int minutes;

    <T> List<T> chosen(List<T> runs, Function<T, String> name) {
        return ByName.choose("run", runs, name, parts);
    }

    int minutes(int usual) {
        if (minutes < 0 || minutes == 1) {
            throw new BenchException("--minutes must be at least 2.");
        }
        return minutes == 0 ? usual : minutes;
    }
}
