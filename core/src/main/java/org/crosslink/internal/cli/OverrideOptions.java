package org.crosslink.internal.cli;

import java.nio.file.Path;
import java.util.Iterator;
import java.util.function.Consumer;
import org.crosslink.internal.input.ObjectiveChoice;
import org.crosslink.internal.input.Overrides;
import org.crosslink.internal.input.sight.StatedRange;
import org.crosslink.internal.input.text.Durations;
import org.crosslink.internal.input.text.Place;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that every command lays over its input. */
final class OverrideOptions {
    @Option(names = "--duration", paramLabel = "TIME", description = "Length of the horizon, such as 2h.")
    private @Nullable String duration;

    @Option(names = "--step", paramLabel = "TIME", description = "Length of a step, such as 60s.")
    private @Nullable String step;

    @Option(names = "--main", paramLabel = "NAME", description = "The main station (default: the first).")
    private @Nullable String main;

    @Option(
            names = "--range",
            paramLabel = "LENGTH",
            description = "The range where an access file gives none, such as 1500km.")
    private @Nullable String range;

    @Option(
            names = "--demand",
            paramLabel = "FILE",
            description = "Traffic between sites, which becomes the objective: pairs (from,to,weight,distance_km), or"
                    + " cities (name,lat,lon,population). For throughput: from,to,rate_mbps.")
    private @Nullable Path demand;

    @Option(
            names = "--objective",
            paramLabel = "NAME",
            completionCandidates = Objectives.class,
            description = "What to plan for: latency, traffic, delivery or throughput (default: the scenario's; else"
                    + " traffic with a demand, and latency without).")
    private @Nullable String objective;

    static final class Objectives implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return ObjectiveChoice.labels().iterator();
        }
    }

    Overrides overrides(Consumer<String> warnings) {
        if (duration != null) {
            Durations.warnIfBare("the duration", duration, Place.option("--duration"), warnings);
        }
        return new Overrides(
                main,
                duration == null ? null : Durations.parsePositive(duration, Place.option("--duration")),
                step == null ? null : Durations.parseStepSeconds(step, Place.option("--step")),
                range == null ? null : StatedRange.parseKm(range, Place.option("--range")),
                demand,
                objective == null ? null : ObjectiveChoice.parse(objective, Place.option("--objective")));
    }
}
