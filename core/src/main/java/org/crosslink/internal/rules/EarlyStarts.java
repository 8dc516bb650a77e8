package org.crosslink.internal.rules;

import java.util.HashMap;
import java.util.Map;
import org.crosslink.internal.model.Contact;
import org.crosslink.internal.model.Pair;
import org.crosslink.internal.model.Scenario;

/**
 * Starts contacts as early as their terminals and their line of sight allow. It takes those of a legal plan in the order
 * of their starts. Ends stay where they are, so no contact that is still to come loses its terminal.
 */
public final class EarlyStarts {
    /** Whether a contact's link is in sight in a step. */
    @FunctionalInterface
    public interface Sight {
        boolean sees(Contact contact, int step);
    }

    private final long stepMillis;
    private final Sight sight;
    private final TerminalLedger ledger;
    private final Map<Integer, Long> endMillisByPair = new HashMap<>();

    public EarlyStarts(Scenario scenario, Sight sight) {
        stepMillis = scenario.timeline().stepMillis();
        this.sight = sight;
        ledger = TerminalLedger.of(scenario);
    }

    /** When the next contact can start, given that it must wait until a time, which may be after its planned start. */
    public long earliestMillis(Contact contact, long notBeforeMillis) {
        long limit = Math.max(
                notBeforeMillis,
                Math.max(
                        ledger.earliestStartMillis(contact),
                        endMillisByPair.getOrDefault(Pair.scattered(contact.pair()), 0L)));
        long start = contact.startMillis();
        while (start > limit && sight.sees(contact, (int) ((start - 1) / stepMillis))) {
            start = (start - 1) / stepMillis * stepMillis;
        }
        return Math.max(start, limit);
    }

    /** Fixes the next contact's start, at {@link #earliestMillis} or later. With no time left, it holds no terminal. */
    public void start(Contact contact, long startMillis) {
        if (startMillis < contact.endMillis()) {
            Contact moved = contact.during(startMillis / 1000.0, contact.endSeconds());
            ledger.bookLastFreed(contact.from(), moved);
            ledger.bookLastFreed(contact.to(), moved);
            endMillisByPair.put(Pair.scattered(contact.pair()), contact.endMillis());
        }
    }
}
