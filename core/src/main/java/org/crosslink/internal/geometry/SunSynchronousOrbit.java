package org.crosslink.internal.geometry;

import java.time.Instant;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An orbit whose node is placed by the mean Sun. At {@link #inclinationDeg}, J2 turns it with that Sun for good.
 *
 * @param fromMeanSun the elements, with the node measured from the mean Sun at their epoch
 */
public record SunSynchronousOrbit(KeplerOrbit fromMeanSun) implements Orbit {
    private static final double TROPICAL_YEAR_SECONDS = 365.242_19 * Earth.SECONDS_PER_DAY;

    /** NaN for an orbit so high that J2 cannot turn it once a year. */
    public static double inclinationDeg(double semiMajorAxisKm, double eccentricity) {
        double cos = -Math.PI / TROPICAL_YEAR_SECONDS / KeplerOrbit.j2RadPerSecond(semiMajorAxisKm, eccentricity);
        return Math.toDegrees(StrictMath.acos(cos));
    }

    /** How far east of the mean Sun a node with this mean local time lies. */
    public static double nodeFromSunDeg(double localHours) {
        return 15 * (localHours - 12);
    }

    @Override
    public @Nullable Instant epoch() {
        return fromMeanSun.epoch();
    }

    @Override
    public Track from(Instant start) {
        Instant epoch = Objects.requireNonNullElse(epoch(), start);
        // The mean Sun is over Greenwich at noon, and goes west by 15 degrees an hour.
        double hours = (Math.floorMod(epoch.getEpochSecond(), 86_400) + epoch.getNano() * 1e-9) / 3600;
        double sunDeg = Math.toDegrees(Earth.rotationRad(epoch)) - nodeFromSunDeg(hours);
        return new KeplerOrbit(
                        fromMeanSun.semiMajorAxisKm(),
                        fromMeanSun.eccentricity(),
                        fromMeanSun.inclinationDeg(),
                        fromMeanSun.raanDeg() + sunDeg,
                        fromMeanSun.argPerigeeDeg(),
                        fromMeanSun.meanAnomalyDeg(),
                        fromMeanSun.motion(),
                        epoch)
                .from(start);
    }
}
