package org.crosslink.internal.geometry;

import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.orekit.orbits.KeplerianAnomalyUtility;

/**
 * Mean Keplerian elements in TEME. Under J2 they drift at the first-order secular rates. The short-period terms, some
 * kilometres in low orbit, are left out, so that a designed pattern keeps its shape.
 */
public record KeplerOrbit(
        double semiMajorAxisKm,
        double eccentricity,
        double inclinationDeg,
        double raanDeg,
        double argPerigeeDeg,
        double meanAnomalyDeg,
        Motion motion,
        @Nullable Instant epoch)
        implements Orbit {

    @Override
    public Track from(Instant start) {
        Duration age = epoch == null ? Duration.ZERO : Duration.between(epoch, start);
        double ageSeconds = age.toSeconds() + age.toNanosPart() * 1e-9;
        double cosI = StrictMath.cos(Math.toRadians(inclinationDeg));
        double sinI = StrictMath.sin(Math.toRadians(inclinationDeg));
        double axisRatio = Math.sqrt(1 - eccentricity * eccentricity);
        double meanMotion = Math.sqrt(Earth.MU_KM3_PER_S2 / semiMajorAxisKm) / semiMajorAxisKm;
        double drift = motion == Motion.J2 ? j2RadPerSecond(semiMajorAxisKm, eccentricity) : 0;
        double raanRate = -2 * drift * cosI;
        double perigeeRate = drift * (5 * cosI * cosI - 1);
        double anomalyRate = meanMotion + drift * axisRatio * (3 * cosI * cosI - 1);
        return seconds -> {
            double elapsed = ageSeconds + seconds;
            double anomaly = eccentricAnomaly(Math.toRadians(meanAnomalyDeg) + anomalyRate * elapsed);
            return inSpace(
                    semiMajorAxisKm * (StrictMath.cos(anomaly) - eccentricity),
                    semiMajorAxisKm * axisRatio * StrictMath.sin(anomaly),
                    Math.toRadians(argPerigeeDeg) + perigeeRate * elapsed,
                    cosI,
                    sinI,
                    Math.toRadians(raanDeg) + raanRate * elapsed);
        };
    }

    /** The factor that J2's rates have in common. The node turns at -2 cos i times this. */
    static double j2RadPerSecond(double semiMajorAxisKm, double eccentricity) {
        double axisRatio = Math.sqrt(1 - eccentricity * eccentricity);
        double meanMotion = Math.sqrt(Earth.MU_KM3_PER_S2 / semiMajorAxisKm) / semiMajorAxisKm;
        double radiusOverSemiLatus = Earth.RADIUS_KM / (semiMajorAxisKm * axisRatio * axisRatio);
        return 0.75 * Earth.J2 * radiusOverSemiLatus * radiusOverSemiLatus * meanMotion;
    }

    private double eccentricAnomaly(double meanAnomaly) {
        // Circles, and so Walker shells, load nothing of Orekit.
        return eccentricity == 0
                ? meanAnomaly
                : KeplerianAnomalyUtility.ellipticMeanToEccentric(eccentricity, meanAnomaly);
    }

    /** Turns a point of the orbit's plane, whose x axis points at the perigee, into the inertial frame. */
    private static Vector inSpace(double xKm, double yKm, double perigee, double cosI, double sinI, double raan) {
        double cosPerigee = StrictMath.cos(perigee);
        double sinPerigee = StrictMath.sin(perigee);
        double alongNodeKm = xKm * cosPerigee - yKm * sinPerigee;
        double acrossNodeKm = xKm * sinPerigee + yKm * cosPerigee;
        double cosRaan = StrictMath.cos(raan);
        double sinRaan = StrictMath.sin(raan);
        return new Vector(
                alongNodeKm * cosRaan - acrossNodeKm * cosI * sinRaan,
                alongNodeKm * sinRaan + acrossNodeKm * cosI * cosRaan,
                acrossNodeKm * sinI);
    }
}
