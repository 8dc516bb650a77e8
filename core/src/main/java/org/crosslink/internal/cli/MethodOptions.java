package org.crosslink.internal.cli;

import java.util.List;
import org.crosslink.internal.io.text.Place;
import org.crosslink.internal.io.text.Suggestions;
import org.crosslink.internal.search.Method;
import org.crosslink.internal.search.genetic.GeneticMethod;
import org.crosslink.internal.search.genetic.GeneticOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The choice of method, and each method's own options. */
final class MethodOptions {
    private static final int MOST = 1_000_000;

    @Option(names = "--method", paramLabel = "NAME", description = "genetic: the 2008 report's method.")
    private String name = GeneticMethod.NAME;

    @Option(names = "--c1", paramLabel = "N", description = "genetic: attempts in each iteration (default: 100).")
    private @Nullable Integer attempts;

    @Option(names = "--c2", paramLabel = "N", description = "genetic: configurations kept for each step (default: 10).")
    private @Nullable Integer kept;

    @Option(names = "--c3", paramLabel = "N", description = "genetic: configurations intersected (default: 3).")
    private @Nullable Integer intersected;

    @Option(names = "--c4", paramLabel = "N", description = "genetic: configurations watched for gains (default: 3).")
    private @Nullable Integer watched;

    @Option(names = "--c5", paramLabel = "N", description = "genetic: iterations without a gain to stop (default: 5).")
    private @Nullable Integer patience;

    Method method() {
        if (!name.equals(GeneticMethod.NAME)) {
            throw Place.option("--method")
                    .error(
                            Place.quote(name) + " is not a method",
                            Suggestions.remedy(name, List.of(GeneticMethod.NAME)));
        }
        return genetic();
    }

    private Method genetic() {
        GeneticOptions report = GeneticOptions.REPORT;
        int c2 = count("--c2", kept, report.kept(), MOST);
        return new GeneticMethod(new GeneticOptions(
                count("--c1", attempts, report.attempts(), MOST),
                c2,
                count("--c3", intersected, report.intersected(), c2),
                count("--c4", watched, report.watched(), c2),
                count("--c5", patience, report.patience(), MOST)));
    }

    private static int count(String option, @Nullable Integer given, int usual, int most) {
        return given == null ? Math.min(usual, most) : Numbers.within(option, given, 1, most);
    }
}
