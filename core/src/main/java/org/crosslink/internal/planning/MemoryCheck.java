package org.crosslink.internal.planning;

import java.util.Locale;
import org.crosslink.internal.bound.ProblemSize;
import org.crosslink.internal.input.text.Place;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.search.Method;

/** Refuses a problem that cannot fit in the heap, before any time is spent on it. */
final class MemoryCheck {
    private MemoryCheck() {}

    static void require(Scenario scenario, Method method) {
        ProblemSize size = ProblemSize.of(scenario);
        double bytes = method.leastBytes(scenario);
        double usable = ProblemSize.usableHeapBytes();
        if (bytes > usable) {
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
                            "Allow more, as in JAVA_OPTS=-Xmx" + neededMb + "m, or use a shorter --duration, a lower"
                                    + " max_range_km or fewer satellites"
                                    + (method.streams() ? "." : ", or --method rolling."));
        }
    }
}
