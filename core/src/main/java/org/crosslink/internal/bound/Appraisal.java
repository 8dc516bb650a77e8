package org.crosslink.internal.bound;

/** What one {@link Moment}'s configurations score at least, above their step's bound. It is scratch space for one thread. */
interface Appraisal {
    int SETTLED = -1;

    Moment moment();

    /**
     * Bounds every configuration that has all the taken edges, and no edge that is not possible. Links that are no edges may be up.
     * It leaves the {@link #branch}.
     */
    double excess(long takenLow, long takenHigh, long possibleLow, long possibleHigh);

    /** A possible edge, not taken, on which the last appraisal relied; or {@link #SETTLED}. */
    int branch();

    /** About how long an appraisal takes, in nanoseconds. */
    int work();
}
