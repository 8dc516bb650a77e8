package org.crosslink.internal.cli;

import java.nio.file.Path;
import java.util.function.Consumer;
import org.crosslink.internal.io.csv.TableScenario;
import org.crosslink.internal.io.scenario.ScenarioFile;
import org.crosslink.internal.io.scenario.Settings;
import org.crosslink.internal.io.text.Place;
import org.crosslink.internal.model.Scenario;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The problem to plan or evaluate: a scenario file or two tables, and the options that override them. */
final class InputOptions {
    @Parameters(arity = "0..1", paramLabel = "SCENARIO", description = "A scenario file.")
    private @Nullable Path scenarioFile;

    @Option(names = "--nodes", paramLabel = "FILE", description = "A table of nodes, in place of a scenario file.")
    private @Nullable Path nodes;

    @Option(names = "--visibility", paramLabel = "FILE", description = "A table of lines of sight, with --nodes.")
    private @Nullable Path visibility;

    @Mixin
    private OverrideOptions overrides = new OverrideOptions();

    @Option(
            names = "--transition",
            paramLabel = "TIME",
            description = "Time to turn and acquire: 30s, or by type as in cross=2min,down=10s.")
    private @Nullable String transition;

    @Option(
            names = "--weights",
            paramLabel = "LIST",
            description = "All six weights (default: 100000,1000,20,10,2,1), or some by name: disconnected,"
                    + " components, max_latency_ms, avg_latency_ms, cut_links, cut_satellites, as in cut_links=5.")
    private @Nullable String weights;

    Scenario read(Consumer<String> warnings) {
        Scenario scenario = readFiles(warnings);
        if (transition != null) {
            scenario = scenario.withTransitions(Settings.transitions(
                    transition, Place.option("--transition"), scenario.network(), scenario.transitions()));
        }
        if (weights != null) {
            scenario = scenario.withWeights(Settings.weights(weights, Place.option("--weights"), scenario.weights()));
        }
        return scenario;
    }

    private Scenario readFiles(Consumer<String> warnings) {
        if (scenarioFile != null && nodes == null && visibility == null) {
            return ScenarioFile.read(scenarioFile, overrides.overrides(), warnings);
        }
        if (scenarioFile == null && nodes != null && visibility != null) {
            return TableScenario.read(nodes, visibility, overrides.overrides(), warnings);
        }
        String problem = scenarioFile != null
                ? "both a scenario file and a table are given"
                : nodes != null
                        ? "--visibility is missing"
                        : visibility != null ? "--nodes is missing" : "none is given";
        throw Place.option("input")
                .error(problem, "Give either a scenario file, or both --nodes FILE and --visibility FILE.");
    }
}
