package org.crosslink.internal.objective.delivery;

/**
 * Finds the series x that is least in {@code sum w (x - z)^2 / 2 + c sum max(0, x[t+1] - x[t])}, in linear time: Johnson's
 * dynamic programme for the fused lasso (2013), charging for rises alone. It is scratch space for one thread.
 */
final class Smoothing {
    // The derivative of the least cost so far, by the latest value, is piecewise linear. At each knot it gains a slope
    // and an offset.
    private final double[] knot;
    private final double[] slope;
    private final double[] offset;
    // By t: x[t] is x[t+1], held between these.
    private final double[] low;
    private final double[] high;

    Smoothing(int length) {
        knot = new double[2 * length + 2];
        slope = new double[knot.length];
        offset = new double[knot.length];
        low = new double[length];
        high = new double[length];
    }

    /** Replaces z by x. The weights are above 0, and the cost of a rise is finite. */
    void apply(double[] z, double[] weights, double perRise) {
        int first = z.length + 1;
        int last = z.length;
        for (int t = 0; t < z.length && perRise > 0; t++) {
            double leftSlope = weights[t];
            double leftOffset = -weights[t] * z[t];
            double rightSlope = leftSlope;
            double rightOffset = leftOffset + (t == 0 ? 0 : perRise);
            for (; first <= last && leftSlope * knot[first] + leftOffset < 0; first++) {
                leftSlope += slope[first];
                leftOffset += offset[first];
            }
            for (; first <= last && rightSlope * knot[last] + rightOffset > perRise; last--) {
                rightSlope -= slope[last];
                rightOffset -= offset[last];
            }
            low[t] = -leftOffset / leftSlope;
            high[t] = (perRise - rightOffset) / rightSlope;
            set(--first, low[t], leftSlope, leftOffset);
            set(++last, high[t], -rightSlope, perRise - rightOffset);
        }
        for (int t = z.length - 1; t >= 0 && perRise > 0; t--) {
            z[t] = t + 1 == z.length ? low[t] : Math.max(low[t], Math.min(high[t], z[t + 1]));
        }
    }

    private void set(int index, double at, double moreSlope, double moreOffset) {
        knot[index] = at;
        slope[index] = moreSlope;
        offset[index] = moreOffset;
    }
}
