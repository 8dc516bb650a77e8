package org.crosslink.internal.geometry;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A catalogue's mean elements for SGP4, as a TLE or an OMM holds them.
 *
 * @param name as in the file, trimmed; empty if it has none
 * @param bStar the drag term, per Earth radius
 * @param decayedBy the end of the day on which the catalogue says that it re-entered, or null
 */
public record ElementSet(
        String name,
        int catalogueNumber,
        Instant epoch,
        double revolutionsPerDay,
        double eccentricity,
        double inclinationDeg,
        double raanDeg,
        double argPerigeeDeg,
        double meanAnomalyDeg,
        double bStar,
        @Nullable Instant decayedBy)
        implements NamedOrbit {

    public ElementSet(
            String name,
            int catalogueNumber,
            Instant epoch,
            double revolutionsPerDay,
            double eccentricity,
            double inclinationDeg,
            double raanDeg,
            double argPerigeeDeg,
            double meanAnomalyDeg,
            double bStar) {
        this(
                name,
                catalogueNumber,
                epoch,
                revolutionsPerDay,
                eccentricity,
                inclinationDeg,
                raanDeg,
                argPerigeeDeg,
                meanAnomalyDeg,
                bStar,
                null);
    }

    public ElementSet unnamed() {
        return new ElementSet(
                "",
                catalogueNumber,
                epoch,
                revolutionsPerDay,
                eccentricity,
                inclinationDeg,
                raanDeg,
                argPerigeeDeg,
                meanAnomalyDeg,
                bStar,
                decayedBy);
    }

    /** Whether the elements are the same to the digits of a TLE, of which an OMM may have more. */
    public boolean agreesWith(ElementSet other) {
        return Math.abs(revolutionsPerDay - other.revolutionsPerDay) < 1.5e-8
                && Math.abs(eccentricity - other.eccentricity) < 1.5e-7
                && Math.abs(inclinationDeg - other.inclinationDeg) <= 1e-4
                && isSameAngle(raanDeg, other.raanDeg)
                && isSameAngle(argPerigeeDeg, other.argPerigeeDeg)
                && isSameAngle(meanAnomalyDeg, other.meanAnomalyDeg)
                && Math.abs(bStar - other.bStar) <= 1e-4 * Math.abs(bStar);
    }

    private static boolean isSameAngle(double aDeg, double bDeg) {
        return Math.abs(Math.IEEEremainder(aDeg - bDeg, 360)) <= 1e-4;
    }

    @Override
    public double altitudeKm() {
        return altitudeKm(revolutionsPerDay);
    }

    /** The altitude of any set with this mean motion. */
    public static double altitudeKm(double revolutionsPerDay) {
        return semiMajorAxisKm(revolutionsPerDay) - Earth.RADIUS_KM;
    }

    @Override
    public Track from(Instant start) {
        return new Sgp4Track(this, start);
    }

    double radiansPerSecond() {
        return revolutionsPerDay * 2 * Math.PI / 86_400;
    }

    double semiMajorAxisKm() {
        return semiMajorAxisKm(revolutionsPerDay);
    }

    private static double semiMajorAxisKm(double revolutionsPerDay) {
        double radiansPerSecond = revolutionsPerDay * 2 * Math.PI / 86_400;
        return StrictMath.cbrt(Earth.MU_KM3_PER_S2 / (radiansPerSecond * radiansPerSecond));
    }
}
