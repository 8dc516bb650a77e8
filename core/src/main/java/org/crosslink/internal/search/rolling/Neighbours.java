package org.crosslink.internal.search.rolling;

/** Some of the nodes that one node could link to in a frame. */
final class Neighbours {
    final int[] node;
    final float[] rangeKm;
    final int[] types;

    Neighbours(int size) {
        node = new int[size];
        rangeKm = new float[size];
        types = new int[size];
    }

    int size() {
        return node.length;
    }
}
