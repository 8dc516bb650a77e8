package org.crosslink.internal.orbit;

/** A place on the ground: geodetic coordinates, and height above the WGS-84 ellipsoid. */
public record Location(double latitudeDeg, double longitudeDeg, double altitudeKm) {
    /** The distance over a sphere of the equatorial radius; altitudes play no part. */
    public double greatCircleKm(Location other) {
        Vector a = zenith();
        Vector b = other.zenith();
        Vector chord = new Vector(a.xKm() - b.xKm(), a.yKm() - b.yKm(), a.zKm() - b.zKm());
        return 2 * Earth.RADIUS_KM * StrictMath.asin(Math.min(1, chord.lengthKm() / 2));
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
        double eccentricitySquared = Earth.FLATTENING * (2 - Earth.FLATTENING);
        double normalKm = Earth.RADIUS_KM / Math.sqrt(1 - eccentricitySquared * up.zKm() * up.zKm());
        return new Vector(
                (normalKm + altitudeKm) * up.xKm(),
                (normalKm + altitudeKm) * up.yKm(),
                (normalKm * (1 - eccentricitySquared) + altitudeKm) * up.zKm());
    }
}
