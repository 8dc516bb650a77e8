package org.crosslink.internal.cli;

import java.util.function.Consumer;
import org.crosslink.internal.input.scenario.TransitionSetting;
import org.crosslink.internal.input.scenario.WeightSetting;
import org.crosslink.internal.input.text.Place;
import org.crosslink.internal.model.Scenario;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The problem to plan or evaluate: its files, and the options that override them. */
final class InputOptions {
    @Mixin
    private InputFiles files = new InputFiles();

    @Option(
            names = "--transition",
            paramLabel = "TIME",
            description = "Time to turn and acquire: 30s, or by type as in cross=2min,down=10s.")
    private @Nullable String transition;

    @Option(
            names = "--weights",
            paramLabel = "LIST",
            description = "All six weights (default: 100000,1000,20,10,2,1), or some by name: disconnected,"
                    + " components, max_latency_ms, avg_latency_ms, cut_links, cut_satellites, as in cut_links=5."
                    + " With a demand: stretch and hops (default: stretch=1,hops=1).")
    private @Nullable String weights;

    Scenario read(Consumer<String> warnings) {
        Scenario scenario = files.read(warnings);
        if (transition != null) {
            scenario = TransitionSetting.apply(scenario, transition, Place.option("--transition"));
        }
        if (weights != null) {
            scenario = WeightSetting.apply(scenario, weights, Place.option("--weights"));
        }
        return scenario;
    }
}
