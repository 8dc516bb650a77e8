package org.crosslink.bench;

import java.util.List;
import java.util.function.Function;
import picocli.CommandLine.Option;

/** The option {@code --only}. */
class NameFilter {
    @Option(
            names = "--only",
            split = ",",
            paramLabel = "TEXT",
            description = "Only the runs with one of these in their names.")
    private List<String> parts = List.of();

    <T> List<T> chosen(List<T> runs, Function<T, String> name) {
        return ByName.choose("run", runs, name, parts);
    }
}
