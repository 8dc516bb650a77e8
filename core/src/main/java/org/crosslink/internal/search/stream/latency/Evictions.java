package org.crosslink.internal.search.stream.latency;

import org.crosslink.internal.graph.Adjacency;
import org.crosslink.internal.graph.PathTree;
import org.crosslink.internal.search.kernel.LiveLink;
import org.crosslink.internal.search.kernel.Lookahead;
import org.crosslink.internal.search.kernel.Mesh;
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
    private final double layerSeconds;

    // Good relays are asked about over and over, so an answer stands until their links or the loads change.
    private final double[] rememberedKm;
    private final int[] rememberedAt;

    Evictions(PricedMesh priced, int layer) {
        this.priced = priced;
        mesh = priced.mesh;
        ahead = mesh.ahead;
        rememberedKm = new double[2 * mesh.network.ports()];
        rememberedAt = new int[rememberedKm.length];
        layerSeconds = ahead.seconds(layer);
        costOfKm = priced.routeCost.perKm * layerSeconds;
    }

    /** Whether a node has a terminal of a type that is free, or can be freed. */
    boolean hasRoom(int node, int type) {
        return mesh.freeTerminals(node, type) > 0
                || mesh.cheapest(node, type, link -> priced.isOnTrial(link) ? Double.POSITIVE_INFINITY : 0) != null;
    }

    /**
     * What it would cost to free a terminal; infinite if none can be.
     *
     * @param mayDisplace whether a link that routes use may go
     */
    double lossKm(int node, int type, boolean mayDisplace) {
        if (mesh.freeTerminals(node, type) > 0) {
            return 0;
        }
        int slot = 2 * mesh.network.port(node, type) + (mayDisplace ? 1 : 0);
        if (rememberedAt[slot] != priced.changes[node]) {
            PathTree last = priced.trees[ahead.nearLayers - 1];
            LiveLink link = mesh.cheapest(
                    node,
                    type,
                    each -> mayDisplace || last.dependant(each.a, each.b) < 0
                            ? lossKm(each)
                            : Double.POSITIVE_INFINITY);
            rememberedAt[slot] = priced.changes[node];
            rememberedKm[slot] = link == null ? Double.POSITIVE_INFINITY : lossKm(link);
        }
        return rememberedKm[slot];
    }

    /** The link to give up, or null if none may go. */
    @Nullable
    LiveLink cheapest(int node, int type) {
        return mesh.cheapest(node, type, this::lossKm);
    }

    /** Infinite for a link on trial, since a move does not take back its own links. */
    private double lossKm(LiveLink link) {
        if (priced.isOnTrial(link)) {
            return Double.POSITIVE_INFINITY;
        }
        double lossKm = 0;
        for (long rest = link.layers(); rest != 0; rest &= rest - 1) {
            int layer = Long.numberOfTrailingZeros(rest);
            int dependant = priced.trees[layer].dependant(link.a, link.b);
            double km = dependant < 0
                    ? SPARE_KM
                    : priced.loads[layer][dependant]
                            * (layer >= ahead.firstOpenLayer() && ahead.layers == ahead.nearLayers
                                    ? MENDED_DETOUR_KM
                                    : detourKm(dependant, layer));
            lossKm += km * ahead.seconds(layer) / layerSeconds;
        }
        // In the layers before the first open one, it is too late to mend a new leaf.
        return lossKm + (priced.leavesWithout(link, ahead.firstOpenLayer(), 1) - mesh.price(link)) / costOfKm;
    }

    /** How much longer a node's route is over its best other link. */
    private double detourKm(int node, int layer) {
        PathTree tree = priced.trees[layer];
        Adjacency graph = mesh.graph(layer);
        double bestKm = tree.km[node] + NO_OTHER_WAY_KM;
        for (int arc = graph.firstArc(node); arc < graph.endArc(node); arc++) {
            if (graph.head(arc) != tree.parent[node] && mesh.network.isRelay(graph.head(arc))) {
                bestKm = Math.min(bestKm, tree.km[graph.head(arc)] + graph.km(arc));
            }
        }
        return bestKm - tree.km[node];
    }
}
