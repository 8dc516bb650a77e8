package org.crosslink.internal.model;

/** What links carry, in both directions together. Any thread may ask. */
@FunctionalInterface
public interface LinkRates {
    LinkRates UNLIMITED = (step, pair, type, rangeKm) -> Double.POSITIVE_INFINITY;

    /**
     * The rate of a {@link Pair} that is visible in a step: 0 or more, and infinite if it has no limit.
     *
     * @param type {@link Network#NONE} for a line that needs no terminal: a site's, or a terrestrial link
     * @param rangeKm the pair's in that step
     */
    double mbps(int step, int pair, int type, double rangeKm);

    /** The rate of one of a step's lines. */
    default double mbps(int step, Sightlines lines, int line, int type) {
        return mbps(step, lines.pair(line), type, lines.rangeKm(line));
    }

    /** The same rates, with step 0 so much later. */
    default LinkRates from(int firstStep) {
        return (step, pair, type, rangeKm) -> mbps(firstStep + step, pair, type, rangeKm);
    }
}
