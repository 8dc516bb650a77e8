package org.crosslink.internal.search.stream.latency;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import org.crosslink.internal.graph.PathTree;
import org.crosslink.internal.search.kernel.JoinParts;
import org.crosslink.internal.search.kernel.LiveLink;
import org.crosslink.internal.search.kernel.Mesh;
import org.jspecify.annotations.Nullable;

/**
 * The move that gives a node a better first link. It takes terminals from the links that matter least, and finds new
 * links for those who lose theirs. Rough estimates choose the move; its exact cost decides.
 *
 * <p>Estimates are in kilometres on one satellite's route, for as long as the layer lasts.
 */
final class Rewiring {
    /** Stands for the length of no route. */
    private static final double LOST_KM = 1e9;

    /** A smaller gain is not worth a move. */
    private static final double LEAST_GAIN_KM = 1;

    /** Blurs the estimates, so that a move which failed is not the one tried in the next pass. */
    private static final double NOISE_KM = 50;

    /** A first link that lasts only one frame is as bad as a route this much longer. */
    private static final double SHORT_LIFE_KM = 400;

    /** How many times in a row a move may displace a route, and mend that by displacing another. */
    private static final int DEPTH = 2;

    private final Focus focus;
    private final PricedMesh priced;
    private final Mesh mesh;
    private final Survey survey;
    private final SecondLinks spares;

    // The result of the last search for a parent.
    private int parent;
    private int parentType;

    Rewiring(Focus focus, SecondLinks spares) {
        this.focus = focus;
        this.spares = spares;
        priced = focus.priced;
        mesh = focus.mesh;
        survey = focus.survey;
    }

    /** Tries one move for each node, nearest first, so that relays settle before those who depend on them. */
    void shortenRoutes() {
        priced.countLoads();
        for (int node : survey.nearestFirst) {
            if (focus.km[node] > survey.idealKm[node] + LEAST_GAIN_KM) {
                settle("shorten route", reroute(node, DEPTH));
            }
        }
    }

    /** Gives routes to the nodes that lack one and have one in the ideal, until no more can be given. */
    void reconnect() {
        for (boolean any = true; any; ) {
            any = false;
            priced.countLoads();
            for (int node : survey.nearestFirst) {
                if (focus.km[node] == PathTree.NO_ROUTE && survey.idealKm[node] != PathTree.NO_ROUTE) {
                    any |= settle("reconnect", reroute(node, DEPTH + 1));
                }
            }
        }
    }

    /** Those that can have no route still count as components. They are left as they are when the search is late. */
    void joinStrandedParts(BooleanSupplier isLate) {
        if (Arrays.stream(survey.idealKm).filter(Double::isInfinite).count() < 2 || isLate.getAsBoolean()) {
            return;
        }
        double worth = mesh.problem.scenario().weights().components() * mesh.ahead.seconds(focus.layer);
        new JoinParts(mesh, focus.layer).run(link -> 0, move -> {
            move.removed().forEach(priced::toggle);
            move.added().forEach(priced::toggle);
            return priced.settle(move.name(), worth - priced.roundingError());
        });
    }

    /** Commits a move if it was made and gains, and else undoes it. */
    boolean settle(String move, boolean made) {
        return priced.settle(
                move,
                made
                        ? -Math.max(LEAST_GAIN_KM * focus.evictions.costOfKm, priced.roundingError())
                        : Double.NEGATIVE_INFINITY);
    }

    /** Makes a move for a node, if one looks worth it. After a false the mesh must be undone. */
    private boolean reroute(int node, int depth) {
        boolean found = findParent(node, survey.shortlists.of(node), depth > 0)
                || (focus.km[node] == PathTree.NO_ROUTE && findParent(node, survey.shortlists.whole(node), depth > 0));
        return found && join(node, parent, parentType, depth);
    }

    /** Links two nodes, makes room at both, and looks after those who lose by it. After a false, undo. */
    boolean join(int a, int b, int type, int depth) {
        return join(a, b, focus.evictions.candidate(a, b, type), depth);
    }

    boolean join(int a, int b, LiveLink link, int depth) {
        priced.toggle(link);
        LiveLink atA = focus.evictions.rival(link, a);
        int hurtAtA = evict(atA);
        LiveLink atB = focus.evictions.rival(link, b);
        int hurtAtB = evict(atB);
        if (mesh.isCrowded(link, a) || mesh.isCrowded(link, b)) {
            return false;
        }
        help(hurtAtB, depth - 1);
        help(hurtAtA, depth - 1);
        if (atA != null) {
            spares.secure(atA.otherEnd(a));
        }
        if (atB != null) {
            spares.secure(atB.otherEnd(b));
        }
        return true;
    }

    /** Removes a link, if there is one, and returns the node whose route began with it, or a negative number. */
    private int evict(@Nullable LiveLink link) {
        if (link == null) {
            return PathTree.NONE;
        }
        int dependant = priced.trees[focus.layer].dependant(link.a, link.b);
        priced.toggle(link);
        return dependant;
    }

    private void help(int node, int depth) {
        if (node >= 0 && depth >= 0) {
            int mark = priced.mark();
            double cost = priced.cost();
            if (!reroute(node, depth) || priced.cost() >= cost) {
                priced.undoTo(mark);
            }
        }
    }

    /** No neighbour's route beats its ideal, so the scan ends at the first that could not win even with that. */
    private boolean findParent(int node, Neighbours neighbours, boolean mayDisplace) {
        double nowKm = Math.min(focus.km[node], LOST_KM);
        double load = focus.load[node];
        double best = 0;
        for (int i = 0; i < neighbours.size(); i++) {
            int other = neighbours.node[i];
            if ((nowKm - survey.idealKm[other] - neighbours.rangeKm[i]) * load <= best) {
                break;
            }
            double gainKm = nowKm - focus.km[other] - neighbours.rangeKm[i];
            if (gainKm < LEAST_GAIN_KM || gainKm * load <= best || !mesh.network.isRelay(other)) {
                continue;
            }
            double gain = (gainKm - Math.min(gainKm, NOISE_KM) * focus.rng.nextDouble()) * load;
            for (int types = neighbours.types[i] & focus.readyTypes; types != 0 && gain > best; types &= types - 1) {
                int type = Integer.numberOfTrailingZeros(types);
                double net = gain - focus.evictions.lossKm(other, type, mayDisplace);
                if (net > best && focus.mayStart(node, other, type)) {
                    net -= focus.evictions.furtherLossKm(node, other, type, mayDisplace);
                    net -= net > best ? load * SHORT_LIFE_KM * focus.brevity(node, other, type) : 0;
                    if (net > best && focus.evictions.hasRoom(node, other, type)) {
                        best = net;
                        parent = other;
                        parentType = type;
                    }
                }
            }
        }
        return best > 0;
    }
}
