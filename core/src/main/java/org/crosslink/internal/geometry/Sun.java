package org.crosslink.internal.geometry;

import java.time.Instant;

/** The Sun's direction from the Earth's centre, by the Astronomical Almanac's short formula: good to 0.01 degrees until 2050. */
public final class Sun {
    private Sun() {}

    /** A unit vector in the Earth's own axes. */
    public static Vector earthFixed(Instant time) {
        return Spin.at(time).toEarthFixed(direction(time, 0));
    }

    /** A unit vector in the equator and equinox of date, which is TEME to that accuracy. */
    static Vector direction(Instant start, double seconds) {
        double days = ((double) (start.getEpochSecond() - Earth.J2000_SECONDS) + seconds) / Earth.SECONDS_PER_DAY;
        double anomaly = Math.toRadians(357.528 + 0.9856003 * days);
        double longitude = Math.toRadians(
                280.460 + 0.9856474 * days + 1.915 * StrictMath.sin(anomaly) + 0.020 * StrictMath.sin(2 * anomaly));
        double obliquity = Math.toRadians(23.439 - 4e-7 * days);
        double sin = StrictMath.sin(longitude);
        return new Vector(StrictMath.cos(longitude), StrictMath.cos(obliquity) * sin, StrictMath.sin(obliquity) * sin);
    }
}
