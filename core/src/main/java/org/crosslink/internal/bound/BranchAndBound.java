package org.crosslink.internal.bound;

import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Weights;
import org.crosslink.internal.objective.latency.Scorer;
import org.crosslink.internal.objective.latency.Selection;
import org.crosslink.internal.objective.latency.StepLinks;
import org.crosslink.internal.objective.latency.Topology;

/**
 * The best configuration of one step, by a depth-first search that takes a link or rules it out. A node's bound is
 * {@link Scorer#floor} of its {@link Relaxation}, which holds under any weights. One instance serves one thread.
 */
final class BranchAndBound {
    private static final int NO_LINK = -1;
    private static final int NODES_BETWEEN_STOP_CHECKS = 256;

    /** The best configuration found, as sorted keys, and a bound that equals its score if it is the best of all. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
    record Result(long[] keys, double score, int disconnected, double lowerBound, long nodes) {
        boolean proved() {
            return lowerBound >= score;
        }
    }

    private final Network network;
    private final Scorer scorer;
    private final Topology topology;
    private final RouteTree tree;
    private final Selection selection;

    BranchAndBound(Network network, Weights weights) {
        this.network = network;
        scorer = new Scorer(weights);
        topology = Topology.of(network);
        tree = new RouteTree(network);
        selection = new Selection(network);
    }

    /**
     * Searches until it has a proof, has scored {@code nodeLimit} nodes, or is told to stop.
     *
     * @param hint a good configuration of a step nearby; among equals, its links are preferred
     */
    Result solve(StepLinks links, long[] hint, long nodeLimit, BooleanSupplier mustStop) {
        return new Search(links, hint, nodeLimit, mustStop).run();
    }

    private final class Search {
        private final StepLinks links;
        private final BooleanSupplier mustStop;
        private final boolean[] hinted;
        private final Relaxation relaxation;
        private final IntPredicate isUp;
        private long nodesLeft;
        private long nodes;

        private long[] bestKeys;
        private double bestScore;
        private int bestDisconnected;
        /** The lowest bound of the nodes that the limit left unexplored. */
        private double unexploredBound = Double.POSITIVE_INFINITY;

        private double nodeBound;

        Search(StepLinks links, long[] hint, long nodeLimit, BooleanSupplier mustStop) {
            this.links = links;
            this.mustStop = mustStop;
            nodesLeft = nodeLimit;
            hinted = new boolean[links.size()];
            selection.clear(links);
            for (long key : hint) {
                int link = links.indexOf(key);
                if (link >= 0) {
                    hinted[link] = true;
                    selection.offer(link);
                }
            }
            for (int link = 0; link < links.size(); link++) {
                selection.offer(link);
            }
            selection.load(topology);
            bestScore = scorer.score(topology);
            bestDisconnected = topology.disconnected();
            bestKeys = selection.keys();
            tree.prepare(links);
            relaxation = new Relaxation(network, links, topology);
            isUp = relaxation::isUp;
        }

        Result run() {
            int[] takenLinks = new int[links.size()];
            int[] marks = new int[links.size()];
            int depth = 0;
            boolean promising = measure();
            while (true) {
                int link = promising ? branchingLink() : NO_LINK;
                if (link != NO_LINK) {
                    takenLinks[depth] = link;
                    marks[depth++] = relaxation.mark();
                    promising = !relaxation.take(link) || measure();
                } else if (depth > 0) {
                    relaxation.undoTo(marks[--depth]);
                    relaxation.ruleOut(takenLinks[depth]);
                    promising = measure();
                } else {
                    double bound = Math.min(bestScore, unexploredBound);
                    return new Result(bestKeys, bestScore, bestDisconnected, bound, nodes);
                }
            }
        }

        /** Bounds the node, and says whether to search below it. Past the limit, open nodes are only bounded. */
        private boolean measure() {
            nodes++;
            if (--nodesLeft > 0 && nodesLeft % NODES_BETWEEN_STOP_CHECKS == 0 && mustStop.getAsBoolean()) {
                nodesLeft = 0;
            }
            topology.route();
            if (scorer.floorOfRoutes(topology) >= bestScore) {
                return false;
            }
            topology.findCuts();
            nodeBound = scorer.floor(topology);
            if (nodeBound >= bestScore) {
                return false;
            }
            if (nodesLeft < 0) {
                unexploredBound = Math.min(unexploredBound, nodeBound);
                return false;
            }
            tree.grow(topology, isUp);
            return true;
        }

        /** The link to decide next, or none if the node is settled. */
        private int branchingLink() {
            int link = busiestContestedRouteLink();
            if (link == NO_LINK) {
                link = mostFragileContestedLink();
            }
            if (link != NO_LINK) {
                return link;
            }
            double score = scorer.measuredScore(topology);
            if (score < bestScore) {
                bestScore = score;
                bestKeys = relaxation.keys();
                bestDisconnected = topology.disconnected();
            }
            // Only weights that reward dropping a link leave the bound below the score.
            for (int open = 0; nodeBound < bestScore && open < links.size(); open++) {
                if (relaxation.isOpen(open)) {
                    return open;
                }
            }
            return NO_LINK;
        }

        /** Ruling out the link that carries the most satellites raises the bound most. */
        private int busiestContestedRouteLink() {
            int busiest = NO_LINK;
            int most = -1;
            for (int number = 1; number < tree.reached(); number++) {
                int node = tree.node(number);
                int link = tree.parentLink(node);
                if (tree.load(node) > most && link != RouteTree.TERRESTRIAL && relaxation.isContested(link)) {
                    most = tree.load(node);
                    busiest = link;
                }
            }
            return busiest;
        }

        /** With the routes settled, components and cuts depend on the nodes that have the fewest choices left. */
        private int mostFragileContestedLink() {
            int chosen = NO_LINK;
            long least = Long.MAX_VALUE;
            for (int link = 0; link < links.size(); link++) {
                if (relaxation.isContested(link)) {
                    int a = relaxation.degree(links.from(link));
                    int b = relaxation.degree(links.to(link));
                    long rank = ((long) Math.min(a, b) << 32) + (hinted[link] ? 0 : Math.max(a, b));
                    if (rank < least) {
                        least = rank;
                        chosen = link;
                    }
                }
            }
            return chosen;
        }
    }
}
