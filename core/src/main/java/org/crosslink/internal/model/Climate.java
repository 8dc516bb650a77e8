package org.crosslink.internal.model;

/**
 * How often, and for how long, weather takes out one type of link at a station.
 *
 * @param clear the share of the time in which the link works
 * @param cloudySpellSeconds the mean length of a time in which it does not; it plays no part if the sky never changes
 */
public record Climate(double clear, double cloudySpellSeconds) {
    public static final Climate ALWAYS_CLEAR = new Climate(1, 0);

    public boolean changes() {
        return 0 < clear && clear < 1;
    }

    /**
     * How much of its state the sky forgets in one step: the chance that a cloudy step is the last of its spell, over the
     * clear share. Above 1, spells would be shorter than even steps that are drawn independently make them.
     */
    public double forgottenIn(int stepSeconds) {
        return changes() ? stepSeconds / (clear * cloudySpellSeconds) : 0;
    }
}
