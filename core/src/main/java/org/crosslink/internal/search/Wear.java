package org.crosslink.internal.search;

/**
 * What an operator asks for the sake of the gimbals. It shapes the search, and changes neither the rules nor the score.
 *
 * @param acquisitionCost what each contact must earn, in points of score times seconds
 * @param minContactMillis no contact is shorter
 */
public record Wear(double acquisitionCost, long minContactMillis) {
    public static final Wear NONE = new Wear(0, 0);

    /** Whether a contact between two times is one to keep: it came up at all, and lasted the minimum. */
    public boolean allows(long startMillis, long endMillis) {
        return endMillis - startMillis >= Math.max(1, minContactMillis);
    }

    public boolean matters() {
        return acquisitionCost > 0 || minContactMillis > 0;
    }
}
