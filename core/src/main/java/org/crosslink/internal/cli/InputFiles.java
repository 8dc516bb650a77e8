package org.crosslink.internal.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.crosslink.internal.input.Overrides;
import org.crosslink.internal.input.scenario.OutageList;
import org.crosslink.internal.input.scenario.ScenarioFile;
import org.crosslink.internal.input.scenario.TableFiles;
import org.crosslink.internal.input.sight.SightFiles;
import org.crosslink.internal.input.sight.Source;
import org.crosslink.internal.input.text.FilesRead;
import org.crosslink.internal.input.text.Place;
import org.crosslink.internal.input.text.Warnings;
import org.crosslink.internal.model.Scenario;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The files that a command reads its problem from, and the options that change how they are read. */
final class InputFiles {
    @Parameters(arity = "0..1", paramLabel = "SCENARIO", description = "A scenario file.")
    private @Nullable Path scenarioFile;

    @Option(names = "--nodes", paramLabel = "FILE", description = "A table of nodes, in place of a scenario file.")
    private @Nullable Path nodes;

    @Option(
            names = "--visibility",
            paramLabel = "PATH",
            description =
                    "Lines of sight, with --nodes: a table, or a file or folder of STK or GMAT output or of distance matrices.")
    private @Nullable Path visibility;

    @Mixin
    private OverrideOptions overrides = new OverrideOptions();

    @Option(
            names = "--outages",
            paramLabel = "FILE",
            description = "Nodes, pairs or terminal types that are out for a time, besides the scenario's own.")
    private @Nullable Path outages;

    Scenario read(Consumer<String> warnings) {
        Overrides given = overrides.overrides(warnings);
        // A workbook is not opened as a text file, which would be noted.
        Stream.of(nodes, visibility, given.demand()).filter(Objects::nonNull).forEach(FilesRead::note);
        Scenario scenario = readProblem(given, warnings);
        if (given.main() != null && scenario.data().goal() != null) {
            warnings.accept("--main changes nothing, since this objective takes data to any station alike.");
        }
        Path file = outages;
        Consumer<String> once = Warnings.once(warnings);
        return file == null ? scenario : scenario.throughout(each -> OutageList.add(each, file, once));
    }

    private Scenario readProblem(Overrides given, Consumer<String> warnings) {
        if (scenarioFile != null && nodes == null && visibility == null) {
            return ScenarioFile.read(scenarioFile, given, warnings);
        }
        if (scenarioFile == null && nodes != null && visibility != null) {
            return TableFiles.read(nodes, visibility, given, warnings);
        }
        if (scenarioFile == null && visibility != null) {
            Source source = Source.of(visibility, visibility.toString(), null);
            throw SightFiles.lackOfNodes(List.of(source), Place.option("input"), "--nodes");
        }
        String problem = scenarioFile != null
                ? "both a scenario file and a table are given"
                : nodes != null ? "--visibility is missing" : "none is given";
        throw Place.option("input")
                .error(problem, "Give either a scenario file, or both --nodes FILE and --visibility FILE.");
    }
}
