package org.crosslink.internal.geometry;

/** A place on the ground: geodetic coordinates, and height above the WGS-84 ellipsoid. */
public record Location(double latitudeDeg, double longitudeDeg, double altitudeKm) {
    /** The distance over a sphere of the equatorial radius; altitudes play no part. */
    public double greatCircleKm(Location other) {
        Vector chord = zenith().minus(other.zenith());
        return 2 * Earth.RADIUS_KM * StrictMath.asin(Math.min(1, chord.lengthKm() / 2));
    }

    /** The middle of the great circle to another place, on the ellipsoid. Between antipodes, any will do. */
    public Location halfWayTo(Location other) {
        Vector up = zenith().plus(1, other.zenith());
        if (up.lengthKm() < 1e-9) {
            return new Location(latitudeDeg + (latitudeDeg > 0 ? -90 : 90), longitudeDeg, 0);
        }
        return new Location(
                Math.toDegrees(StrictMath.atan2(up.zKm(), StrictMath.hypot(up.xKm(), up.yKm()))),
                Math.toDegrees(StrictMath.atan2(up.yKm(), up.xKm())),
                0);
    }

    /** The ellipsoid's outward normal, 1 km long, in the Earth-fixed frame. */
    Vector zenith() {
        double latitude = Math.toRadians(latitudeDeg);
        double longitude = Math.toRadians(longitudeDeg);
        return new Vector(
                StrictMath.cos(latitude) * StrictMath.cos(longitude),
                StrictMath.cos(latitude) * StrictMath.sin(longitude),
                StrictMath.sin(latitude));
    }

    public Vector earthFixed() {
        Vector up = zenith();

        double normalKm = Earth.RADIUS_KM / Math.sqrt(1 - Earth.ECCENTRICITY_SQUARED * up.zKm() * up.zKm());
        return new Vector(
                (normalKm + altitudeKm) * up.xKm(),
                (normalKm + altitudeKm) * up.yKm(),
                (normalKm * (1 - Earth.ECCENTRICITY_SQUARED) + altitudeKm) * up.zKm());
    }
}
