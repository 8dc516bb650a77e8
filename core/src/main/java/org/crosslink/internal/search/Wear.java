package org.crosslink.internal.search;

/**
 * What an operator asks for the sake of the gimbals. It shapes the search, and changes neither the rules nor the score.
 *
 * @param acquisitionCost what each contact must earn, in points of score times seconds
 * @param minContactMillis no contact is shorter
 */
public record Wear(double acquisitionCost, long minContactMillis) {
    public static final Wear NONE = new Wear(0, 0);

    public boolean matters() {
        return acquisitionCost > 0 || minContactMillis > 0;
    }
}
