package org.crosslink.internal.objective.delivery;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;

/** How long some data waits: a mixture of even spreads. Every figure is NaN if there is no data. */
public final class Waits {
    private static final int HALVINGS = 40;

    /** For each spread: its shortest wait, its longest, and its volume. */
    private double[] spreads = new double[48];

    /** For each spread: the satellite that made its data. */
    private char[] origins = new char[spreads.length / 3];

    private int size;
    private double gbit;
    private double gbitSeconds;
    private double longestSeconds = Double.NaN;

    Waits() {}

    void add(int origin, double oneEndSeconds, double otherEndSeconds, double itsGbit) {
        if (size == spreads.length) {
            spreads = Arrays.copyOf(spreads, 2 * size);
            origins = Arrays.copyOf(origins, spreads.length / 3);
        }
        origins[size / 3] = (char) origin;
        double longest = Math.max(0, Math.max(oneEndSeconds, otherEndSeconds));
        spreads[size++] = Math.max(0, Math.min(oneEndSeconds, otherEndSeconds));
        spreads[size++] = longest;
        spreads[size++] = itsGbit;
        gbit += itsGbit;
        gbitSeconds += itsGbit * (oneEndSeconds + otherEndSeconds) / 2;
        longestSeconds = longestSeconds > longest ? longestSeconds : longest;
    }

    /** Splits it into so many parts, by the satellite that made the data. */
    public List<Waits> split(int parts, IntUnaryOperator partOfSatellite) {
        if (parts == 1) {
            return List.of(this);
        }
        List<Waits> split = Stream.generate(Waits::new).limit(parts).toList();
        for (int i = 0; i < size; i += 3) {
            int origin = origins[i / 3];
            split.get(partOfSatellite.applyAsInt(origin)).add(origin, spreads[i], spreads[i + 1], spreads[i + 2]);
        }
        return split;
    }

    public double meanSeconds() {
        return Math.max(0, gbitSeconds / gbit);
    }

    public double longestSeconds() {
        return longestSeconds;
    }

    /** The volume that waits no longer than this. */
    public double gbitWithin(double seconds) {
        double within = 0;
        for (int i = 0; i < size; i += 3) {
            if (spreads[i + 1] <= seconds) {
                within += spreads[i + 2];
            } else if (spreads[i] < seconds) {
                within += spreads[i + 2] * (seconds - spreads[i]) / (spreads[i + 1] - spreads[i]);
            }
        }
        return within;
    }

    /** The least time within which so much of the volume has done waiting. */
    public double percentileSeconds(double percent) {
        double low = 0;
        double high = longestSeconds;
        for (int i = 0; i < HALVINGS; i++) {
            double middle = (low + high) / 2;
            if (gbitWithin(middle) >= percent / 100 * gbit) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return high;
    }
}
