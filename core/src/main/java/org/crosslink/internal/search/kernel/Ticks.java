package org.crosslink.internal.search.kernel;

import java.util.Arrays;
import java.util.TreeSet;
import java.util.stream.LongStream;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Timeline;
import org.crosslink.internal.rules.Turns;

/**
 * The instants at which the search may start or end a contact. The horizon is cut into frames of whole steps, as a
 * rule one, and every frame into ticks at the same offsets.
 *
 * <p>Once the order of a plan's events is fixed, its score is linear in their times, which are bound only by step
 * boundaries and by differences of a transition time. So some best plan lies on the grid of their greatest common
 * divisor. Where that grid is too fine, a coarser one is used, on which transitions are rounded up.
 */
public final class Ticks {
    private static final int STREAM_TICKS_PER_FRAME = 2;

    // A stream's transition spans up to the usual number of ticks. It may span more where the frames would else grow
    // longer than this, and outlast the passes over a station.
    private static final int USUAL_STREAM_REACH = 4;
    private static final int LONGEST_STREAM_REACH = 29;
    private static final long LONG_FRAME_MILLIS = 120_000;

    /** A short slew, as a share of the widest. */
    private static final double SHORT_SLEW_SHARE = 0.25;

    private final Timeline timeline;
    private final int stepsPerFrame;
    private final long[] offsetMillis;
    private final int reach;
    private final boolean exact;

    private Ticks(Timeline timeline, int stepsPerFrame, long[] offsetMillis, long longestMillis, boolean exact) {
        this.timeline = timeline;
        this.stepsPerFrame = stepsPerFrame;
        this.offsetMillis = offsetMillis;
        this.exact = exact;
        int most = 0;
        for (int tick = 0; tick < offsetMillis.length; tick++) {
            most = Math.max(most, firstAtOrAfter(tick, periodicMillis(tick) + longestMillis) - tick);
        }
        // The last frame may be short.
        reach = stepsPerFrame > 1 ? most + 1 : most;
    }

    /**
     * The finest grid within two limits, which bound a search's work.
     *
     * @param minContactMillis 0, or a length that must be within the reach too
     */
    public static Ticks of(
            Timeline timeline, long[] transitionMillis, long minContactMillis, int mostPerFrame, int longestReach) {
        long step = timeline.stepMillis();
        long longest =
                Math.max(minContactMillis, Arrays.stream(transitionMillis).max().orElse(0));
        long divisor = Arrays.stream(transitionMillis).reduce(step, Ticks::gcd);
        for (int most = mostPerFrame; most > 0 && longest <= step * longestReach; most--) {
            boolean exact = step / divisor <= most;
            long[] offsets = exact
                    ? LongStream.range(0, step / divisor).map(i -> i * divisor).toArray()
                    : aroundStepBoundaries(step, transitionMillis, most);
            Ticks fine = new Ticks(timeline, 1, offsets, longest, exact);
            if (fine.reach <= longestReach) {
                return fine;
            }
        }
        long steps = Math.min(timeline.steps(), (longest - 1) / (step * (longestReach - 1)) + 1);
        long reachable = Math.min(longest, steps * step * (longestReach - 1));
        return new Ticks(timeline, (int) steps, new long[] {0}, reachable, false);
    }

    /** As {@link #of}, for turns that may take any time up to the longest, which no grid suits better than an even one. */
    public static Ticks even(Timeline timeline, long longestMillis, int mostPerFrame, int longestReach) {
        long step = timeline.stepMillis();
        for (int parts = mostPerFrame; parts > 0; parts--) {
            // Ticks fall on whole seconds.
            if (timeline.stepSeconds() % parts == 0 && longestMillis <= step / parts * longestReach) {
                long tick = step / parts;
                return new Ticks(
                        timeline,
                        1,
                        LongStream.range(0, parts).map(i -> i * tick).toArray(),
                        longestMillis,
                        false);
            }
        }
        return of(timeline, new long[0], longestMillis, 1, longestReach);
    }

    /** The grid that suits the quickest types. A look-ahead skips ticks to reach the slow ones. */
    static Ticks forStreaming(Scenario scenario) {
        long[] all = scenario.transitions().millisByType(scenario.network());
        if (scenario.tellsTerminalsApart()) {
            Turns turns = new Turns(scenario);
            Arrays.setAll(
                    all, type -> roundedUp(shortLeadMillis(turns, type), scenario.timeline(), STREAM_TICKS_PER_FRAME));
        }
        long longFrame = Math.max(LONG_FRAME_MILLIS, scenario.timeline().stepMillis());
        long slow = Math.max(
                2 * longFrame, USUAL_STREAM_REACH * Arrays.stream(all).min().orElse(0));
        long horizon = 1000 * scenario.timeline().horizonSeconds();
        long[] quick = Arrays.stream(all)
                .filter(millis -> millis <= slow && millis < horizon)
                .toArray();
        long longFrames = Arrays.stream(quick).max().orElse(0) / longFrame;
        int reach = (int) Math.min(LONGEST_STREAM_REACH, Math.max(USUAL_STREAM_REACH, longFrames + 2));
        return of(scenario.timeline(), quick, 0, STREAM_TICKS_PER_FRAME, reach);
    }

    static long shortLeadMillis(Turns turns, int type) {
        return turns.shortestMillis(type)
                + (long) (SHORT_SLEW_SHARE * (double) (turns.longestMillis(type) - turns.shortestMillis(type)));
    }

    /** A time as a whole number of equal parts of a step. */
    private static long roundedUp(long millis, Timeline timeline, int partsPerStep) {
        long part = timeline.stepMillis() % partsPerStep == 0
                ? timeline.stepMillis() / partsPerStep
                : timeline.stepMillis();
        return -Math.floorDiv(-millis, part) * part;
    }

    /** Lines of sight change at step boundaries, so handovers gather a few transitions before and after them. */
    private static long[] aroundStepBoundaries(long step, long[] transitionMillis, int most) {
        TreeSet<Long> offsets = new TreeSet<>();
        offsets.add(0L);
        for (int turns : new int[] {-1, 1, -2, 2}) {
            for (long transition : transitionMillis) {
                if (offsets.size() < most) {
                    offsets.add(Math.floorMod(turns * transition, step));
                }
            }
        }
        return offsets.stream().mapToLong(Long::longValue).toArray();
    }

    /** The first tick from {@code from} on that starts at or after a time, were the horizon endless. */
    public int firstAtOrAfter(int from, long millis) {
        int tick = Math.max(from, (int) Math.min(millis / frameMillis(), frames()) * perFrame());
        while (periodicMillis(tick) < millis && tick < count() + Long.SIZE) {
            tick++;
        }
        return tick;
    }

    private static long gcd(long a, long b) {
        return b == 0 ? a : gcd(b, a % b);
    }

    /** Whether some best plan lies on this grid. */
    public boolean isExact() {
        return exact;
    }

    /** No transition or minimum contact spans more ticks. */
    public int reach() {
        return reach;
    }

    public int perFrame() {
        return offsetMillis.length;
    }

    public int frames() {
        return (timeline.steps() - 1) / stepsPerFrame + 1;
    }

    public int count() {
        return frames() * perFrame();
    }

    public int frame(int tick) {
        return Math.floorDiv(tick, perFrame());
    }

    /** A frame's first step; for the frame after the last, the number of steps. */
    public int firstStep(int frame) {
        return Math.min(timeline.steps(), frame * stepsPerFrame);
    }

    /** When a tick starts. The grid goes on before time 0, and ticks past the horizon are empty. */
    public long startMillis(int tick) {
        return Math.min(periodicMillis(tick), 1000 * timeline.horizonSeconds());
    }

    public long frameMillis() {
        return stepsPerFrame * timeline.stepMillis();
    }

    private long periodicMillis(int tick) {
        return frame(tick) * frameMillis() + offsetMillis[Math.floorMod(tick, perFrame())];
    }
}
