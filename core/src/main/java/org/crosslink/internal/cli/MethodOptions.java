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
                    "auto (the default) takes anneal for small networks and rolling for large ones, or traffic"
                            + " if there is a demand; delivery and throughput are the methods of those objectives."
                            + " The baselines are grid and motif, fixed patterns for Walker shells, and genetic, the 2008 report's method.")
    private @Nullable String name;

    @Option(names = "--effort", paramLabel = "X", description = "The search's work, as a multiple of the default.")
    private @Nullable String effort;

    @Option(
            names = "--acquisition-cost",
            paramLabel = "X",
            description =
                    "What each contact that starts after time 0 must earn, in points of score times seconds (default: 0).")
    private @Nullable String acquisitionCost;

    @Option(
            names = "--min-contact",
            paramLabel = "TIME",
            description = "Make no shorter contact, such as 5min or cross=10min.")
    private @Nullable String minContact;

    @Option(
            names = "--survive",
            description =
                    "Right after connectivity, and ahead of latency, let no single loss of a satellite or cross link"
                            + " cut off another satellite.")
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
