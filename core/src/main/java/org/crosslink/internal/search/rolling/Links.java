package org.crosslink.internal.search.rolling;

import java.util.Arrays;

/** A pool of links, and those of them that are present at each node. A layer is one tick of the window. */
final class Links {
    static final int NONE = -1;

    /** The type of a link between two stations. */
    static final int TERRESTRIAL = -1;

    // By link.
    int[] from = new int[64];
    int[] to = new int[64];
    int[] type = new int[64];
    long[] startMillis = new long[64];
    boolean[] present = new boolean[64];

    /** The layers in which it is up, one bit each. */
    int[] layers = new int[64];

    /** By layer, then by link. */
    final double[][] rangeKm;

    int size;

    // By node.
    final int[][] at;
    final int[] degree;

    /** How often a link of each node has come or gone. */
    final int[] changes;

    Links(int nodes, int layerCount) {
        rangeKm = new double[layerCount][64];
        at = new int[nodes][6];
        degree = new int[nodes];
        changes = new int[nodes];
    }

    /** A link that is not yet present, and up in no layer. */
    int create(int a, int b, int linkType, long start) {
        if (size == from.length) {
            from = Arrays.copyOf(from, 2 * size);
            to = Arrays.copyOf(to, 2 * size);
            type = Arrays.copyOf(type, 2 * size);
            startMillis = Arrays.copyOf(startMillis, 2 * size);
            present = Arrays.copyOf(present, 2 * size);
            layers = Arrays.copyOf(layers, 2 * size);
            Arrays.setAll(rangeKm, layer -> Arrays.copyOf(rangeKm[layer], 2 * size));
        }
        from[size] = a;
        to[size] = b;
        type[size] = linkType;
        startMillis[size] = start;
        layers[size] = 0;
        return size++;
    }

    void setUp(int link, int layer, double km) {
        layers[link] |= 1 << layer;
        rangeKm[layer][link] = km;
    }

    boolean isUp(int link, int layer) {
        return ((layers[link] >> layer) & 1) != 0;
    }

    int otherEnd(int link, int node) {
        return from[link] ^ to[link] ^ node;
    }

    /** The present link between two nodes, or {@link #NONE}. */
    int between(int a, int b) {
        for (int i = 0; i < degree[a]; i++) {
            if (otherEnd(at[a][i], a) == b) {
                return at[a][i];
            }
        }
        return NONE;
    }

    /** Makes a link present if it is not, and absent if it is. */
    void toggle(int link) {
        present[link] ^= true;
        toggleAt(from[link], link);
        toggleAt(to[link], link);
    }

    private void toggleAt(int node, int link) {
        changes[node]++;
        if (present[link]) {
            if (degree[node] == at[node].length) {
                at[node] = Arrays.copyOf(at[node], 2 * degree[node]);
            }
            at[node][degree[node]++] = link;
        } else {
            int index = 0;
            while (at[node][index] != link) {
                index++;
            }
            at[node][index] = at[node][--degree[node]];
        }
    }
}
