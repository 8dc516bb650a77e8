package org.crosslink.internal.search.stream.latency;

import org.crosslink.internal.graph.Adjacency;
import org.crosslink.internal.graph.PathTree;
import org.crosslink.internal.search.kernel.LiveLink;
import org.crosslink.internal.search.kernel.Lookahead;
import org.crosslink.internal.search.kernel.Mesh;
import org.crosslink.internal.search.kernel.Move;
import org.jspecify.annotations.Nullable;

/** Estimates which of a node's links would be missed least, in kilometres on one satellite's route in one layer. */
final class Evictions {
    /** The detour of a route that loses its first link, where there is time to give it another. */
    private static final double MENDED_DETOUR_KM = 150;

    private static final double NO_OTHER_WAY_KM = 1e5;

    /** The worth of a link that no route uses. */
    private static final double SPARE_KM = 5;

    /** What one such kilometre costs. */
    final double costOfKm;

    private final PricedMesh priced;
    private final Mesh mesh;
    private final Lookahead ahead;
    private final int layer;
    private final double layerSeconds;

    // Good relays are asked about over and over, so an answer stands until their links or the loads change.
    private final double[] rememberedKm;
    private final int[] rememberedAt;

    Evictions(PricedMesh priced, int layer) {
        this.priced = priced;
        this.layer = layer;
        mesh = priced.mesh;
        ahead = mesh.ahead;
        rememberedKm = new double[2 * mesh.network.ports()];
        rememberedAt = new int[rememberedKm.length];
        layerSeconds = ahead.seconds(layer);
        costOfKm = priced.routeCost.perKm * layerSeconds;
    }

    /** Whether a node has a terminal for a link that may start, which is free or can be freed. */
    boolean hasRoom(int node, int other, int type) {
        long able = mesh.able(node, other, type, layer);
        return mesh.hasFree(node, type, able)
                || mesh.cheapest(node, type, able, link -> priced.isOnTrial(link) ? Double.POSITIVE_INFINITY : 0)
                        != null;
    }

    /**
     * What it would cost to free a terminal; infinite if none can be.
     *
     * @param mayDisplace whether a link that routes use may go
     */
    double lossKm(int node, int type, boolean mayDisplace) {
        if (mesh.hasFree(node, type)) {
            return 0;
        }
        int slot = 2 * mesh.network.port(node, type) + (mayDisplace ? 1 : 0);
        if (rememberedAt[slot] != priced.changes[node]) {
            rememberedAt[slot] = priced.changes[node];
            rememberedKm[slot] = lossKm(node, type, Mesh.ANY_TERMINAL, mayDisplace);
        }
        return rememberedKm[slot];
    }

    private double lossKm(int node, int type, long terminals, boolean mayDisplace) {
        if (mesh.hasFree(node, type, terminals)) {
            return 0;
        }
        PathTree last = priced.trees[ahead.nearLayers - 1];
        LiveLink link = mesh.cheapest(
                node,
                type,
                terminals,
                each -> mayDisplace || last.dependant(each.a, each.b) < 0 ? lossKm(each) : Double.POSITIVE_INFINITY);
        return link == null ? Double.POSITIVE_INFINITY : lossKm(link);
    }

    /** What a node's new first link costs on top of that, since only some real terminals at each end can serve it. */
    double furtherLossKm(int node, int parent, int type, boolean mayDisplace) {
        if (!mesh.tellsTerminalsApart()) {
            return 0;
        }
        long own = mesh.able(node, parent, type, layer);
        int present = priced.trees[layer].parent[node];
        LiveLink first = present == PathTree.NONE ? null : mesh.between(node, present);
        return (first != null && mesh.holds(first, node, type, own) ? 0 : lossKm(node, type, own, mayDisplace))
                + lossKm(parent, type, mesh.able(parent, node, type, layer), mayDisplace)
                - lossKm(parent, type, mayDisplace);
    }

    /** The link to give up for one of some terminals, or null if none may go. */
    @Nullable
    LiveLink cheapest(int node, int type, long terminals) {
        return mesh.cheapest(node, type, terminals, this::lossKm);
    }

    /** A link that may start, on the terminals that cost least. */
    LiveLink candidate(int a, int b, int type) {
        return mesh.candidate(a, b, type, layer, Move.NONE, this::lossKm);
    }

    /** The link to give up for one that was added, or null if there is room or none may go. */
    @Nullable
    LiveLink rival(LiveLink added, int node) {
        return mesh.rival(added, node, this::lossKm);
    }

    /** Infinite for a link on trial, since a move does not take back its own links. */
    private double lossKm(LiveLink link) {
        if (priced.isOnTrial(link)) {
            return Double.POSITIVE_INFINITY;
        }
        double lossKm = 0;
        for (long rest = link.layers(); rest != 0; rest &= rest - 1) {
            int each = Long.numberOfTrailingZeros(rest);
            int dependant = priced.trees[each].dependant(link.a, link.b);
            double km = dependant < 0
                    ? SPARE_KM
                    : priced.loads[each][dependant]
                            * (each >= ahead.firstOpenLayer() && ahead.layers == ahead.nearLayers
                                    ? MENDED_DETOUR_KM
                                    : detourKm(dependant, each));
            lossKm += km * ahead.seconds(each) / layerSeconds;
        }
        // In the layers before the first open one, it is too late to mend a new leaf.
        double leaves = priced.leavesWithout(link, ahead.firstOpenLayer(), 1)
                + (priced.exposure == null
                        ? 0
                        : priced.exposure.shortageCost * priced.exposure.secondsMissed(link, ahead.firstOpenLayer()));
        return lossKm + (leaves - mesh.price(link)) / costOfKm;
    }

    /** How much longer a node's route is over its best other link. */
    private double detourKm(int node, int inLayer) {
        PathTree tree = priced.trees[inLayer];
        Adjacency graph = mesh.graph(inLayer);
        double bestKm = tree.km[node] + NO_OTHER_WAY_KM;
        for (int arc = graph.firstArc(node); arc < graph.endArc(node); arc++) {
            if (graph.head(arc) != tree.parent[node] && mesh.network.isRelay(graph.head(arc))) {
                bestKm = Math.min(bestKm, tree.km[graph.head(arc)] + graph.km(arc));
            }
        }
        return bestKm - tree.km[node];
    }
}
