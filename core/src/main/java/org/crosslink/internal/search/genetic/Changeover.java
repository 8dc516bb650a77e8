package org.crosslink.internal.search.genetic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeSet;
import org.crosslink.internal.model.Scenario;

/**
 * The timing of a change from one configuration to another (report, sections 3.4 and 3.4.1). It takes whole steps, and
 * each type's terminals start to turn just in time to be ready at the end.
 *
 * <pre>
 *   150 s, with 60 s steps:   | A, then A ∩ B |    A ∩ B     |    A ∩ B     | B
 *                             0      30      60             120            180
 * </pre>
 */
final class Changeover {
    /**
     * A stretch in which the links up stay the same.
     *
     * @param step counted from the changeover's first
     * @param turningTypes one bit for each type whose unshared links are down
     */
    record Stretch(int step, long millis, int turningTypes) {}

    private final long[] transitionMillis;
    private final int steps;
    private final List<Stretch> stretches = new ArrayList<>();

    Changeover(Scenario scenario) {
        transitionMillis = scenario.transitions().millisByType(scenario.network());
        long stepMillis = scenario.timeline().stepMillis();
        long slowest = Arrays.stream(transitionMillis).max().orElse(0);
        long needed = Math.max(1, (slowest + stepMillis - 1) / stepMillis);
        steps = (int) Math.min(needed, scenario.timeline().steps());
        long end = steps * stepMillis;
        TreeSet<Long> cuts = new TreeSet<>();
        for (int step = 1; step <= steps; step++) {
            cuts.add(step * stepMillis);
        }
        Arrays.stream(transitionMillis).filter(millis -> millis < end).forEach(millis -> cuts.add(end - millis));
        long start = 0;
        for (long cut : cuts) {
            int turning = 0;
            for (int type = 0; type < transitionMillis.length; type++) {
                turning |= end - transitionMillis[type] <= start ? 1 << type : 0;
            }
            stretches.add(new Stretch((int) (start / stepMillis), cut - start, turning));
            start = cut;
        }
    }

    int steps() {
        return steps;
    }

    List<Stretch> stretches() {
        return stretches;
    }

    /** Whether the old configuration is still whole for a while, and so must be feasible in the first step. */
    boolean startsWithHold() {
        return stretches.get(0).turningTypes() == 0;
    }

    long transitionMillis(int type) {
        return transitionMillis[type];
    }
}
