package org.crosslink.internal.objective.latency;

import java.util.Arrays;

/** A few links with their lengths, in flat arrays that are reused. */
final class LinkList {
    int[] a = new int[8];
    int[] b = new int[8];
    long[] lengthMm = new long[8];
    int size;

    void add(int one, int other, long mm) {
        if (size == a.length) {
            a = Arrays.copyOf(a, 2 * size);
            b = Arrays.copyOf(b, 2 * size);
            lengthMm = Arrays.copyOf(lengthMm, 2 * size);
        }
        a[size] = one;
        b[size] = other;
        lengthMm[size++] = mm;
    }

    void linkIn(Topology topology) {
        for (int i = 0; i < size; i++) {
            topology.link(a[i], b[i], lengthMm[i]);
        }
    }

    void unlinkIn(Topology topology) {
        for (int i = 0; i < size; i++) {
            topology.unlink(a[i], b[i]);
        }
    }
}
