package org.crosslink.internal.geometry;

import java.time.Instant;

/** Whether two orbits can be one satellite's. The bounds are generous: only what no manoeuvre explains is ruled out. */
public final class Kinship {
    /** Higher up, a plane is cheap to turn, and a transfer orbit becomes geostationary within days. */
    private static final double LOW_ORBIT_KM = 2000;

    private static final double INCLINATION_DEG = 1;
    private static final double INCLINATION_DEG_PER_DAY = 0.1;
    /** J2 turns no node faster. */
    private static final double NODE_DEG_PER_DAY = 10;

    private static final double NODE_DEG = 10;
    /** Element sets this close in time put an object within some kilometres of itself. */
    private static final double SAME_REVOLUTION_DAYS = 1.0 / 24;

    private static final double SETS_APART_KM = 100;
    private static final double EPHEMERIDES_APART_KM = 10;

    private Kinship() {}

    /** What is not known, such as an inclination that is NaN, rules nothing out. */
    public static boolean canBeOne(NamedOrbit a, NamedOrbit b) {
        double days = Math.abs(a.epoch().getEpochSecond() - b.epoch().getEpochSecond()) / Earth.SECONDS_PER_DAY;
        double lowerKm = Math.min(a.altitudeKm(), b.altitudeKm());
        double higherKm = Math.max(a.altitudeKm(), b.altitudeKm());
        double tiltDeg = Math.abs(a.inclinationDeg() - b.inclinationDeg());
        if (lowerKm < LOW_ORBIT_KM
                && (higherKm > 2 * LOW_ORBIT_KM || tiltDeg > INCLINATION_DEG + INCLINATION_DEG_PER_DAY * days)) {
            return false;
        }
        if (!(a instanceof ElementSet one && b instanceof ElementSet other)) {
            return true;
        }
        double turnDeg = Math.abs(Math.IEEEremainder(one.raanDeg() - other.raanDeg(), 360))
                * StrictMath.sin(Math.toRadians(one.inclinationDeg()));
        return (lowerKm >= LOW_ORBIT_KM || turnDeg <= NODE_DEG + NODE_DEG_PER_DAY * days)
                && (days > SAME_REVOLUTION_DAYS || !areApart(a, b, b.epoch(), SETS_APART_KM));
    }

    /** Where two ephemerides overlap, they must agree. */
    public static boolean canBeOne(SampledOrbit a, SampledOrbit b) {
        Instant time = a.epoch().isAfter(b.epoch()) ? a.epoch() : b.epoch();
        return !(a.covers(time, time) && b.covers(time, time) && areApart(a, b, time, EPHEMERIDES_APART_KM));
    }

    private static boolean areApart(Orbit a, Orbit b, Instant time, double km) {
        Vector one = a.from(time).temeAt(0);
        Vector other = b.from(time).temeAt(0);
        return one != null && other != null && one.minus(other).lengthKm() > km;
    }
}
