package org.crosslink.internal.rules;

import java.util.Arrays;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Terminal;
import org.jspecify.annotations.Nullable;

/**
 * Links that one node has up at once, each on a terminal of its own (a bipartite matching). A link is known only by the
 * terminals that can serve it, one bit each, and is moved to another of them when that makes room.
 */
public final class TerminalMatching {
    /** By terminal, the link that holds it. */
    private final long[] linkAt;

    private long held;
    private long visited;

    /** For a node with at most {@link Network#MAX_DISTINCT_TERMINALS}. */
    public TerminalMatching(int terminals) {
        linkAt = new long[terminals];
    }

    /** By node: one for each whose terminals cannot just be counted by type. The array is empty if there is no such node. */
    public static @Nullable TerminalMatching[] whereNeeded(Network network) {
        @Nullable TerminalMatching[] byNode = new TerminalMatching[0];
        for (int node = 0; node < network.linkable(); node++) {
            if (network.nodes().get(node).named().stream().anyMatch(Terminal::isSpecial)) {
                byNode = byNode.length == 0 ? Arrays.copyOf(byNode, network.linkable()) : byNode;
                byNode[node] = new TerminalMatching(network.terminalsOf(node).size());
            }
        }
        return byNode;
    }

    public void clear() {
        held = 0;
    }

    /** Whether there is room for a link. */
    public boolean fits(long link) {
        return link != 0 && (rivalsFor(link) & ~held) != 0;
    }

    /**
     * The terminals that a link could take, and those that their holders could move to, and so on. If it does not fit, they
     * are all held by links that have no others.
     */
    public long rivalsFor(long link) {
        long reached = link;
        for (long done = 0; (reached & ~done) != 0 && (reached & ~held) == 0; ) {
            long next = Long.lowestOneBit(reached & ~done);
            done |= next;
            reached |= linkAt[Long.numberOfTrailingZeros(next)];
        }
        return reached;
    }

    /** Adds a link if it fits, and says whether it did. */
    public boolean add(long link) {
        visited = 0;
        return place(link);
    }

    private boolean place(long link) {
        long free = link & ~held;
        if (free != 0) {
            held |= Long.lowestOneBit(free);
            linkAt[Long.numberOfTrailingZeros(free)] = link;
            return true;
        }
        while ((link & ~visited) != 0) {
            int terminal = Long.numberOfTrailingZeros(link & ~visited);
            visited |= 1L << terminal;
            if (place(linkAt[terminal])) {
                linkAt[terminal] = link;
                return true;
            }
        }
        return false;
    }

    /** Removes a link that was added. */
    public void remove(long link) {
        for (long left = link & held; left != 0; left &= left - 1) {
            if (linkAt[Long.numberOfTrailingZeros(left)] == link) {
                held &= ~Long.lowestOneBit(left);
                return;
            }
        }
        throw new IllegalArgumentException("no such link holds a terminal");
    }
}
