package org.crosslink.internal.input.csv;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.crosslink.internal.input.text.Place;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Pair;
import org.crosslink.internal.model.Sightlines;

/** The rows of a visibility table that share one time, in flat arrays. */
final class StepRows {
    /** Upper bounds, with the slack of growing arrays. */
    static final int BYTES_PER_ROW = 32;

    static final int BYTES_PER_RATE = 12;
    static final int BYTES_PER_STEP = 400;
    /** What {@link #merged} needs besides, for one step at a time. */
    static final int SCRATCH_BYTES_PER_ROW = 64;

    /** Where the time first appears, and how it is typed there. */
    final long line;

    final String time;

    /** Each row's pair in the high half and its index in the low, so that sorting brings repeats together. */
    private long[] pairThenIndex = new long[8];

    private double[] rangesKm = new double[8];
    private int[] types = new int[8];
    /** A file within the size limit has fewer lines than an int can count. */
    private int[] lines = new int[8];

    /** By column of rates, then by row. */
    private final double[][] mbps;

    private int size;

    StepRows(long line, String time, int rateColumns) {
        mbps = new double[rateColumns][8];
        this.line = line;
        this.time = time;
    }

    void add(int pair, double rangeKm, int visibleTypes, double[] rates, long rowLine) {
        if (size == lines.length) {
            int capacity = size + size / 3 + 8;
            pairThenIndex = Arrays.copyOf(pairThenIndex, capacity);
            rangesKm = Arrays.copyOf(rangesKm, capacity);
            types = Arrays.copyOf(types, capacity);
            lines = Arrays.copyOf(lines, capacity);
            Arrays.setAll(mbps, column -> Arrays.copyOf(mbps[column], capacity));
        }
        for (int column = 0; column < mbps.length; column++) {
            mbps[column][size] = rates[column];
        }
        pairThenIndex[size] = (long) pair << 32 | size;
        rangesKm[size] = rangeKm;
        types[size] = visibleTypes;
        lines[size++] = (int) rowLine;
    }

    int size() {
        return size;
    }

    /** Merges the rows of each pair, which must agree. */
    ListedRates.Step merged(Path file, Network network, Doubts doubts) {
        Arrays.sort(pairThenIndex, 0, size);
        Sightlines.Builder sightlines = new Sightlines.Builder();
        int[] kept = new int[mbps.length == 0 ? 0 : size];
        for (int i = 0, count = 0; i < size; count++) {
            int pair = (int) (pairThenIndex[i] >> 32);
            int first = (int) pairThenIndex[i];
            double rangeKm = rangesKm[first];
            while (++i < size && (int) (pairThenIndex[i] >> 32) == pair) {
                int again = (int) pairThenIndex[i];
                requireAgreement(first, again, pair, file, network);
                mergeRates(first, again, pair, file, network, doubts);
                rangeKm = Math.min(rangeKm, rangesKm[again]);
            }
            sightlines.add(Pair.low(pair), Pair.high(pair), rangeKm, types[first]);
            if (kept.length > 0) {
                kept[count] = first;
            }
        }
        Sightlines built = sightlines.build();
        return new ListedRates.Step(
                built,
                Stream.of(mbps)
                        .map(column -> ofRows(column, kept, built.size()))
                        .toList());
    }

    private static double[] ofRows(double[] column, int[] rows, int count) {
        double[] values = new double[count];
        boolean alike = true;
        for (int i = 0; i < count; i++) {
            values[i] = column[rows[i]];
            alike &= Double.compare(values[i], values[0]) == 0;
        }
        return alike ? Arrays.copyOf(values, 1) : values;
    }

    private void mergeRates(int first, int again, int pair, Path file, Network network, Doubts doubts) {
        for (double[] column : mbps) {
            if (Double.compare(column[again], column[first]) != 0) {
                doubts.raise(
                        "two rates",
                        Place.of(file, lines[again])
                                .error(
                                        ends(pair, network) + " have another rate here than on line " + lines[first],
                                        "Make the rows agree: a rate is that of both directions together."));
                column[first] = Double.NaN;
            }
        }
    }

    private String ends(int pair, Network network) {
        return "at time " + Place.quote(time) + ", " + Place.quote(network.name(Pair.low(pair))) + " and "
                + Place.quote(network.name(Pair.high(pair)));
    }

    private void requireAgreement(int first, int again, int pair, Path file, Network network) {
        boolean sameRange = Math.abs(rangesKm[again] - rangesKm[first]) <= VisibilityTable.SAME_RANGE_KM;
        if (!sameRange || types[again] != types[first]) {
            String conflict = sameRange
                    ? "other types here than"
                    : "a range of " + rangesKm[again] + " km here but " + rangesKm[first] + " km";
            throw Place.of(file, lines[again])
                    .error(
                            ends(pair, network) + " have " + conflict + " on line " + lines[first],
                            "List a pair once for each time, or make its rows agree.");
        }
    }
}
