package org.crosslink.internal.geometry;

import java.time.Instant;

/**
 * A catalogue's mean elements for SGP4, as a TLE or an OMM holds them.
 *
 * @param name as in the file, trimmed; empty if it has none
 * @param bStar the drag term, per Earth radius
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
        double bStar)
        implements NamedOrbit {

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
                bStar);
    }

    /** Whether the elements are the same to the digits of a TLE, of which an OMM may have more. */
    public boolean agreesWith(ElementSet other) {
        return Math.abs(revolutionsPerDay - other.revolutionsPerDay) < 1.5e-8
                && Math.abs(eccentricity - other.eccentricity) < 1.5e-7
                && Math.abs(inclinationDeg - other.inclinationDeg) <= 1e-4
                && Math.abs(raanDeg - other.raanDeg) <= 1e-4
                && Math.abs(argPerigeeDeg - other.argPerigeeDeg) <= 1e-4
                && Math.abs(meanAnomalyDeg - other.meanAnomalyDeg) <= 1e-4
                && Math.abs(bStar - other.bStar) <= 1e-4 * Math.abs(bStar);
    }

    @Override
    public double altitudeKm() {
        return semiMajorAxisKm() - Earth.RADIUS_KM;
    }

    @Override
    public Track from(Instant start) {
        return new Sgp4Track(this, start);
    }

    double radiansPerSecond() {
        return revolutionsPerDay * 2 * Math.PI / 86_400;
    }

    double semiMajorAxisKm() {
        return StrictMath.cbrt(Earth.MU_KM3_PER_S2 / (radiansPerSecond() * radiansPerSecond()));
    }
}
