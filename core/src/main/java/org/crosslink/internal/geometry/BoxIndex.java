package org.crosslink.internal.geometry;

import java.util.Arrays;

/**
 * Finds the nodes in a cube round a point, in the order of their ids.
 *
 * <p>Space is cut into slabs along each axis, and a bit set holds the nodes before each cut. A cube is then six sets
 * joined, 64 nodes to an instruction. Unlike the cells of a grid or a tree, the result needs no sorting, which would
 * cost more than the search when each satellite sees a thousand others.
 */
final class BoxIndex {
    private static final int MAX_SLABS = 256;

    private final double[] km;
    private final int first;
    private final int words;
    private final int slabs;
    private final double[] originKm = new double[3];
    private final double[] slabsPerKm = new double[3];
    /** By axis: {@code slabs + 1} bit sets, end to end. */
    private final long[][] beforeCut;

    /** Indexes the nodes from {@code first} up to {@code end}, leaving out those at NaN. */
    BoxIndex(double[] km, int first, int end) {
        this.km = km;
        this.first = first;
        words = (end - first + Long.SIZE - 1) / Long.SIZE;
        slabs = Math.min(MAX_SLABS, end - first + 1);
        beforeCut = new long[3][(slabs + 1) * words];
        for (int axis = 0; axis < 3; axis++) {
            double minKm = Double.POSITIVE_INFINITY;
            double maxKm = Double.NEGATIVE_INFINITY;
            for (int node = first; node < end; node++) {
                if (!Double.isNaN(km[3 * node])) {
                    minKm = Math.min(minKm, km[3 * node + axis]);
                    maxKm = Math.max(maxKm, km[3 * node + axis]);
                }
            }
            originKm[axis] = minKm;
            slabsPerKm[axis] = slabs / Math.max(1, maxKm - minKm);
            long[] sets = beforeCut[axis];
            for (int node = first; node < end; node++) {
                if (!Double.isNaN(km[3 * node])) {
                    int bit = node - first;
                    sets[(slab(axis, km[3 * node + axis]) + 1) * words + bit / Long.SIZE] |= 1L << bit;
                }
            }
            for (int word = words; word < sets.length; word++) {
                sets[word] |= sets[word - words];
            }
        }
    }

    /**
     * Lists the indexed nodes that have a higher id than {@code node} and are nearer to it than the reach.
     *
     * @return how many were written to {@code found}
     */
    int near(int node, double reachKm, int[] found) {
        int firstBit = Math.max(0, node + 1 - first);
        int firstWord = firstBit / Long.SIZE;
        long[] inBox = new long[words];
        Arrays.fill(inBox, -1L);
        if (firstWord < words) {
            inBox[firstWord] = -1L << firstBit;
        }
        for (int axis = 0; axis < 3; axis++) {
            long[] sets = beforeCut[axis];
            int low = slab(axis, km[3 * node + axis] - reachKm) * words;
            int high = (slab(axis, km[3 * node + axis] + reachKm) + 1) * words;
            for (int word = firstWord; word < words; word++) {
                inBox[word] &= sets[high + word] & ~sets[low + word];
            }
        }
        int count = 0;
        double reachKm2 = reachKm * reachKm;
        for (int word = firstWord; word < words; word++) {
            for (long rest = inBox[word]; rest != 0; rest &= rest - 1) {
                int other = first + word * Long.SIZE + Long.numberOfTrailingZeros(rest);
                found[count] = other;
                // The sign bit stands in for a branch, which would be guessed wrong half of the time.
                count += (int) (Double.doubleToRawLongBits(distanceKm2(km, node, other) - reachKm2) >>> 63);
            }
        }
        return count;
    }

    static double distanceKm2(double[] km, int a, int b) {
        double x = km[3 * a] - km[3 * b];
        double y = km[3 * a + 1] - km[3 * b + 1];
        double z = km[3 * a + 2] - km[3 * b + 2];
        return x * x + y * y + z * z;
    }

    private int slab(int axis, double coordinateKm) {
        return Math.max(0, Math.min(slabs - 1, (int) ((coordinateKm - originKm[axis]) * slabsPerKm[axis])));
    }
}
