package org.crosslink.internal.geometry;

import org.orekit.attitudes.AttitudeProvider;
import org.orekit.frames.Frame;
import org.orekit.propagation.analytical.tle.SGP4;
import org.orekit.propagation.analytical.tle.TLE;

/**
 * Orekit's near-Earth SGP4, which gives up where the reference code of Vallado and others does. Drag lowers the mean
 * eccentricity without end. Orekit holds it just above zero, and so lets an object fly on for days after its re-entry.
 */
final class NearEarth extends SGP4 {
    /** Under a perigee this low, SGP4 drops its periodic drag terms. */
    private static final double SIMPLE_DRAG_BELOW_KM = 220;

    private static final double LEAST_MEAN_ECCENTRICITY = -0.001;

    NearEarth(TLE tle, AttitudeProvider attitude, Frame frame) {
        super(tle, attitude, DEFAULT_MASS, frame);
    }

    /** The reference's error 1, which holds in deep space too. */
    static void checkMeanEccentricity(double eccentricity) {
        if (eccentricity < LEAST_MEAN_ECCENTRICITY || eccentricity >= 1) {
            throw new IllegalArgumentException("drag has taken the mean eccentricity to " + eccentricity);
        }
    }

    /** Orekit keeps no eccentricity from before its floor, so the drag terms are worked out again. */
    @Override
    protected void sxpPropagate(double minutes) {
        super.sxpPropagate(minutes);
        double fall = c4 * minutes;
        if (perige >= SIMPLE_DRAG_BELOW_KM) {
            double c5 = 2 * coef1 * a0dp * beta02 * (1 + 2.75 * (etasq + eeta) + eeta * etasq);
            // What drag takes from the argument of perigee, it adds to the mean anomaly.
            double anomaly = tle.getMeanAnomaly() + tle.getPerigeeArgument() + (xmdot + omgdot) * minutes - omega;
            fall += c5 * (StrictMath.sin(anomaly) - StrictMath.sin(tle.getMeanAnomaly()));
        }
        checkMeanEccentricity(tle.getE() - tle.getBStar() * fall);
    }
}
