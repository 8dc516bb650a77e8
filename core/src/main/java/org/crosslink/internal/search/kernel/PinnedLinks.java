package org.crosslink.internal.search.kernel;

/** The move that brings up each pinned link as soon as it can be. It comes before all others, and asks no price. */
public final class PinnedLinks {
    private PinnedLinks() {}

    public static void addTo(Mesh mesh) {
        int[] pairs = mesh.problem.scenario().pins().pairs();
        for (int layer : mesh.ahead.openLayers()) {
            Backbone.offerMissing(pairs, "pin", mesh, layer, Mesh.BY_LIFE, move -> mesh.makeIf(move, mesh.fits(move)));
            // The link that would have ended first makes way.
            Backbone.offerMissing(
                    pairs,
                    "pin",
                    mesh,
                    layer,
                    Mesh.BY_LIFE,
                    move -> mesh.makeIf(move, mesh.makeRoom(move, Mesh.BY_LIFE)));
        }
    }
}
