package org.crosslink.internal.search.kernel;

import org.crosslink.internal.model.Plan;

/**
 * What an operator asks for the sake of the gimbals. It shapes the search, and changes neither the rules nor the score.
 *
 * @param acquisitionCost what a contact that starts after time 0 must earn over its life, in points of score times seconds
 * @param minContactMillis no contact is shorter
 */
public record Repointing(double acquisitionCost, long minContactMillis) {
    public static final Repointing FREE = new Repointing(0, 0);

    /** Whether a contact between two times is one to keep: it came up at all, and lasted the minimum. */
    public boolean allows(long startMillis, long endMillis) {
        return endMillis - startMillis >= Math.max(1, minContactMillis);
    }

    public boolean matters() {
        return acquisitionCost > 0 || minContactMillis > 0;
    }

    /** What a plan's re-pointings cost, in points of score times seconds. */
    public double costOf(Plan plan) {
        return acquisitionCost
                * (double) plan.contacts().stream()
                        .filter(contact -> contact.startSeconds() > 0)
                        .count();
    }
}
