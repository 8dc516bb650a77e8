package org.crosslink;

import java.time.Duration;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One contact's breach of one rule, where and when it first shows. Immutable. */
public final class Violation {
    private final String rule;
    private final Contact contact;
    private final String node;
    private final Duration time;
    private final String message;

    Violation(String rule, Contact contact, String node, Duration time, String message) {
        this.rule = rule;
        this.contact = contact;
        this.node = node;
        this.time = time;
        this.message = message;
    }

    /** The rule's name as {@code crosslink evaluate} gives it, such as {@code line_of_sight}. Later versions may add rules. */
    public String rule() {
        return rule;
    }

    /** The contact at fault. If the plan was given as contacts, it is one of those. */
    public Contact contact() {
        return contact;
    }

    /** The name of the node at which it shows. */
    public String node() {
        return node;
    }

    /** When it first shows, from the scenario's start. */
    public Duration time() {
        return time;
    }

    /** For people: the contact's file and line, and what is wrong. The wording may change. */
    public String message() {
        return message;
    }

    @Override
    public boolean equals(@Nullable Object object) {
        return object instanceof Violation other
                && rule.equals(other.rule)
                && contact.equals(other.contact)
                && node.equals(other.node)
                && time.equals(other.time)
                && message.equals(other.message);
    }

    @Override
    public int hashCode() {
        return Objects.hash(rule, contact, node, time, message);
    }

    @Override
    public String toString() {
        return message;
    }
}
