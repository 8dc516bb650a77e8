package org.crosslink.internal.geometry;

import java.time.Instant;

/**
 * The Earth's shape, gravity and rotation.
 *
 * <p>Here and in the rest of the package, angles go through {@link StrictMath}, so that every machine finds the same
 * ranges and hence the same plan.
 */
public final class Earth {
    /** WGS-84's equatorial radius. */
    public static final double RADIUS_KM = 6378.137;

    static final double FLATTENING = 1 / 298.257223563;
    static final double ECCENTRICITY_SQUARED = FLATTENING * (2 - FLATTENING);
    static final double MU_KM3_PER_S2 = 398_600.4418;
    static final double J2 = 1.08262668e-3;

    static final double SECONDS_PER_DAY = 86_400;
    /** Noon on 1 January 2000, as Unix time. */
    static final long J2000_SECONDS = 946_728_000;

    private Earth() {}

    /**
     * The angle from TEME's x axis to Greenwich: mean sidereal time (IAU 1982), with UTC standing in for UT1. Without
     * Earth orientation parameters this one rotation is the whole transform, so Orekit's frames, which are slow to
     * load, are not needed.
     */
    static double rotationRad(Instant time) {
        double seconds = (time.getEpochSecond() - J2000_SECONDS) + time.getNano() * 1e-9;
        double centuries = seconds / (36_525 * SECONDS_PER_DAY);
        double siderealSeconds =
                67_310.54841 + seconds + centuries * (8_640_184.812866 + centuries * (0.093104 - 6.2e-6 * centuries));
        return siderealSeconds % SECONDS_PER_DAY * (2 * Math.PI / SECONDS_PER_DAY);
    }
}
