package org.crosslink.bench;

import java.util.List;
import picocli.CommandLine.Option;

/** The option {@code --case}. */
final class CaseFilter {
    @Option(
            names = "--case",
            split = ",",
            paramLabel = "TEXT",
            description = "Only the cases with one of these in their names, such as meo or large-leo-2.")
    private List<String> parts = List.of();

    List<Case> cases() {
        return ByName.choose("case", Case.ALL, Case::name, parts);
    }
}
