package org.crosslink.internal.search.stream.latency;

import org.crosslink.internal.model.Network;
import org.crosslink.internal.run.Rng;
import org.crosslink.internal.search.kernel.Mesh;

/** The open layer for whose sake moves are made, and what they all need to know of it. */
final class Focus {
    /** A link's life is followed for this many frames. */
    private static final int FRAMES_FOLLOWED = 4;

    // For a lone terminal: about two low orbits, and enough for a frame of life to outweigh any route.
    private static final int LONE_FRAMES_FOLLOWED = 200;
    private static final double LONE_TERMINAL_FACTOR = 1e4;

    final PricedMesh priced;
    final Mesh mesh;
    final int layer;
    final Survey survey;
    final Rng rng;
    final Evictions evictions;

    /** By node: the length of its route, and the weight of the satellites that it carries. */
    final double[] km;

    final double[] load;

    /** The types whose new links can be up in the layer, one bit each. */
    final int readyTypes;

    Focus(PricedMesh priced, int layer, Survey survey, Rng rng) {
        this.priced = priced;
        this.layer = layer;
        this.survey = survey;
        this.rng = rng;
        mesh = priced.mesh;
        evictions = new Evictions(priced, layer);
        km = priced.trees[layer].km;
        load = priced.loads[layer];
        readyTypes = mesh.ahead.typesReadyAt(layer);
    }

    boolean mayStart(int a, int b, int type) {
        return mesh.mayStart(a, b, type, layer);
    }

    long able(int node, int other, int type) {
        return mesh.able(node, other, type, layer);
    }

    int linksUp(int node) {
        return mesh.graph(layer).degree(node);
    }

    /** At least 1 for a link that may start. */
    int lifeFrames(int a, int b, int type) {
        return mesh.ahead.lifeFrames(a, b, type, layer, FRAMES_FOLLOWED);
    }

    /**
     * From 0 for a link that outlasts the search's view, toward 1 for one that lasts a single frame. It is far more if
     * {@code a} has no other terminal, and so will be cut off while it turns: then only the link's life counts.
     */
    double brevity(int a, int b, int type) {
        if (mesh.network.isSatellite(b) && isCutOffWhileTurning(a, type)) {
            double life = mesh.ahead.lifeFrames(a, b, type, layer, LONE_FRAMES_FOLLOWED);
            return LONE_TERMINAL_FACTOR * (1 - life / LONE_FRAMES_FOLLOWED);
        }
        return 1.0 / lifeFrames(a, b, type) - 1.0 / FRAMES_FOLLOWED;
    }

    private boolean isCutOffWhileTurning(int node, int type) {
        Network network = mesh.network;
        return network.terminals(node, type) == 1
                && network.crossTerminals(node) == 1
                && mesh.problem.longestLeadMillis(type) > 0;
    }
}
