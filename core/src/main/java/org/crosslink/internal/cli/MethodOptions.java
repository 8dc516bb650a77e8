package org.crosslink.internal.cli;

import java.util.Iterator;
import org.crosslink.internal.input.text.Place;
import org.crosslink.internal.planning.MethodChoice;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The choice of method, and each method's own options. */
final class MethodOptions {
    static final class Names implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return MethodChoice.NAMES.iterator();
        }
    }

    @Option(
            names = "--method",
            paramLabel = "NAME",
            completionCandidates = Names.class,
            description =
                    "How to search. auto (the default) picks anneal for small networks and rolling for large ones, or"
                            + " the objective's own: traffic, delivery or throughput. For comparison there are grid"
                            + " (+Grid), motif (the best fixed pattern) and genetic (the 2008 report's method).")
    private @Nullable String name;

    @Option(
            names = "--effort",
            paramLabel = "X",
            description = "How hard to search: 0.1 for a quick look, 4 for four times the work (default: 1).")
    private @Nullable String effort;

    @Option(
            names = "--acquisition-cost",
            paramLabel = "X",
            description = "Make a new link only if it improves the score enough over its life: 600 asks for 10 points"
                    + " for 60 s, or 1 point for 600 s (default: 0). --max-acquisitions is the simpler control.")
    private @Nullable String acquisitionCost;

    @Option(
            names = "--min-contact",
            paramLabel = "TIME",
            description = "The shortest contact to make, such as 5min or cross=10min.")
    private @Nullable String minContact;

    @Option(
            names = "--survive",
            description =
                    "Keep a second route, so that losing any one satellite or cross link cuts off no other satellite."
                            + " This comes after availability, and before latency.")
    private boolean survive;

    @Option(names = "--c1", paramLabel = "N", description = "genetic: attempts in each iteration (default: 100).")
    private @Nullable String attempts;

    @Option(names = "--c2", paramLabel = "N", description = "genetic: configurations kept for each step (default: 10).")
    private @Nullable String kept;

    @Option(names = "--c3", paramLabel = "N", description = "genetic: configurations intersected (default: 3).")
    private @Nullable String intersected;

    @Option(names = "--c4", paramLabel = "N", description = "genetic: configurations watched for gains (default: 3).")
    private @Nullable String watched;

    @Option(names = "--c5", paramLabel = "N", description = "genetic: iterations without a gain to stop (default: 5).")
    private @Nullable String patience;

    /** Finds the mistakes that do not depend on the input, before that is read. */
    MethodChoice choice() {
        MethodChoice choice = MethodChoice.DEFAULT
                .with("method", name, Place.option("--method"))
                .with("effort", effort, Place.option("--effort"))
                .with("acquisition_cost", acquisitionCost, Place.option("--acquisition-cost"))
                .with("min_contact", minContact, Place.option("--min-contact"))
                .with("survive", survive ? "true" : null, Place.option("--survive"))
                .with("c1", attempts, Place.option("--c1"))
                .with("c2", kept, Place.option("--c2"))
                .with("c3", intersected, Place.option("--c3"))
                .with("c4", watched, Place.option("--c4"))
                .with("c5", patience, Place.option("--c5"));
        choice.check();
        return choice;
    }
}
