package org.crosslink.internal.geometry;

/** The way back from an Earth-fixed position to its {@link Location}. */
public final class Geodesy {
    /** Each round gains a factor of the squared eccentricity, 1/150. */
    private static final int ROUNDS = 8;

    private Geodesy() {}

    public static Location locationOf(double[] earthFixedKm) {

        double fromAxisKm = StrictMath.hypot(earthFixedKm[0], earthFixedKm[1]);
        double latitude = 0;
        double altitudeKm = 0;
        for (int round = 0; round < ROUNDS; round++) {
            double sin = StrictMath.sin(latitude);
            double normalKm = Earth.RADIUS_KM / Math.sqrt(1 - Earth.ECCENTRICITY_SQUARED * sin * sin);
            double alongAxisKm = earthFixedKm[2] + Earth.ECCENTRICITY_SQUARED * normalKm * sin;
            latitude = StrictMath.atan2(alongAxisKm, fromAxisKm);
            altitudeKm = StrictMath.hypot(alongAxisKm, fromAxisKm) - normalKm;
        }
        double longitude = StrictMath.atan2(earthFixedKm[1], earthFixedKm[0]);
        return new Location(Math.toDegrees(latitude), Math.toDegrees(longitude), altitudeKm);
    }
}
