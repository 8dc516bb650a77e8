package org.crosslink;

/** How far one phase of planning has come. Immutable. */
public final class Progress {
    private final String phase;
    private final double fraction;

    Progress(String phase, double fraction) {
        this.phase = phase;
        this.fraction = fraction;
    }

    /** A few words to show to people. The phases depend on the method, and may change. */
    public String phase() {
        return phase;
    }

    /** The share of this phase that is done, from 0 to 1. */
    public double fraction() {
        return fraction;
    }

    @Override
    public String toString() {
        return phase + " " + (int) (100 * fraction) + "%";
    }
}
