package org.crosslink.internal.search.anneal;

import java.util.Arrays;

/** The level to which each tick is heated: one from which the budget can cool it again, or more near a large loss. */
final class Ceilings {
    // The usual level for a timid budget and for a bold one, and the level to
    // end at, as multiples of the typical excess.
    private static final double TIMID = 0.1;
    private static final double BOLD = 100;
    private static final double BOTTOM = 0.005;

    /** An excess counts toward the typical one only up to this share of the fine scale, so that outages do not. */
    private static final double TYPICAL_CAP = 0.3;

    // A large loss heats the ticks this near to it. It may have to wander for hours before it meets a gap to vanish in.
    private static final int TIMID_REACH = 32;
    private static final int BOLD_REACH = 1000;

    private final double[] ceiling;
    private final double typicalExcess;
    private final double shareOfLargeLosses;

    /** Takes how far each tick of a locally best draft is above its bound. */
    Ceilings(double[] excess, Scales scales, double meltDepth) {
        double cap = TYPICAL_CAP * scales.fine();
        typicalExcess = Math.max(
                1e-3 * cap,
                Arrays.stream(excess).map(one -> Math.min(one, cap)).average().orElse(0));
        shareOfLargeLosses = shareOfLargeLosses(excess, scales);
        ceiling = new double[excess.length];
        double usual = typicalExcess * Cooling.between(TIMID, BOLD, meltDepth);
        Arrays.fill(ceiling, usual);
        int heatedTicks = (int) Cooling.between(TIMID_REACH, BOLD_REACH, meltDepth);
        for (int tick = 0; tick < excess.length; tick++) {
            int reach = excess[tick] > scales.fine() ? heatedTicks : 0;
            double top = Cooling.OUTAGE_TOP * excess[tick];
            if (reach > 0 && excess[tick] <= scales.large()) {
                // A cold walk mends most failures to survive, and a timid budget could not win back what melting loses.
                top = Cooling.between(usual, top, meltDepth);
            }
            for (int near = Math.max(0, tick - reach); near < Math.min(excess.length, tick + reach); near++) {
                ceiling[near] = Math.max(ceiling[near], top);
            }
        }
    }

    static double shareOfLargeLosses(double[] excess, Scales scales) {
        return (double) Arrays.stream(excess)
                        .filter(one -> one > scales.large())
                        .count()
                / excess.length;
    }

    double shareOfLargeLosses() {
        return shareOfLargeLosses;
    }

    boolean allows(int tick, double level) {
        return ceiling[tick] >= level;
    }

    /** The share of the ticks that are heated to a level. */
    double shareAllowing(double level) {
        return (double) Arrays.stream(ceiling).filter(top -> top >= level).count() / ceiling.length;
    }

    /** A level at which nothing of weight changes any more. */
    double lowEnough() {
        return BOTTOM * typicalExcess;
    }
}
