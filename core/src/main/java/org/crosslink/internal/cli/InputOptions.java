package org.crosslink.internal.cli;

import java.util.function.Consumer;
import org.crosslink.internal.input.scenario.AcquisitionSetting;
import org.crosslink.internal.input.scenario.CapSetting;
import org.crosslink.internal.input.scenario.TransitionSetting;
import org.crosslink.internal.input.scenario.WeightSetting;
import org.crosslink.internal.input.text.Place;
import org.crosslink.internal.model.AcquisitionCaps;
import org.crosslink.internal.model.Scenario;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The problem to plan or evaluate: its files, and the options that override them. */
final class InputOptions {
    private static final String MAX_ACQUISITIONS = "--max-acquisitions";

    @Mixin
    private InputFiles files = new InputFiles();

    @Option(
            names = "--transition",
            paramLabel = "TIME",
            description = "Time to turn between contacts: 30s, or by type as in cross=2min,down=10s.")
    private @Nullable String transition;

    @Option(
            names = "--acquisition",
            paramLabel = "TIME",
            description = "Time for which both terminals must see each other before a link is up, after the transition:"
                    + " 20s, or by type as in cross=1min,down=10s.")
    private @Nullable String acquisition;

    @Option(
            names = MAX_ACQUISITIONS,
            paramLabel = "RATE",
            description =
                    "The most acquisitions for each terminal and hour, as a mean: 1.25 for cross links, or by type as in"
                            + " cross=1.25,down=20. The default is no cap, and none lifts the scenario's.")
    private @Nullable String maxAcquisitions;

    @Option(
            names = "--weights",
            paramLabel = "LIST",
            description = "All six weights (default: 100000,1000,20,10,2,1), or some by name: disconnected,"
                    + " components, max_latency_ms, avg_latency_ms, cut_links, cut_satellites, as in cut_links=5."
                    + " With a demand: stretch and hops (default: stretch=1,hops=1).")
    private @Nullable String weights;

    Scenario read(Consumer<String> warnings) {
        return files.read(warnings).throughout(this::overridden);
    }

    private Scenario overridden(Scenario given) {
        Scenario scenario = given;
        if (transition != null) {
            scenario = TransitionSetting.apply(scenario, transition, Place.option("--transition"));
        }
        if (acquisition != null) {
            scenario = AcquisitionSetting.apply(scenario, acquisition, Place.option("--acquisition"));
        }
        scenario = capped(scenario);
        if (weights != null) {
            scenario = WeightSetting.apply(scenario, weights, Place.option("--weights"));
        }
        return scenario;
    }

    /** The option that sets a cap on acquisitions, or null if the scenario's caps, if any, come from its file alone. */
    @Nullable
    Place capOption(Scenario scenario) {
        return capped(scenario.withCaps(AcquisitionCaps.NONE)).caps().isEmpty() ? null : Place.option(MAX_ACQUISITIONS);
    }

    private Scenario capped(Scenario scenario) {
        return maxAcquisitions == null
                ? scenario
                : CapSetting.apply(scenario, maxAcquisitions, Place.option(MAX_ACQUISITIONS));
    }
}
