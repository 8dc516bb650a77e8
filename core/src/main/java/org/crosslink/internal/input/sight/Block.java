package org.crosslink.internal.input.sight;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.crosslink.internal.input.text.Place;
import org.jspecify.annotations.Nullable;

/** The rows that a report has for one pair, and the passes that they make. */
final class Block {
    /** What stands between a sample and the one before it. */
    enum Break {
        NONE,
        /** This ends a pass in some reports, and is a stray in others. */
        BLANK_LINE,
        NEW_PASS
    }

    /** Samples that are further apart than this many of the usual intervals have a gap between them. */
    private static final double GAP_INTERVALS = 1.5;

    /** The interval at which STK and GMAT sample unless they are told otherwise. */
    private static final long DEFAULT_INTERVAL_MILLIS = 60_000;

    final Place place;

    /** Null if the report does not name the pair. */
    @Nullable
    Ends ends;

    /** Whether its times count from 1970, and not from the report's epoch. */
    final boolean dated;

    final MixedPairs mixed = new MixedPairs();

    private final BitSet passStarts = new BitSet(0);
    private final BitSet afterBlanks = new BitSet(0);
    private long[] millis = new long[2];
    private double[] rangesKm = new double[2];
    private int size;
    private int blanks;
    private int unmarkedGaps;

    Block(Place place, @Nullable Ends ends, boolean dated) {
        this.place = place;
        this.ends = ends;
        this.dated = dated;
    }

    void add(long time, double rangeKm, Break before) {
        if (size == millis.length) {
            millis = Arrays.copyOf(millis, size + size / 2);
            rangesKm = Arrays.copyOf(rangesKm, millis.length);
        }
        passStarts.set(size, before == Break.NEW_PASS);
        afterBlanks.set(size, before == Break.BLANK_LINE);
        blanks += size > 0 && before == Break.BLANK_LINE ? 1 : 0;
        millis[size] = time;
        rangesKm[size++] = rangeKm;
    }

    boolean isEmpty() {
        return size == 0;
    }

    boolean endsAfter(long time) {
        return size > 0 && millis[size - 1] > time;
    }

    List<Pass> passes() {
        long repeated = repeatedIntervalMillis();
        long usual = repeated > 0 ? repeated : guessedIntervalMillis();
        boolean blanksEndPasses = !marksPasses() && !isDoubleSpaced();
        List<Pass> passes = new ArrayList<>();
        int start = 0;
        for (int i = 1; i <= size; i++) {
            boolean ended = isEdge(i);
            if (!ended) {
                // A guess says nothing against a pass that is given by its rise and its set alone.
                boolean gap = intervalBefore(i) > GAP_INTERVALS * usual && (repeated > 0 || !isWholePass(i));
                unmarkedGaps += gap && !isAfterBlank(i) ? 1 : 0;
                // A pass has at least a rise and a set, so a blank line that would leave one sample alone is a stray.
                boolean stray = intervalBefore(i) == repeated || i == start + 1 || i == size - 1;
                ended = gap || (blanksEndPasses && afterBlanks.get(i) && !stray);
            }
            if (ended) {
                passes.add(new Pass(Arrays.copyOfRange(millis, start, i), Arrays.copyOfRange(rangesKm, start, i)));
                start = i;
            }
        }
        return passes;
    }

    /** How many passes {@link #passes} ended only because samples are missing. */
    int unmarkedGaps() {
        return unmarkedGaps;
    }

    private boolean marksPasses() {
        return passStarts.length() > 1;
    }

    private boolean isAfterBlank(int sample) {
        return afterBlanks.get(sample) && !isDoubleSpaced();
    }

    private boolean isDoubleSpaced() {
        return blanks == size - 1;
    }

    /** Whether a marked pass starts at this sample, or the samples are at their end. */
    private boolean isEdge(int sample) {
        return sample == 0 || sample == size || passStarts.get(sample);
    }

    private boolean isWholePass(int sample) {
        return (isEdge(sample - 1) || isAfterBlank(sample - 1))
                && (isEdge(sample + 1) || isAfterBlank(sample + 1))
                && !isAfterBlank(sample);
    }

    private long intervalBefore(int sample) {
        return millis[sample] - millis[sample - 1];
    }

    /** The sorted intervals within marked passes, before those samples that meet a condition. */
    private long[] intervals(IntPredicate counts) {
        return IntStream.range(1, size)
                .filter(i -> !isEdge(i) && intervalBefore(i) > 0 && counts.test(i))
                .mapToLong(this::intervalBefore)
                .sorted()
                .toArray();
    }

    /**
     * The commonest interval that occurs twice, or 0. A pass's first and last may be cut short, and count only if the
     * middle of a pass has their length too.
     */
    private long repeatedIntervalMillis() {
        long[] inner = intervals(i -> !isEdge(i - 1) && !isEdge(i + 1) && !isAfterBlank(i));
        long[] intervals = intervals(i -> !isAfterBlank(i) && Arrays.binarySearch(inner, intervalBefore(i)) >= 0);
        long usual = 0;
        int most = 1;
        int run = 0;
        for (int i = 0; i < intervals.length; i++) {
            run = i > 0 && intervals[i] == intervals[i - 1] ? run + 1 : 1;
            if (run > most) {
                most = run;
                usual = intervals[i];
            }
        }
        return usual;
    }

    /**
     * For samples that are too few or too uneven to repeat an interval: the median. Where passes are marked, gaps are
     * rare and intervals that are cut short are many, so it is the second longest.
     */
    private long guessedIntervalMillis() {
        long[] intervals = intervals(i -> true);
        int index = marksPasses() ? intervals.length - 2 : (intervals.length - 1) / 2;
        return Math.max(DEFAULT_INTERVAL_MILLIS, intervals.length < 2 ? 0 : intervals[index]);
    }
}
