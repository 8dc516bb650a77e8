package org.crosslink.internal.geometry;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * An unbroken run of samples in TEME, and the path through them.
 *
 * <p>Positions alone are joined by Lagrange's polynomial. With velocities, the path is the coast under gravity from the
 * sample before, plus the cubic that brings it onto the sample after. That holds for samples most of a revolution apart,
 * between which any polynomial would pass through the Earth.
 */
final class Arc {
    private static final int LAGRANGE_POINTS = 10;
    /** The next term of the polynomial is about the radius times this, or less. */
    private static final double LAGRANGE_TOLERANCE = 1e-3;

    private static final double LONGEST_COAST_SECONDS = 86_400;
    /** One interval, and room for rounding or a leap second. */
    private static final double LONGEST_BRIDGE_INTERVALS = 1.1;

    private static final double INTEGRATION_STEP_RAD = 0.02;

    private final double[] seconds;
    /** For each time x, y and z in km, then their rates if the file has them. */
    private final double[] states;

    private final int width;

    /** Takes at least two rising times. */
    Arc(double[] seconds, double[] states) {
        this.seconds = seconds;
        this.states = states;
        width = states.length / seconds.length;
    }

    /** Whether two states are close enough in time to be joined in an arc of at most this many samples. */
    static boolean canJoin(double[] before, double[] after, double seconds, int samples) {
        double angleRad = seconds / Math.min(secondsPerRadian(before), secondsPerRadian(after));
        return before.length > 3
                ? angleRad <= 2 * Math.PI && seconds <= LONGEST_COAST_SECONDS
                : StrictMath.pow(angleRad, Math.min(samples, LAGRANGE_POINTS)) <= LAGRANGE_TOLERANCE;
    }

    double firstSeconds() {
        return seconds[0];
    }

    double lastSeconds() {
        return seconds[seconds.length - 1];
    }

    /** The same arc, with its times counted from an earlier origin. */
    Arc laterBy(double shiftSeconds) {
        return new Arc(Arrays.stream(seconds).map(time -> time + shiftSeconds).toArray(), states);
    }

    /** The arc through this one's last samples and a later one's first, or null unless that starts when the next sample is due. */
    @Nullable
    Arc bridgeTo(Arc next) {
        double lastInterval = lastSeconds() - seconds[seconds.length - 2];
        if (width != next.width || next.firstSeconds() - lastSeconds() > LONGEST_BRIDGE_INTERVALS * lastInterval) {
            return null;
        }
        int from = Math.max(0, seconds.length - LAGRANGE_POINTS);
        int to = Math.min(next.seconds.length, LAGRANGE_POINTS);
        return new Arc(splice(seconds, from, next.seconds, to), splice(states, from * width, next.states, to * width));
    }

    private static double[] splice(double[] first, int from, double[] second, int to) {
        return DoubleStream.concat(Arrays.stream(first, from, first.length), Arrays.stream(second, 0, to))
                .toArray();
    }

    Vector temeAt(double time) {
        int found = Arrays.binarySearch(seconds, time);
        int before = Math.max(0, Math.min(seconds.length - 2, found >= 0 ? found : -found - 2));
        return Vector.read(width > 3 ? correctedCoast(before, time) : lagrange(before, time), 0);
    }

    private double[] lagrange(int before, double time) {
        int points = Math.min(LAGRANGE_POINTS, seconds.length);
        int first = Math.max(0, Math.min(seconds.length - points, before + 1 - points / 2));
        double[] km = new double[3];
        for (int i = first; i < first + points; i++) {
            double weight = 1;
            for (int j = first; j < first + points; j++) {
                weight *= i == j ? 1 : (time - seconds[j]) / (seconds[i] - seconds[j]);
            }
            for (int axis = 0; axis < 3; axis++) {
                km[axis] += weight * states[i * width + axis];
            }
        }
        return km;
    }

    private double[] correctedCoast(int before, double time) {
        int after = (before + 1) * width;
        double[] now = coast(Arrays.copyOfRange(states, after - width, after), time - seconds[before]);
        double[] end = coast(now, seconds[before + 1] - time);
        double span = seconds[before + 1] - seconds[before];
        double share = (time - seconds[before]) / span;
        double[] km = new double[3];
        for (int axis = 0; axis < 3; axis++) {
            double missKm = states[after + axis] - end[axis];
            double missKmPerS = states[after + 3 + axis] - end[3 + axis];
            km[axis] = now[axis] + share * share * ((3 - 2 * share) * missKm + (share - 1) * span * missKmPerS);
        }
        return km;
    }

    /** Runge and Kutta's method of the fourth order. */
    private static double[] coast(double[] start, double seconds) {
        double[] state = start;
        for (double left = seconds; Math.abs(left) > 0; ) {
            double step = Math.copySign(Math.min(Math.abs(left), INTEGRATION_STEP_RAD * secondsPerRadian(state)), left);
            double[] k1 = rates(state);
            double[] k2 = rates(plus(state, step / 2, k1));
            double[] k3 = rates(plus(state, step / 2, k2));
            double[] k4 = rates(plus(state, step, k3));
            state = plus(plus(plus(plus(state, step / 6, k1), step / 3, k2), step / 3, k3), step / 6, k4);
            left -= step;
        }
        return state;
    }

    /** Under a point mass and J2. */
    private static double[] rates(double[] state) {
        double radiusKm2 = radiusKm2(state);
        double pull = -Earth.MU_KM3_PER_S2 / (radiusKm2 * Math.sqrt(radiusKm2));
        double oblateness = 1.5 * Earth.J2 * Earth.RADIUS_KM * Earth.RADIUS_KM / radiusKm2;
        double equatorial = pull * (1 + oblateness * (1 - 5 * state[2] * state[2] / radiusKm2));
        double polar = equatorial + 2 * pull * oblateness;
        return new double[] {
            state[3], state[4], state[5], equatorial * state[0], equatorial * state[1], polar * state[2]
        };
    }

    private static double[] plus(double[] state, double seconds, double[] rates) {
        double[] sum = new double[state.length];
        for (int i = 0; i < sum.length; i++) {
            sum[i] = state[i] + seconds * rates[i];
        }
        return sum;
    }

    /** Of a circular orbit through a position, or along the ground if that is higher. */
    private static double secondsPerRadian(double[] state) {
        double radiusKm = Math.max(Earth.RADIUS_KM, Math.sqrt(radiusKm2(state)));
        return radiusKm * Math.sqrt(radiusKm / Earth.MU_KM3_PER_S2);
    }

    private static double radiusKm2(double[] state) {
        return state[0] * state[0] + state[1] * state[1] + state[2] * state[2];
    }
}
