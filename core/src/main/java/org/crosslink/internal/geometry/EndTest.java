package org.crosslink.internal.geometry;

import java.util.List;
import java.util.stream.IntStream;
import org.crosslink.internal.model.Direction;
import org.crosslink.internal.model.FieldOfRegard;
import org.jspecify.annotations.Nullable;

/** Which terminals of one type, on one node, can follow a target throughout a part of a slice. */
final class EndTest {
    // A body that steers in yaw turns over within seconds when the Sun is nearly overhead, which three samples do not
    // show in full. These are the most that its X axis may bend for them to vouch for a rate, and for a direction.
    private static final double STEADY_FOR_RATES = 0.002;
    private static final double STEADY_FOR_FIELDS = 0.05;

    /** The yaw is smooth while the Sun is this many times farther from the Z axis than that axis moves. */
    private static final double SUN_ASIDE_FACTOR = 2;

    /** While a body turns over within this share of a slice, any of its fields may hold the target. */
    private static final double FINEST_GLIMPSE = 1.0 / 16;

    /** Keeps a station's least elevation stricter than at a step's ends, whatever the rounding. */
    private static final double SAFETY_DEG = 1e-5;

    private final long serving;

    /** By terminal; only those of the first have a field to ask. */
    private final long confined;

    private final Region[] fields;
    private final double mostRadPerSlice;
    private final boolean steersInYaw;

    /** Null on a satellite. */
    private final @Nullable Skyline skyline;

    private final Region elevations;

    /**
     * Prepares the test.
     *
     * @param serving as in {@link Network#serving}
     * @param fields by terminal; empty if the node has only counted ones
     */
    EndTest(
            long serving,
            List<Region> fields,
            LinkLimits limits,
            double sliceSeconds,
            boolean steersInYaw,
            @Nullable Skyline skyline) {
        this.serving = serving;
        this.fields = fields.toArray(Region[]::new);
        this.steersInYaw = steersInYaw;
        this.skyline = skyline;
        confined = IntStream.range(0, fields.size())
                .filter(each -> !fields.get(each).isEverywhere())
                .mapToLong(each -> 1L << each)
                .sum();
        mostRadPerSlice = Math.toRadians(limits.maxTrackingDegPerSecond()) * sliceSeconds;
        elevations = new Region(skyline == null ? FieldOfRegard.ANYWHERE : band(limits, skyline));
    }

    private static FieldOfRegard band(LinkLimits limits, Skyline skyline) {
        double least = Math.max(limits.minElevationDeg(), skyline.minElevationDeg());
        return new FieldOfRegard(
                null,
                new FieldOfRegard.Span(-90, skyline.maxElevationDeg()),
                new FieldOfRegard.Cone(0, 90, least > -90 ? Math.max(0, 90 - least - SAFETY_DEG) : 180));
    }

    long serving() {
        return serving;
    }

    /** Whether the geometry can rule out any of them. */
    boolean hasLimits() {
        return (confined & serving) != 0 || skyline != null || mostRadPerSlice < Double.POSITIVE_INFINITY;
    }

    /** Those of some terminals that can. */
    long following(Leg own, Leg far, double from, double to, long terminals) {
        double middle = (from + to) / 2;
        Chord chord = chord(own, far, from, to);
        double bodyBend = bodyBend(own, from, to);
        double mostRad = mostRadPerSlice * (to - from);
        double skyDepth = skyline == null
                ? Double.POSITIVE_INFINITY
                : Math.min(elevations.depth(chord), horizonDepth(skyline, chord));
        if (!(chord.leastTurnRad <= mostRad) || skyDepth < 0) {
            return 0;
        }
        double slack = bodyBend < STEADY_FOR_FIELDS ? chord.slack : Double.POSITIVE_INFINITY;
        boolean isSure = skyDepth >= slack
                && (mostRad == Double.POSITIVE_INFINITY
                        || (chord.fastestTurnRad <= mostRad && bodyBend < STEADY_FOR_RATES));
        long possible = terminals;
        long open = isSure ? 0 : terminals;
        for (long rest = terminals & confined; rest != 0; rest &= rest - 1) {
            double depth = fields[Long.numberOfTrailingZeros(rest)].depth(chord);
            possible &= depth < 0 ? ~Long.lowestOneBit(rest) : -1;
            open |= depth < slack ? Long.lowestOneBit(rest) : 0;
        }
        open &= possible;
        long settled = open == 0 || to - from <= LineTest.FINEST_SHARE ? 0 : following(own, far, from, middle, open);
        return (possible & ~open) | (settled == 0 ? 0 : following(own, far, middle, to, settled));
    }

    /** At least those whose fields hold the target at some instant. */
    long glimpsing(Leg own, Leg far, double from, double to, double toleranceRad) {
        long found = serving & ~confined;
        if (found == serving) {
            return found;
        }
        boolean isSteady = bodyBend(own, from, to) < STEADY_FOR_FIELDS;
        if (!isSteady && to - from > FINEST_GLIMPSE) {
            double middle = (from + to) / 2;
            return glimpsing(own, far, from, middle, toleranceRad) | glimpsing(own, far, middle, to, toleranceRad);
        }
        Chord chord = chord(own, far, from, to);
        for (long rest = serving & confined; rest != 0; rest &= rest - 1) {
            found |= !isSteady || fields[Long.numberOfTrailingZeros(rest)].mayTouch(chord, toleranceRad)
                    ? Long.lowestOneBit(rest)
                    : 0;
        }
        return found;
    }

    private static Chord chord(Leg own, Leg far, double from, double to) {
        double middle = (from + to) / 2;
        return new Chord(
                own.at(from).sees(far.at(from)),
                own.at(middle).sees(far.at(middle)),
                own.at(to).sees(far.at(to)),
                to - from);
    }

    /** Infinite if the Sun is so nearly overhead or underfoot that the body could turn unseen between the samples. */
    private double bodyBend(Leg own, double from, double to) {
        if (!steersInYaw) {
            return 0;
        }
        Pose first = own.at(from);
        Pose last = own.at(to);
        double sunAsideRad =
                Math.min(first.forward().dot(own.sunAt(from)), last.forward().dot(own.sunAt(to)));
        return sunAsideRad < SUN_ASIDE_FACTOR * last.down().minus(first.down()).lengthKm()
                ? Double.POSITIVE_INFINITY
                : first.forward()
                        .plus(1, last.forward())
                        .plus(-2, own.at((from + to) / 2).forward())
                        .lengthKm();
    }

    /** As {@link Region#depth}, for the horizon. */
    private static double horizonDepth(Skyline skyline, Chord chord) {
        if (skyline.horizon().isEmpty()) {
            return Double.POSITIVE_INFINITY;
        }
        Direction first = Direction.of(chord.firstX, chord.firstY, chord.firstZ);
        Direction last = Direction.of(chord.lastX, chord.lastY, chord.lastZ);
        if (first.elevationDeg() < skyline.horizonDeg(first.azimuthDeg())
                || last.elevationDeg() < skyline.horizonDeg(last.azimuthDeg())) {
            return -1;
        }
        double swingDeg = Math.IEEEremainder(last.azimuthDeg() - first.azimuthDeg(), 360);
        // Toward the zenith, the same angle spans more of the azimuth.
        double steepest = Math.min(1, Math.max(Math.abs(first.z()), Math.abs(last.z())) + chord.slack);
        double strayDeg = Math.min(180, Math.toDegrees(chord.slack / Math.sqrt(1 - steepest * steepest)));
        double highestDeg = skyline.highestDeg(
                first.azimuthDeg() + Math.min(0, swingDeg) - strayDeg, Math.abs(swingDeg) + 2 * strayDeg);
        return Math.max(0, Math.min(-first.z(), -last.z()) - StrictMath.sin(Math.toRadians(highestDeg)));
    }
}
