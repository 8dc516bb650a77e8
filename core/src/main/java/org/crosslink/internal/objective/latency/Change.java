package org.crosslink.internal.objective.latency;

/** One change to a design's terminals, under which every legal plan stays legal and the ideal stays as it is. */
public sealed interface Change {
    /**
     * One more terminal on a node.
     *
     * @param like the id of the terminal whose types and field of regard it has
     */
    record OneMoreTerminal(int node, int like) implements Change {}

    /** A shorter transition, or acquisition, for all terminals of a type. */
    record ShorterTime(int type, boolean ofAcquisition, long millis) implements Change {}
}
