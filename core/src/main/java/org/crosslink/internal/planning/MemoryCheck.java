package org.crosslink.internal.planning;

import java.util.Locale;
import org.crosslink.internal.bound.ProblemSize;
import org.crosslink.internal.input.text.Place;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.search.Method;
import org.crosslink.internal.search.auto.BySize;

/** Refuses a problem that cannot fit in the heap, before any time is spent on it. */
public final class MemoryCheck {
    private MemoryCheck() {}

    static void require(Scenario scenario, Method method) {
        require(scenario, method.leastBytes(scenario), method.streams() ? "." : ", or --method rolling.");
    }

    /** For a command that scores a plan which it is given. */
    public static void requireToEvaluate(Scenario scenario) {
        double heldBytes = BySize.isSmall(scenario) ? ProblemSize.of(scenario).sightBytes() : 0;
        require(
                scenario,
                heldBytes
                        + ProblemSize.figureBytes(scenario)
                        + ProblemSize.of(scenario).flowBytes(scenario),
                ".");
    }

    private static void require(Scenario scenario, double bytes, String lastRemedy) {
        double usable = ProblemSize.usableHeapBytes();
        if (bytes > usable) {
            ProblemSize size = ProblemSize.of(scenario);
            long heapMb = Runtime.getRuntime().maxMemory() >> 20;
            long neededMb = 100 * (long) Math.ceil(1.05 * bytes / usable * (double) heapMb / 100);
            String problem = String.format(
                    Locale.ROOT,
                    "%,d nodes with about %,.0f visible pairs in each of %,d steps need about %,d MB, and Java has %,d MB",
                    size.nodes(),
                    size.pairsPerStep(),
                    size.steps(),
                    neededMb,
                    heapMb);
            throw Place.option("input")
                    .error(
                            problem,
                            "Allow more, as in JAVA_OPTS=-Xmx" + neededMb + "m, or use a shorter --duration"
                                    + (ProblemSize.figureBytes(scenario) > bytes / 4
                                            ? " or a longer step."
                                            : ", a lower max_range_km or fewer satellites" + lastRemedy));
        }
    }
}
