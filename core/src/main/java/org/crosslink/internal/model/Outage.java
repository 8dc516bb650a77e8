package org.crosslink.internal.model;

/**
 * Links that cannot be up from one step until another: those of a node, of a pair, or of the whole network.
 *
 * @param node one end of the links, or {@link #ANY}
 * @param other their other end, or {@link #ANY}, which it is if {@code node} is
 * @param types the terminal types that are out, one bit each. {@link Sightlines#ALL_TYPES} also takes out what needs no
 *     terminal: terrestrial links, and the lines to sites
 * @param endStep the first step after it
 */
public record Outage(int node, int other, int types, int firstStep, int endStep) {
    public static final int ANY = -1;

    public Outage {
        if ((node == ANY && other != ANY) || firstStep < 0 || endStep <= firstStep) {
            throw new IllegalArgumentException(
                    "no outage of node " + node + " lasts from step " + firstStep + " to " + endStep);
        }
    }

    /** Whether it is an outage of this contact's link, at whatever time. */
    public boolean concerns(Contact contact) {
        return (types >> contact.type() & 1) != 0 && isEnd(node, contact) && isEnd(other, contact);
    }

    private static boolean isEnd(int end, Contact contact) {
        return end == ANY || end == contact.from() || end == contact.to();
    }
}
