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
        for (String part : parts) {
            if (Case.ALL.stream().noneMatch(each -> each.name().contains(part))) {
                throw new Failure("no case has '" + part + "' in its name. The cases are "
                        + Case.ALL.stream().map(Case::name).toList() + ".");
            }
        }
        return Case.ALL.stream()
                .filter(each -> parts.isEmpty() || parts.stream().anyMatch(each.name()::contains))
                .toList();
    }
}
