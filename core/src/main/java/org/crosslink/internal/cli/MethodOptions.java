package org.crosslink.internal.cli;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.crosslink.internal.io.text.Place;
import org.crosslink.internal.io.text.Suggestions;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.run.Journal;
import org.crosslink.internal.search.Method;
import org.crosslink.internal.search.Tuning;
import org.crosslink.internal.search.anneal.AnnealMethod;
import org.crosslink.internal.search.auto.BySize;
import org.crosslink.internal.search.genetic.GeneticMethod;
import org.crosslink.internal.search.genetic.GeneticOptions;
import org.crosslink.internal.search.rolling.Backbone;
import org.crosslink.internal.search.rolling.RollingMethod;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The choice of method, and each method's own options. */
final class MethodOptions {
    private static final int MOST = 1_000_000;

    private static final String AUTO = "auto";
    private static final List<String> NAMES =
            List.of(AUTO, AnnealMethod.NAME, RollingMethod.NAME, RollingMethod.GRID_NAME, GeneticMethod.NAME);

    @Option(
            names = "--method",
            paramLabel = "NAME",
            description = "auto (the default) takes anneal for small networks and rolling for large ones. The"
                    + " baselines are grid, for Walker shells, and genetic, the 2008 report's method.")
    private String name = AUTO;

    @Mixin
    private TuningOptions tuning = new TuningOptions();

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

    /** Finds the mistakes that do not depend on the input, before that is read. */
    void check() {
        if (!NAMES.contains(name)) {
            throw Place.option("--method")
                    .error(Place.quote(name) + " is not a method", Suggestions.remedy(name, NAMES));
        }
        boolean isGenetic = name.equals(GeneticMethod.NAME);
        if (isGenetic && tuning.anyGiven()) {
            throw Place.option("--method")
                    .error(
                            "the genetic method has no --effort, --acquisition-cost or --min-contact",
                            "Leave those out and use --c1 to --c5, or take another method.");
        }
        if (!isGenetic
                && Stream.of(attempts, kept, intersected, watched, patience).anyMatch(Objects::nonNull)) {
            throw Place.option("--method")
                    .error("--c1 to --c5 belong to the genetic method", "Add --method genetic, or use --effort.");
        }
        genetic();
    }

    /** The method for a problem. One that would not fit in memory is refused. */
    Method method(Scenario scenario, Journal journal) {
        Tuning given = tuning.tuning(scenario.timeline());
        Method method = switch (name) {
            case GeneticMethod.NAME -> genetic();
            case AnnealMethod.NAME -> new AnnealMethod(given);
            case RollingMethod.NAME -> new RollingMethod(given, Backbone.FREE, journal);
            case RollingMethod.GRID_NAME -> new RollingMethod(given, plusGrid(scenario), journal);
            default -> BySize.method(scenario, given, journal);
        };
        MemoryCheck.require(scenario, method, given.wear());
        return method;
    }

    private static Backbone plusGrid(Scenario scenario) {
        if (scenario.shells().isEmpty()) {
            throw Place.option("--method")
                    .error(
                            "a grid needs planes and slots, and this input has no Walker shell",
                            "Use a scenario file with a walker group, or leave --method out.");
        }
        return Backbone.plusGrid(scenario.network(), scenario.shells());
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
