package org.crosslink.internal.bound;

import org.crosslink.internal.model.Timeline;

/**
 * The instants at which a window is sampled, so that a turn lasts from each to the next, or to the next but one.
 *
 * @param stepsApart from one instant's step to the next's
 * @param perStep the instants in a step
 * @param span how many later instants a turn reaches: 1 or 2
 * @param weightMillis the time that an instant stands for; 0 if no terminal needs time
 * @param isBroken whether turns are so quick that only a step's first and last instant are sampled, and do not bear on each other
 */
record Sampling(int stepsApart, int perStep, int span, long weightMillis, boolean isBroken) {
    private static final int MOST_PER_STEP = 4;

    /** As far apart as a turn allows. */
    static Sampling of(Timeline timeline, long turnMillis) {
        long stepMillis = timeline.stepMillis();
        long parts = turnMillis == 0 ? 1 : -Math.floorDiv(-stepMillis, turnMillis);
        return parts > MOST_PER_STEP
                ? new Sampling(1, 2, 1, turnMillis, true)
                : new Sampling(
                        (int) Math.min(timeline.steps(), Math.max(1, turnMillis / stepMillis)),
                        (int) parts,
                        1,
                        Math.min(turnMillis, stepMillis / parts),
                        false);
    }

    /** For a turn of two steps, one chain through every step in place of two that know nothing of each other. */
    Sampling joined() {
        return stepsApart == 2 ? new Sampling(1, 1, 2, weightMillis, false) : this;
    }

    /** The steps that a turn reaches over. */
    int reach() {
        return stepsApart * span;
    }

    /** Whether one chain covers all the time, and asks of a turn of this length all that the rules do. */
    boolean isExactFor(long turnMillis) {
        return stepsApart == 1 && !isBroken && turnMillis == span * weightMillis;
    }
}
