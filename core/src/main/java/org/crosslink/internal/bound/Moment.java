package org.crosslink.internal.bound;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.objective.latency.StepLinks;

/**
 * The links of one sampled instant that compete for terminals, with those of the instants before and after it. Its edges are
 * some of a step's links, and a set of edges is two words of bits, low and high.
 */
final class Moment {
    /** In place of a limit's number: an end that always has a terminal. */
    static final int FREE = -1;

    static final int MOST_EDGES = 2 * Long.SIZE;

    /** A port that has fewer terminals than there are links to want them, and its edges. */
    record Limit(int port, int terminals, long low, long high) {}

    /** By edge, its number among the step's links, and its {@link Link} key. */
    final int[] link;

    final long[] key;
    /** Two for each edge, the number of each end's limit. */
    final int[] limitAt;
    /** Likewise, each end's port. */
    final int[] portAt;

    final List<Limit> limits = new ArrayList<>();

    /**
     * Takes the links with an end at a port that is short. If they are too many, it takes none, which only weakens a bound.
     *
     * @param isShort by port
     */
    Moment(Network network, StepLinks links, IntPredicate isShort, IntPredicate matters, int mostEdges) {
        int[] contested = IntStream.range(0, links.size())
                .filter(each ->
                        (isShort.test(links.fromPort(each)) || isShort.test(links.toPort(each))) && matters.test(each))
                .toArray();
        link = contested.length <= mostEdges ? contested : new int[0];

        key = Arrays.stream(link).mapToLong(links::key).toArray();
        limitAt = new int[2 * link.length];
        portAt = new int[limitAt.length];
        Map<Integer, Integer> limitByPort = new HashMap<>();
        for (int end = 0; end < limitAt.length; end++) {
            int edge = end / 2;
            int port = end % 2 == 0 ? links.fromPort(link[edge]) : links.toPort(link[edge]);
            portAt[end] = port;
            limitAt[end] = FREE;
            if (isShort.test(port)) {
                if (limitByPort.putIfAbsent(port, limits.size()) == null) {
                    limits.add(new Limit(port, network.terminalsAt(port), 0, 0));
                }
                limitAt[end] = limitByPort.getOrDefault(port, FREE);
                Limit limit = limits.get(limitAt[end]);
                limits.set(
                        limitAt[end],
                        new Limit(port, limit.terminals(), limit.low() | low(edge), limit.high() | high(edge)));
            }
        }
    }

    int edges() {
        return link.length;
    }

    /** Negative if the link is none of its edges. */
    int edgeOf(long linkKey) {
        return Arrays.binarySearch(key, linkKey);
    }

    static long low(int edge) {
        return edge < Long.SIZE ? 1L << edge : 0;
    }

    static long high(int edge) {
        return edge < Long.SIZE ? 0 : 1L << edge;
    }

    static boolean has(long low, long high, int edge) {
        return ((edge < Long.SIZE ? low : high) >>> edge & 1) != 0;
    }
}
