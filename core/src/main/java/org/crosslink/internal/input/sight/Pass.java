package org.crosslink.internal.input.sight;

import java.util.Arrays;

/** An unbroken stretch in which a pair is visible, as samples in order of time. A range that is not known is NaN. */
final class Pass {
    final long[] millis;
    final double[] rangesKm;

    Pass(long[] millis, double[] rangesKm) {
        this.millis = millis;
        this.rangesKm = rangesKm;
    }

    long startMillis() {
        return millis[0];
    }

    long endMillis() {
        return millis[millis.length - 1];
    }

    boolean hasRange() {
        return !Double.isNaN(rangesKm[0]);
    }

    Pass withRangeKm(double rangeKm) {
        return new Pass(new long[] {startMillis(), endMillis()}, new double[] {rangeKm, rangeKm});
    }

    Pass laterBy(long shiftMillis) {
        return new Pass(Arrays.stream(millis).map(time -> time + shiftMillis).toArray(), rangesKm);
    }

    /** The range at a time from one sample up to the next, by linear interpolation. */
    double rangeKmAt(long time, int sample) {
        double share = (double) (time - millis[sample]) / (millis[sample + 1] - millis[sample]);
        return rangesKm[sample] + share * (rangesKm[sample + 1] - rangesKm[sample]);
    }
}
