package org.crosslink.internal.search.delivery;

import org.crosslink.internal.objective.delivery.Opportunity;

/**
 * An opportunity on two terminals, for as long as those can follow each other.
 *
 * @param fromTerminal as in {@link Network#terminalsOf}; toTerminal likewise
 * @param firstMillis the earliest start, which leaves time to acquire
 */
record Seat(Opportunity opportunity, int fromTerminal, int toTerminal, long firstMillis, long lastMillis) {
    int terminalAt(int node) {
        return node == opportunity.from ? fromTerminal : toTerminal;
    }
}
