package org.crosslink.internal.search.rolling;

/** A part of a {@link Decision}: it changes a mesh for the sake of one layer. */
abstract class LayerSearch {
    final Mesh mesh;
    final int layer;
    final Frame frame;
    final Routes routes;
    final Evictions evictions;

    /** The types whose new links can be up in the layer, one bit each. */
    final int readyTypes;

    LayerSearch(Mesh mesh, int layer, Evictions evictions) {
        this.mesh = mesh;
        this.layer = layer;
        this.evictions = evictions;
        frame = mesh.window.frame(layer);
        routes = mesh.routes[layer];
        readyTypes = mesh.window.typesReadyAt(layer);
    }
}
