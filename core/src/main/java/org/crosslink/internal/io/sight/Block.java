package org.crosslink.internal.io.sight;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.crosslink.internal.io.text.Place;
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

    final Place place;

    /** Null if the report does not name the pair. */
    final @Nullable Ends ends;

    /** Whether its times count from 1970, and not from the report's epoch. */
    final boolean dated;

    private final BitSet passStarts = new BitSet(0);
    private final BitSet afterBlanks = new BitSet(0);
    private long[] millis = new long[2];
    private double[] rangesKm = new double[2];
    private int size;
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
        long usual = usualIntervalMillis();
        // Blank lines end passes only if nothing else does, and if they do not follow every row.
        boolean blanksEndPasses = passStarts.nextSetBit(1) < 0 && afterBlanks.cardinality() < size - 1;
        List<Pass> passes = new ArrayList<>();
        int start = 0;
        for (int i = 1; i <= size; i++) {
            boolean ended = i == size || passStarts.get(i);
            if (!ended) {
                long interval = millis[i] - millis[i - 1];
                boolean gap = usual > 0 && interval > GAP_INTERVALS * usual;
                unmarkedGaps += gap && !afterBlanks.get(i) ? 1 : 0;
                ended = gap || (afterBlanks.get(i) && blanksEndPasses && interval != usual);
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

    /** The commonest interval that occurs twice, or 0. A pass's first and last are cut short, and do not count. */
    private long usualIntervalMillis() {
        long[] intervals = IntStream.range(2, size - 1)
                .filter(i -> !passStarts.get(i - 1) && !passStarts.get(i) && !passStarts.get(i + 1))
                .mapToLong(i -> millis[i] - millis[i - 1])
                .sorted()
                .toArray();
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
}
