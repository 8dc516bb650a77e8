package org.crosslink.internal.geometry;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * Circular orbits in Walker's pattern i: T/P/F, where T is {@code planes * perPlane}.
 *
 * @param phasing F: each plane is F * 360 / T degrees ahead of the one before
 * @param raanDeg the first plane's ascending node, where its first satellite is at the epoch
 * @param epoch null for the start of whatever is planned
 */
public record WalkerShell(
        Pattern pattern,
        int planes,
        int perPlane,
        int phasing,
        double altitudeKm,
        double inclinationDeg,
        double raanDeg,
        Motion motion,
        @Nullable Instant epoch) {

    /** How the planes' ascending nodes are spread. */
    public enum Pattern {
        /** Over the whole equator. */
        DELTA,
        /** Over half of it, as near-polar shells are. */
        STAR
    }

    /** The orbit of one satellite; planes and slots count from 0. */
    public KeplerOrbit orbit(int plane, int slot) {
        double spreadDeg = pattern == Pattern.STAR ? 180 : 360;
        return new KeplerOrbit(
                Earth.RADIUS_KM + altitudeKm,
                0,
                inclinationDeg,
                raanDeg + spreadDeg * plane / planes,
                0,
                360.0 * (slot + (double) phasing * plane / planes) / perPlane,
                motion,
                epoch);
    }
}
