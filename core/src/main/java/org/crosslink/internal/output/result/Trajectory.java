package org.crosslink.internal.output.result;

/** One satellite's Earth-fixed positions at every {@code stride}th step from 0, and at the end of the horizon. */
public final class Trajectory {
    /** The degree of the Lagrange polynomial that the samples are dense enough for. */
    public static final int DEGREE = 9;

    private final int steps;
    private final int stride;
    private final float[] km;

    /** Takes over {@code km}: x, y and z of each sample, NaN where the satellite has no position. */
    Trajectory(int steps, int stride, float[] km) {
        this.steps = steps;
        this.stride = stride;
        this.km = km;
    }

    static int samples(int steps, int stride) {
        return (steps + stride - 1) / stride + 1;
    }

    public int samples() {
        return km.length / 3;
    }

    int stride() {
        return stride;
    }

    float[] coordinatesKm() {
        return km;
    }

    public int stepOf(int sample) {
        return Math.min(sample * stride, steps);
    }

    public double[] sampleKm(int sample) {
        return new double[] {km[3 * sample], km[3 * sample + 1], km[3 * sample + 2]};
    }

    /** The position at the start of a step, from the samples nearest to it; NaN if there is none. */
    public double[] earthFixedKm(int step) {
        int before = step == steps ? samples() - 1 : step / stride;
        if (stepOf(before) == step) {
            return sampleKm(before);
        }
        int count = Math.min(DEGREE + 1, samples());
        int first = Math.max(0, Math.min(before - DEGREE / 2, samples() - count));
        double[] position = new double[3];
        for (int i = first; i < first + count; i++) {
            double numerator = 1;
            double denominator = 1;
            for (int other = first; other < first + count; other++) {
                if (other != i) {
                    numerator *= step - stepOf(other);
                    denominator *= stepOf(i) - stepOf(other);
                }
            }
            for (int axis = 0; axis < 3; axis++) {
                position[axis] += numerator / denominator * km[3 * i + axis];
            }
        }
        return position;
    }
}
