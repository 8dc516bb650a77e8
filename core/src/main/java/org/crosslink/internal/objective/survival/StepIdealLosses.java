package org.crosslink.internal.objective.survival;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import org.crosslink.internal.graph.Adjacency;
import org.crosslink.internal.graph.Dominators;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Sightlines;
import org.jspecify.annotations.Nullable;

/**
 * The single losses that one step's ideal does not survive.
 *
 * <p>A step can have millions of lines, so it starts with a few for each node, and adds all the lines of those nodes that
 * are not safe with these. That is exact: any other route from such a node meets a safe one, which has a way on.
 */
final class StepIdealLosses {
    private static final int FIRST_LINKS_PER_NODE = 4;

    final Set<Element> failing = new HashSet<>();

    /** By need; null where no loss cuts off a target. */
    private final List<@Nullable SingleLosses> byNeed = new ArrayList<>();

    /** Of an ideal that is known to survive every loss. */
    StepIdealLosses() {}

    /** The graph is scratch space. The plan's pairs are a good start, since they are as a rule connected. */
    StepIdealLosses(Network network, List<Need> needs, Sightlines lines, int[] planned, Adjacency graph) {
        FailureSweep.startGraph(network, lines, graph);
        BitSet linked = new BitSet(lines.size());
        IntConsumer link = line -> {
            if (!linked.get(line) && lines.usableTypes(network, line) != 0) {
                linked.set(line);
                graph.link(lines.from(line), lines.to(line), 0);
            }
        };
        Arrays.stream(planned).map(lines::indexOf).forEach(link);
        for (int line = 0; line < lines.size(); line++) {
            if (Math.min(graph.degree(lines.from(line)), graph.degree(lines.to(line))) < FIRST_LINKS_PER_NODE) {
                link.accept(line);
            }
        }
        SingleLosses losses = new SingleLosses(network);
        for (Need need : needs) {
            boolean isSafe = losses.route(graph, need);
            Dominators found = losses.dominators;
            for (int line = 0; !isSafe && line < lines.size(); line++) {
                if (!found.isSafe(lines.from(line)) || !found.isSafe(lines.to(line))) {
                    link.accept(line);
                }
            }
            isSafe = isSafe || losses.route(graph, need);
            List<SingleLosses.Cut> cuts = isSafe ? List.of() : losses.cuts(need, node -> true, node -> false);
            cuts.forEach(cut -> failing.add(cut.lost()));
            byNeed.add(cuts.isEmpty() ? null : losses);
            losses = cuts.isEmpty() ? losses : new SingleLosses(network);
        }
    }

    /** As {@link SingleLosses#cuts}, for the need with an index. */
    List<SingleLosses.Cut> cuts(int index, Need need, IntPredicate counts, IntPredicate isMarked) {
        SingleLosses losses = byNeed.isEmpty() ? null : byNeed.get(index);
        return losses == null ? List.of() : losses.cuts(need, counts, isMarked);
    }
}
