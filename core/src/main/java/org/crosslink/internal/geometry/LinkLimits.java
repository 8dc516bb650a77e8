package org.crosslink.internal.geometry;

import org.crosslink.internal.model.Sightlines;

/**
 * Where the terminals of one type can hold a link.
 *
 * @param grazingAltitudeKm how far a cross link must stay above a sphere of the equatorial radius
 * @param minElevationDeg how far a down link must be above the station's geodetic horizon
 * @param sunExclusionDeg the least angle between the line of sight and the Sun, at both ends; 0 for none
 * @param maxTrackingDegPerSecond the fastest that the line of sight may turn in a body frame; infinite for none
 */
public record LinkLimits(
        double maxRangeKm,
        double grazingAltitudeKm,
        double minElevationDeg,
        double minRangeKm,
        double sunExclusionDeg,
        double maxTrackingDegPerSecond) {
    /** Only the Earth is in the way. */
    public static final LinkLimits NONE = new LinkLimits(Sightlines.MAX_RANGE_KM, 0, 0);

    /** With none of the limits of real terminals. */
    public LinkLimits(double maxRangeKm, double grazingAltitudeKm, double minElevationDeg) {
        this(maxRangeKm, grazingAltitudeKm, minElevationDeg, 0, 0, Double.POSITIVE_INFINITY);
    }

    /** Without the Earth and the least elevation, for lines of sight that a file gives. */
    public LinkLimits withoutEarth() {
        return new LinkLimits(
                maxRangeKm, -2 * Earth.RADIUS_KM, -90, minRangeKm, sunExclusionDeg, maxTrackingDegPerSecond);
    }
}
