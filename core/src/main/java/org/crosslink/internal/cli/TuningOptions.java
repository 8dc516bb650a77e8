package org.crosslink.internal.cli;

import org.crosslink.internal.io.text.Durations;
import org.crosslink.internal.io.text.Place;
import org.crosslink.internal.model.Timeline;
import org.crosslink.internal.search.Tuning;
import org.crosslink.internal.search.Wear;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of every method but the genetic one. */
final class TuningOptions {
    @Option(names = "--effort", paramLabel = "X", description = "The search's work, as a multiple of the default.")
    private @Nullable Double effort;

    @Option(
            names = "--acquisition-cost",
            paramLabel = "X",
            description = "What each contact must earn, in points of score times seconds (default: 0).")
    private @Nullable Double acquisitionCost;

    @Option(names = "--min-contact", paramLabel = "TIME", description = "Make no shorter contact, such as 5min.")
    private @Nullable String minContact;

    boolean anyGiven() {
        return effort != null || acquisitionCost != null || minContact != null;
    }

    Tuning tuning(Timeline timeline) {
        Place place = Place.option("--min-contact");
        long minContactMillis =
                minContact == null ? 0 : Durations.parse(minContact, place).toMillis();
        if (minContactMillis > 1000 * timeline.horizonSeconds()) {
            throw place.error(
                    "'" + minContact + "' is longer than the horizon of " + timeline.horizonSeconds() + " s",
                    "Shorten it, or plan for longer with --duration.");
        }
        double cost = acquisitionCost == null ? 0 : Numbers.within("--acquisition-cost", acquisitionCost, "0", "1e15");
        return new Tuning(
                effort == null ? 1 : Numbers.within("--effort", effort, "0.001", "10000"),
                new Wear(cost, minContactMillis));
    }
}
