package org.crosslink.internal.objective.survival;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.crosslink.internal.graph.Adjacency;
import org.crosslink.internal.graph.Dominators;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.run.Rng;

/** The single losses that cut off some of one need's targets in one graph. It is scratch space for one thread. */
final class SingleLosses {
    /**
     * The targets that one loss cuts off.
     *
     * @param top the node that they lie below: the lost one, or the lost link's far end
     * @param marked those of them that the caller has marked
     * @param hash of the set
     */
    record Cut(Element lost, int top, int victims, int marked, double weight, long hash) {}

    final Dominators dominators;

    private final Network network;
    private final boolean[] relays;

    // By node, over the targets that lie below it; and whether it is one itself.
    private final int[] victims;
    private final int[] marked;
    private final double[] weight;
    private final long[] hash;
    private final int[] ownIndex;

    // The dominator tree, as far as it leads to targets.
    private final int[] firstBelow;
    private final int[] nextBeside;

    SingleLosses(Network network) {
        this.network = network;
        int nodes = Need.anyStation(network) + 1;
        relays = Arrays.copyOf(network.relayFlags(), nodes);
        dominators = new Dominators(nodes);
        victims = new int[nodes];
        marked = new int[nodes];
        weight = new double[nodes];
        hash = new long[nodes];
        ownIndex = new int[nodes];
        firstBelow = new int[nodes];
        nextBeside = new int[nodes];
    }

    /** Finds the dominators, and says whether every target has a route that survives any loss. */
    boolean route(Adjacency graph, Need need) {
        dominators.find(graph, need.root(), relays);
        for (int target : need.targets()) {
            if (!dominators.isSafe(target)) {
                return false;
            }
        }
        return true;
    }

    /** After {@link #route}, the losses that cut off any of the targets that count. A site's own lines are no links. */
    List<Cut> cuts(Need need, IntPredicate counts, IntPredicate isMarked) {
        Arrays.fill(victims, 0);
        Arrays.fill(marked, 0);
        Arrays.fill(weight, 0);
        Arrays.fill(hash, 0);
        Arrays.fill(ownIndex, Network.NONE);
        Arrays.fill(firstBelow, Network.NONE);
        for (int i = 0; i < need.targets().length; i++) {
            ownIndex[need.targets()[i]] = counts.test(need.targets()[i]) ? i : Network.NONE;
        }
        List<Cut> cuts = new ArrayList<>();
        for (int i = dominators.reached() - 1; i > 0; i--) {
            int node = dominators.nodeAt(i);
            if (victims[node] > 0) {
                cuts.add(cut(Element.ofNode(node), node));
            }
            if (ownIndex[node] != Network.NONE && !dominators.isSafe(node)) {
                victims[node]++;
                marked[node] += isMarked.test(node) ? 1 : 0;
                weight[node] += need.weights()[ownIndex[node]];
                hash[node] += Rng.derive(need.root(), node);
            }
            if (victims[node] > 0) {
                int top = dominators.dominator(node);
                if (dominators.hangsOnLink(node) && Math.max(node, top) < network.linkable()) {
                    cuts.add(cut(Element.ofLink(node, top), node));
                }
                addTo(top, node);
            }
        }
        return cuts;
    }

    private Cut cut(Element lost, int top) {
        return new Cut(lost, top, victims[top], marked[top], weight[top], hash[top]);
    }

    private void addTo(int top, int node) {
        victims[top] += victims[node];
        marked[top] += marked[node];
        weight[top] += weight[node];
        hash[top] += hash[node];
        nextBeside[node] = firstBelow[top];
        firstBelow[top] = node;
    }

    /** Adds the victims of one of the latest cuts to a list, until that holds as many as a failure names. */
    void name(Need need, Cut cut, List<Failure.Victim> named) {
        int node = cut.top();
        while (named.size() < Failure.VICTIMS_NAMED) {
            if (ownIndex[node] != Network.NONE
                    && (node != cut.top() || cut.lost().isLink())) {
                named.add(need.victim(network, node));
            }
            if (firstBelow[node] != Network.NONE) {
                node = firstBelow[node];
                continue;
            }
            while (node != cut.top() && nextBeside[node] == Network.NONE) {
                node = dominators.dominator(node);
            }
            if (node == cut.top()) {
                return;
            }
            node = nextBeside[node];
        }
    }
}
