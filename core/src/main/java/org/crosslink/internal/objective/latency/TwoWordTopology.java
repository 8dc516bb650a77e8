package org.crosslink.internal.objective.latency;

import java.util.Arrays;
import org.crosslink.internal.model.Network;

/**
 * A topology of up to 128 nodes. Its routes follow the rows of arcs, and its cuts are found as in {@link MaskTopology},
 * with two longs for a set of nodes. A shift takes its distance modulo 64, which gives a node's bit in either word.
 */
final class TwoWordTopology extends ListTopology {
    static final int MOST_NODES = 2 * Long.SIZE;

    /** The low word and the high word of each node's neighbours. */
    private final long[] neighbours;

    // The depth-first search's stack, with two words for each set.
    private final int[] stackNode;
    private final long[] stackTouched;
    private final long[] stackUnvisited;

    /** The subtrees that hang on each node alone; for a root, one fewer. */
    private final int[] hanging;

    TwoWordTopology(Network network) {
        super(network);
        neighbours = new long[2 * nodes];
        stackNode = new int[nodes];
        stackTouched = new long[2 * nodes];
        stackUnvisited = new long[2 * nodes];
        hanging = new int[nodes];
    }

    @Override
    public void clear() {
        super.clear();
        Arrays.fill(neighbours, 0);
    }

    @Override
    public void link(int a, int b, long lengthMm) {
        super.link(a, b, lengthMm);
        toggle(a, b);
    }

    @Override
    public void unlink(int a, int b) {
        super.unlink(a, b);
        toggle(a, b);
    }

    private void toggle(int a, int b) {
        neighbours[2 * a + (b >> 6)] ^= 1L << b;
        neighbours[2 * b + (a >> 6)] ^= 1L << a;
    }

    @Override
    public void findCuts() {
        Arrays.fill(hanging, 0);
        components = 0;
        int bridges = 0;
        long unvisitedLow = nodes >= Long.SIZE ? -1 : (1L << nodes) - 1;
        long unvisitedHigh = nodes > Long.SIZE ? -1L >>> -nodes : 0;
        while ((unvisitedLow | unvisitedHigh) != 0) {
            components++;
            int node = lowest(unvisitedLow, unvisitedHigh);
            hanging[node] = -1;
            int depth = 0;
            long touchedLow = 0;
            long touchedHigh = 0;
            unvisitedLow &= ~lowBit(node);
            unvisitedHigh &= ~highBit(node);
            while (true) {
                long freshLow = neighbours[2 * node] & unvisitedLow;
                long freshHigh = neighbours[2 * node + 1] & unvisitedHigh;
                if ((freshLow | freshHigh) != 0) {
                    stackNode[depth] = node;
                    stackTouched[2 * depth] = touchedLow;
                    stackTouched[2 * depth + 1] = touchedHigh;
                    stackUnvisited[2 * depth] = unvisitedLow;
                    stackUnvisited[2 * depth++ + 1] = unvisitedHigh;
                    node = lowest(freshLow, freshHigh);
                    unvisitedLow ^= lowBit(node);
                    unvisitedHigh ^= highBit(node);
                    touchedLow = neighbours[2 * node];
                    touchedHigh = neighbours[2 * node + 1];
                } else if (depth > 0) {
                    node = stackNode[--depth];
                    long subtreeLow = stackUnvisited[2 * depth] ^ unvisitedLow;
                    long subtreeHigh = stackUnvisited[2 * depth + 1] ^ unvisitedHigh;
                    // It always touches its parent.
                    if (Long.bitCount(touchedLow & ~subtreeLow) + Long.bitCount(touchedHigh & ~subtreeHigh) == 1) {
                        hanging[node]++;
                        int holds = Long.bitCount(neighbours[2 * node] & subtreeLow)
                                + Long.bitCount(neighbours[2 * node + 1] & subtreeHigh);
                        bridges += holds == 1 ? 1 : 0;
                    }
                    touchedLow |= stackTouched[2 * depth];
                    touchedHigh |= stackTouched[2 * depth + 1];
                } else {
                    break;
                }
            }
        }
        int cutNodes = 0;
        for (int satellite = 0; satellite < satellites; satellite++) {
            cutNodes += -hanging[satellite] >>> 31;
        }
        cutLinks = bridges;
        cutSatellites = cutNodes;
    }

    private static int lowest(long low, long high) {
        int inLow = Long.numberOfTrailingZeros(low);
        return inLow + (Long.numberOfTrailingZeros(high) & -(inLow >> 6));
    }

    private static long lowBit(int node) {
        return (long) (~node >> 6 & 1) << node;
    }

    private static long highBit(int node) {
        return (long) (node >> 6) << node;
    }
}
