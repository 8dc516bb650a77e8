package org.crosslink.internal.search.anneal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Timeline;
import org.crosslink.internal.rules.Turns;
import org.crosslink.internal.search.kernel.Repointing;
import org.crosslink.internal.search.kernel.Ticks;

/**
 * One grid on which a plan is annealed. A window must be much longer than a transition, so a slow type needs a coarse
 * grid. It is then planned first, and held as it is while the quicker types are planned on a grid of their own.
 *
 * @param heldTypes those of earlier stages, one bit each
 * @param sketchedTypes those that this grid cannot follow. They turn in no time, and may be seen only in a frame's first step
 * @param transitionMillis by type, as this stage takes them; likewise the minimum contacts. It leaves out the slews
 * @param spanMillis by type, the longest time over which one contact bears on another
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
record Stage(
        Ticks ticks,
        int heldTypes,
        int sketchedTypes,
        long[] transitionMillis,
        long[] minContactMillis,
        long[] spanMillis) {
    private static final int MOST_TICKS_PER_FRAME = 6;

    private static final int SLEWING_TICKS_PER_FRAME = 3;

    /** The longest transition or minimum contact, in ticks, that leaves most of a window free to change. */
    private static final int LONGEST_REACH = 14;

    /** From the coarsest to the finest. As a rule there is one. */
    static List<Stage> all(Scenario scenario, Repointing repointing) {
        List<Stage> stages = new ArrayList<>(List.of(of(scenario, repointing, 0, 0)));
        Stage whole = stages.get(0);
        int[] slowestFirst = IntStream.range(0, whole.transitionMillis.length)
                .boxed()
                .sorted(Comparator.comparingLong(type -> -whole.spanMillis[type]))
                .mapToInt(Integer::intValue)
                .toArray();
        int held = 0;
        for (int i = 0; i + 1 < slowestFirst.length; i++) {
            held |= 1 << slowestFirst[i];
            Stage coarse = stages.get(stages.size() - 1);
            Stage fine = of(scenario, repointing, held, 0);
            boolean isQuicker = whole.spanMillis[slowestFirst[i + 1]] < whole.spanMillis[slowestFirst[i]];
            if (isQuicker && !coarse.ticks.isExact() && fine.ticks.count() > coarse.ticks.count()) {
                if (coarse.ticks.frames() < scenario.timeline().steps()) {
                    stages.set(stages.size() - 1, of(scenario, repointing, coarse.heldTypes, ~held));
                }
                stages.add(fine);
            }
        }
        return stages;
    }

    private static Stage of(Scenario scenario, Repointing repointing, int heldTypes, int sketchedTypes) {
        Turns turns = new Turns(scenario);
        long horizonMillis = 1000 * scenario.timeline().horizonSeconds();
        long[] transitionMillis = new long[scenario.network().types().size()];
        long[] minContactMillis = new long[transitionMillis.length];
        long[] spanMillis = new long[transitionMillis.length];
        long[] acquisitionMillis = new long[transitionMillis.length];
        for (int type = 0; type < transitionMillis.length; type++) {
            if (((heldTypes | sketchedTypes) >> type & 1) == 0) {
                // Either way, a terminal then has time for only one contact.
                transitionMillis[type] = Math.min(turns.shortestMillis(type), horizonMillis);
                acquisitionMillis[type] = Math.min(turns.acquisitionMillis(type), horizonMillis);
                minContactMillis[type] = repointing.minContactMillis(scenario.network(), type);
                spanMillis[type] = Math.max(Math.min(turns.longestMillis(type), horizonMillis), minContactMillis[type]);
            }
        }
        long longestSpan = Arrays.stream(spanMillis).max().orElse(0);
        // A link that comes into sight can be up an acquisition later.
        long[] waits = LongStream.concat(Arrays.stream(transitionMillis), Arrays.stream(acquisitionMillis))
                .toArray();
        Ticks ticks = scenario.realTerminals().slewDegPerSecondByName().isEmpty()
                ? Ticks.of(scenario.timeline(), waits, longestSpan, MOST_TICKS_PER_FRAME, LONGEST_REACH)
                : Ticks.even(scenario.timeline(), longestSpan, SLEWING_TICKS_PER_FRAME, LONGEST_REACH);
        return new Stage(ticks, heldTypes, sketchedTypes, transitionMillis, minContactMillis, spanMillis);
    }

    /** The same on whole frames. */
    Stage rough(Timeline timeline) {
        return new Stage(
                Ticks.even(timeline, Arrays.stream(spanMillis).max().orElse(0), 1, LONGEST_REACH),
                heldTypes,
                sketchedTypes,
                transitionMillis,
                minContactMillis,
                spanMillis);
    }

    /** The types whose turns this grid follows, one bit each. */
    int timedTypes() {
        return ~(heldTypes | sketchedTypes);
    }

    boolean holds(int type) {
        return (heldTypes >> type & 1) != 0;
    }

    boolean sketches(int type) {
        return (sketchedTypes >> type & 1) != 0;
    }
}
