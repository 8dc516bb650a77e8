package org.crosslink.internal.search.delivery;

import org.crosslink.internal.model.Contact;
import org.crosslink.internal.model.Link;
import org.crosslink.internal.objective.delivery.Opportunity;

/**
 * A contact in the making, with the way that its data goes.
 *
 * @param mostGbps a throttle, for a receiver that could not keep up with the link; else infinite
 */
record Booking(Seat seat, long startMillis, long endMillis, int sender, double mostGbps, boolean isPinned) {
    Booking(Seat seat, long startMillis, long endMillis, int sender) {
        this(seat, startMillis, endMillis, sender, Double.POSITIVE_INFINITY, false);
    }

    Opportunity opportunity() {
        return seat.opportunity();
    }

    int from() {
        return seat.opportunity().from;
    }

    int to() {
        return seat.opportunity().to;
    }

    int type() {
        return seat.opportunity().type;
    }

    int receiver() {
        return seat.opportunity().otherEnd(sender);
    }

    long millis() {
        return endMillis - startMillis;
    }

    /** As much of another time as its seat allows. It may be empty, or less. */
    Booking during(long otherStartMillis, long otherEndMillis) {
        return new Booking(
                seat,
                Math.max(seat.firstMillis(), otherStartMillis),
                Math.min(seat.lastMillis(), otherEndMillis),
                sender,
                mostGbps,
                isPinned);
    }

    Booking sentBy(int otherSender, double otherMostGbps) {
        return new Booking(seat, startMillis, endMillis, otherSender, otherMostGbps, isPinned);
    }

    /** Whether the two differ only in their times. */
    boolean isLike(Booking other) {
        return sender == other.sender && mostGbps == other.mostGbps && seat.equals(other.seat);
    }

    Contact contact() {
        return Link.contact(opportunity().link(), startMillis, endMillis)
                .withTerminals(seat.fromTerminal(), seat.toTerminal());
    }
}
