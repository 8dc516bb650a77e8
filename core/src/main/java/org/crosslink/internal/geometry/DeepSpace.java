package org.crosslink.internal.geometry;

import org.hipparchus.util.MathUtils;
import org.orekit.attitudes.AttitudeProvider;
import org.orekit.frames.Frame;
import org.orekit.propagation.analytical.tle.DeepSDP4;
import org.orekit.propagation.analytical.tle.TLE;

/**
 * Orekit's deep-space SGP4, brought into line with the reference code of Vallado and others ("Revisiting Spacetrack
 * Report #3") in the cases where they part.
 */
final class DeepSpace extends DeepSDP4 {
    private static final double LEAST_ECCENTRICITY = 1e-6;
    private static final double LYDDANE_BELOW_RAD = 0.2;

    DeepSpace(TLE tle, AttitudeProvider attitude, Frame frame) {
        super(tle, attitude, DEFAULT_MASS, frame);
    }

    /** The reference has a floor under the eccentricity. It moves a geostationary satellite by up to 80 m. */
    @Override
    protected void deepSecularEffects(double minutes) {
        super.deepSecularEffects(minutes);
        if (Math.abs(em) < LEAST_ECCENTRICITY) {
            em = LEAST_ECCENTRICITY;
        }
    }

    /**
     * Over years, the Sun and Moon can drive the mean inclination below zero. The reference applies their periodic terms
     * in Lyddane's form at any inclination under 0.2 rad, but Orekit only within 0.2 rad of zero. Beyond that, the
     * terms are recovered from what Orekit added, and applied again.
     */
    @Override
    protected void deepPeriodicEffects(double minutes) {
        NearEarth.checkMeanEccentricity(em);
        double meanInclination = xinc;
        double meanNode = xnode;
        super.deepPeriodicEffects(minutes);
        if (xinc > -LYDDANE_BELOW_RAD) {
            return;
        }
        double sin = StrictMath.sin(xinc);
        double cos = StrictMath.cos(xinc);
        double inclinationTerm = MathUtils.normalizeAngle(xinc - meanInclination, 0);
        double directTurn = xnode - meanNode;
        double turn = StrictMath.atan2(directTurn * sin, sin + inclinationTerm * cos);
        omgadf += cos * (directTurn - turn) - meanNode % MathUtils.TWO_PI * sin * inclinationTerm;
        xnode = meanNode + turn;
    }
}
