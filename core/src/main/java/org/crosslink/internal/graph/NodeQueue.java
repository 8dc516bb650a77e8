package org.crosslink.internal.graph;

import java.util.Arrays;

/** A binary heap of nodes, lowest key first. A node may be in it more than once; the caller skips outdated entries. */
public final class NodeQueue {
    private double[] keys = new double[64];
    private int[] nodes = new int[64];
    private int size;

    public void clear() {
        size = 0;
    }

    public boolean isEmpty() {
        return size == 0;
    }

    /** Infinite when the queue is empty. */
    public double lowestKey() {
        return size == 0 ? Double.POSITIVE_INFINITY : keys[0];
    }

    public void add(int node, double key) {
        if (size == keys.length) {
            keys = Arrays.copyOf(keys, 2 * size);
            nodes = Arrays.copyOf(nodes, 2 * size);
        }
        int at = size++;
        while (at > 0 && keys[(at - 1) >> 1] > key) {
            int parent = (at - 1) >> 1;
            keys[at] = keys[parent];
            nodes[at] = nodes[parent];
            at = parent;
        }
        keys[at] = key;
        nodes[at] = node;
    }

    public int poll() {
        int lowest = nodes[0];
        double key = keys[--size];
        int at = 0;
        for (int child = 1; child < size; child = 2 * at + 1) {
            // The entry past the end is the one being placed, so it is safe to compare with.
            child += keys[child + 1] < keys[child] ? 1 : 0;
            if (keys[child] >= key) {
                break;
            }
            keys[at] = keys[child];
            nodes[at] = nodes[child];
            at = child;
        }
        keys[at] = key;
        nodes[at] = nodes[size];
        return lowest;
    }
}
