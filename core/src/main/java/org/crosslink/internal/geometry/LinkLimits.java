package org.crosslink.internal.geometry;

import org.crosslink.internal.model.Sightlines;

/**
 * Where the terminals of one type can hold a link.
 *
 * @param grazingAltitudeKm how far a cross link must stay above a sphere of the equatorial radius
 * @param minElevationDeg how far a down link must be above the station's geodetic horizon
 */
public record LinkLimits(double maxRangeKm, double grazingAltitudeKm, double minElevationDeg) {
    /** Only the Earth is in the way. */
    public static final LinkLimits NONE = new LinkLimits(Sightlines.MAX_RANGE_KM, 0, 0);
}
