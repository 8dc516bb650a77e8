package org.crosslink.internal.weather;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.crosslink.internal.model.Climate;
import org.crosslink.internal.model.Timeline;
import org.crosslink.internal.run.Rng;

/**
 * One trial's weather at every place, by Matheron's dead-leaves model. Leaves, which are balls of one size, fall at
 * random places and times, each with a cloudiness from 0 to 1. A place is cloudy while the last leaf that covered it
 * has a cloudiness of at least its clear share.
 *
 * <p>So one place is a two-state Markov chain. Two like places have the correlation g / (2 - g), where g is the share
 * of its volume that a ball around one has in common with a ball around the other: the last leaf to cover either covered
 * both with that chance. Leaves are drawn cube by cube from the seed, so no place depends on which others are asked for.
 *
 * <p>A place of quicker weather must meet more leaves. Each leaf therefore has a rank, and a place heeds those whose rank
 * is below its own rate. Ranks are drawn in bands that double, so that nobody draws many more than they heed.
 */
record CloudField(long seed) {
    /** The diameter of a leaf, in distances at which the correlation is 1/e. */
    static final double LEAF_IN_CORRELATION_DISTANCES = 3.1359;

    /** Of a ball of diameter 1. */
    private static final double LEAF_VOLUME = Math.PI / 6;

    private static final double FIRST_BAND_PER_SECOND = 0x1p-24;

    /** With so many leaves a step, two steps are independent but for one part in a million. */
    private static final double MOST_LEAVES_PER_STEP = 14;

    /** A place, in diameters of a leaf. */
    record Point(double x, double y, double z) {
        static final Point ORIGIN = new Point(0, 0, 0);
    }

    private record Leaf(double seconds, double cloudiness) {}

    /** The steps at whose start a place is cloudy. A longer horizon begins with the same. */
    BitSet cloudySteps(Point place, Climate climate, Timeline timeline) {
        BitSet cloudy = new BitSet();
        if (!climate.changes()) {
            cloudy.set(0, timeline.steps(), climate.clear() == 0);
            return cloudy;
        }
        int stepSeconds = timeline.stepSeconds();
        // The rate at which the spells have the given mean when they are counted in whole steps.
        double perStep = -StrictMath.log1p(-Math.min(1, climate.forgottenIn(stepSeconds)));
        double perSecond = Math.min(MOST_LEAVES_PER_STEP, perStep) / stepSeconds;
        List<Leaf> leaves = new ArrayList<>();
        for (double back = 2 / perSecond; leaves.isEmpty(); back *= 2) {
            collect(place, perSecond, -back, leaves);
        }
        collect(place, perSecond, (double) timeline.horizonSeconds(), leaves);
        leaves.sort(Comparator.comparingDouble(Leaf::seconds));
        int end = timeline.steps();
        for (int i = leaves.size() - 1; end > 0; i--) {
            int first = (int) Math.max(0, Math.min(end, Math.ceil(leaves.get(i).seconds() / stepSeconds)));
            cloudy.set(first, end, leaves.get(i).cloudiness() >= climate.clear());
            end = first;
        }
        return cloudy;
    }

    /** Adds the leaves that a place heeds between time 0 and another, which may lie before it. */
    private void collect(Point place, double perSecond, double untilSeconds, List<Leaf> leaves) {
        for (int corner = 0; corner < 8; corner++) {
            long x = (long) Math.floor(place.x() - 0.5) + (corner & 1);
            long y = (long) Math.floor(place.y() - 0.5) + (corner >> 1 & 1);
            long z = (long) Math.floor(place.z() - 0.5) + (corner >> 2);
            long cube = Rng.derive(Rng.derive(Rng.derive(seed, x), y), z);
            Point within = new Point(place.x() - (double) x, place.y() - (double) y, place.z() - (double) z);
            collectInCube(Rng.derive(cube, untilSeconds < 0 ? 0 : 1), within, perSecond, untilSeconds, leaves);
        }
    }

    private static void collectInCube(
            long cubeSeed, Point place, double perSecond, double untilSeconds, List<Leaf> leaves) {
        double lowest = 0;
        for (int band = 0; lowest < perSecond; band++) {
            double width = Math.max(lowest, FIRST_BAND_PER_SECOND);
            Rng rng = new Rng(Rng.derive(cubeSeed, band));
            double seconds = 0;
            while ((seconds -= StrictMath.log(1 - rng.nextDouble()) * LEAF_VOLUME / width) < Math.abs(untilSeconds)) {
                double dx = rng.nextDouble() - place.x();
                double dy = rng.nextDouble() - place.y();
                double dz = rng.nextDouble() - place.z();
                double rank = lowest + width * rng.nextDouble();
                double cloudiness = rng.nextDouble();
                if (rank < perSecond && dx * dx + dy * dy + dz * dz < 0.25) {
                    leaves.add(new Leaf(Math.copySign(seconds, untilSeconds), cloudiness));
                }
            }
            lowest += width;
        }
    }
}
