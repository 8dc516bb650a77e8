package org.crosslink.internal.geometry;

import org.crosslink.internal.model.Family;

/** Whether the line between two nodes keeps one type's limits throughout a part of a slice. */
final class LineTest {
    /** A limit that is still open in so short a part of a slice, 4 ms at most, counts as broken. */
    static final double FINEST_SHARE = 1.0 / (1 << 14);

    /** Gravity, and the square of the escape speed over the radius: no distance from the Earth's centre curves more. */
    private static final double HEIGHT_KM_PER_S2 = 0.03;

    /** Keeps this test stricter than that of a step's ends, whatever the rounding. */
    static final double SAFETY_KM = 1e-3;

    /** The Sun moves less than this in half a slice. */
    private static final double SUN_DRIFT_DEG = 5e-4;

    private final LinkLimits limits;
    private final double sliceSeconds;
    private final double mostSunCos;

    /** Negative where the Earth is not asked about, as for a down link. */
    private final double leastClearanceKm;

    LineTest(LinkLimits limits, Family family, double sliceSeconds) {
        this.limits = limits;
        this.sliceSeconds = sliceSeconds;
        mostSunCos = StrictMath.cos(Math.toRadians(limits.sunExclusionDeg() + SUN_DRIFT_DEG));
        leastClearanceKm = family == Family.CROSS ? Earth.RADIUS_KM + limits.grazingAltitudeKm() + SAFETY_KM : -1;
    }

    boolean holds(Leg one, Leg other, double from, double to) {
        double middle = (from + to) / 2;
        Pose oneFirst = one.at(from);
        Pose oneLast = one.at(to);
        Pose otherFirst = other.at(from);
        Pose otherLast = other.at(to);
        Vector first = oneFirst.lineTo(otherFirst);
        Vector last = oneLast.lineTo(otherLast);
        if (!isInRange(first.lengthKm()) || !isInRange(last.lengthKm())) {
            return false;
        }
        Chord chord = new Chord(first, one.at(middle).lineTo(other.at(middle)), last, to - from);
        boolean isSure = isInRange(Math.max(0, chord.nearestKm)) && isInRange(chord.farthestKm);
        if (limits.sunExclusionDeg() > 0) {
            // One end looks along the line, and the other against it.
            double depth = mostSunCos - Math.max(Math.abs(chord.firstDot(one.sun)), Math.abs(chord.lastDot(one.sun)));
            if (depth < 0) {
                return false;
            }
            isSure &= depth >= chord.slack;
        }
        if (leastClearanceKm > 0) {
            double spareKm =
                    Math.min(oneFirst.clearanceKm(otherFirst), oneLast.clearanceKm(otherLast)) - leastClearanceKm;
            double seconds = (to - from) * sliceSeconds;
            if (spareKm < 0) {
                return false;
            }
            isSure &= spareKm >= HEIGHT_KM_PER_S2 * seconds * seconds / 8;
        }
        return isSure || (to - from > FINEST_SHARE && holds(one, other, from, middle) && holds(one, other, middle, to));
    }

    /** NaN, the range of a lost satellite, is not. */
    private boolean isInRange(double km) {
        return km >= limits.minRangeKm() && km <= limits.maxRangeKm() - SAFETY_KM;
    }
}
