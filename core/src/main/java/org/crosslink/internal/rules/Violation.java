package org.crosslink.internal.rules;

import org.crosslink.internal.model.Contact;

/** One contact's breach of one rule, with the node and the time at which it first shows. */
public record Violation(Rule rule, Contact contact, int node, double timeSeconds, String message) {
    /** The rules of a legal plan. Their names, in lower case, are in the output of {@code evaluate}. */
    public enum Rule {
        TERMINAL_TYPE,
        INTERVAL,
        LINE_OF_SIGHT,
        TERMINAL_COUNT,
        ONE_CONTACT_PER_PAIR
    }
}
