package org.crosslink.internal.rules;

import java.math.BigDecimal;
import org.crosslink.internal.model.Contact;
import org.crosslink.internal.model.Network;

/** One contact's breach of one rule, with the node and the time at which it first shows. */
public record Violation(Rule rule, Contact contact, int node, double timeSeconds, String message) {
    /** The rules of a legal plan. Their names, in lower case, are in the output of {@code evaluate}. */
    public enum Rule {
        TERMINAL_TYPE,
        INTERVAL,
        LINE_OF_SIGHT,
        TERMINAL_COUNT,
        ONE_CONTACT_PER_PAIR,
        // Of real terminals.
        TERMINAL_NAME,
        ACQUISITION,
        EARTH,
        RANGE,
        SUN_EXCLUSION,
        TRACKING_RATE,
        ELEVATION,
        FIELD_OF_REGARD,
        TURN,
        TERMINAL_CHOICE;

        /** Whether other orbits can make a plan break it. */
        public boolean dependsOnGeometry() {
            return switch (this) {
                case TERMINAL_TYPE, INTERVAL, TERMINAL_COUNT, ONE_CONTACT_PER_PAIR, TERMINAL_NAME -> false;
                default -> true;
            };
        }
    }

    /** One whose message names the contact, and then the problem. */
    static Violation of(Network network, Rule rule, Contact contact, int node, double timeSeconds, String problem) {
        String message = network.name(contact.from()) + " - " + network.name(contact.to()) + " ("
                + network.types().get(contact.type()) + ", " + seconds(contact.startSeconds()) + " to "
                + seconds(contact.endSeconds()) + "): " + problem;
        return new Violation(rule, contact, node, timeSeconds, message);
    }

    static String seconds(double seconds) {
        return BigDecimal.valueOf(seconds).stripTrailingZeros().toPlainString() + " s";
    }

    /** A number that was worked out, to a thousandth. */
    static String amount(double value, String unit) {
        return BigDecimal.valueOf(Math.round(1000 * value), 3)
                        .stripTrailingZeros()
                        .toPlainString() + " " + unit;
    }

    /** A contact, as one of its ends sees it. */
    static String partner(Network network, int node, Contact contact) {
        return network.name(contact.otherEnd(node)) + " (" + seconds(contact.startSeconds()) + " to "
                + seconds(contact.endSeconds()) + ")";
    }

    static String terminal(Network network, int node, int terminal) {
        return "terminal " + network.terminalsOf(node).get(terminal).name() + " of " + network.name(node);
    }
}
