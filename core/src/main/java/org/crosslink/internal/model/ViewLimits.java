package org.crosslink.internal.model;

import java.util.List;

/**
 * What a picture of a node's links of one type needs, beside its terminals' fields of regard.
 *
 * @param steersInYaw false for a station, and for a satellite whose X is forward
 * @param minElevationDeg with the next, what a station may use; -90 and 90 on a satellite
 * @param horizon a station's, by rising azimuth from 0 to 360; it may be empty
 * @param sunExclusionDeg 0 for none
 */
public record ViewLimits(
        boolean steersInYaw,
        double minElevationDeg,
        double maxElevationDeg,
        List<Point> horizon,
        double sunExclusionDeg) {
    /** Of a horizon. The azimuth is from north toward east. Two points of one azimuth make a wall. */
    public record Point(double azimuthDeg, double elevationDeg) {}
}
