package org.crosslink.internal.bound;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongPredicate;
import org.jspecify.annotations.Nullable;

/**
 * How a chain of instants can have ended, the cheapest first: the links that each way holds terminals for, and its least cost.
 * Those are edges of its last instant, and of the one before if a turn spans both. The last history holds none.
 */
final class Histories {
    private int size;
    private double[] cost = new double[Long.SIZE];
    /** Which configuration of the last instant each ends with; histories that share one have the same number. */
    private int[] ending = new int[Long.SIZE];
    /** Its edges, in two words. */
    private long[] edges = new long[2 * Long.SIZE];
    /** Which history of the instant before each goes on from. */
    private int[] earlier = new int[Long.SIZE];

    // By link that a history can hold: the last instant's edges, and then the other edges of the one before.
    private final List<Long> keys = new ArrayList<>();
    private final List<Integer> ports = new ArrayList<>();
    /** The histories that hold it, one bit each. */
    private final long[][] holding;
    /** By edge of the instant before, its place among those. */
    private final int[] placeOfOlder;

    /** With no moment, it is the start of a chain, where terminals may point anywhere. */
    Histories(@Nullable Moment last, @Nullable Moment older) {
        placeOfOlder = new int[older == null ? 0 : older.edges()];
        for (int edge = 0; last != null && edge < last.edges(); edge++) {
            addLink(last, edge);
        }
        for (int edge = 0; older != null && edge < older.edges(); edge++) {
            int same = last == null ? -1 : last.edgeOf(older.key[edge]);
            placeOfOlder[edge] = same >= 0 ? same : addLink(older, edge);
        }
        holding = new long[keys.size()][1];
    }

    static Histories free(double cost) {
        Histories histories = new Histories(null, null);
        histories.addFree(cost);
        return histories;
    }

    private int addLink(Moment moment, int edge) {
        keys.add(moment.key[edge]);
        ports.add(moment.portAt[2 * edge]);
        ports.add(moment.portAt[2 * edge + 1]);
        return keys.size() - 1;
    }

    int size() {
        return size;
    }

    double cost(int history) {
        return cost[history];
    }

    int ending(int history) {
        return ending[history];
    }

    int earlier(int history) {
        return earlier[history];
    }

    /** Whether it ends with an edge. */
    boolean has(int history, int edge) {
        return Moment.has(edges[2 * history], edges[2 * history + 1], edge);
    }

    /** No cheaper than those before it. */
    void add(double itsCost, int itsEnding, long low, long high, Histories before, int itsEarlier) {
        addFree(itsCost);
        int history = size - 1;
        ending[history] = itsEnding;
        edges[2 * history] = low;
        edges[2 * history + 1] = high;
        earlier[history] = itsEarlier;
        for (int word = 0; word < 2; word++) {
            for (long rest = edges[2 * history + word]; rest != 0; rest &= rest - 1) {
                holding[word * Long.SIZE + Long.numberOfTrailingZeros(rest)][history / Long.SIZE] |= 1L << history;
            }
            for (long rest = placeOfOlder.length == 0 ? 0 : before.edges[2 * itsEarlier + word];
                    rest != 0;
                    rest &= rest - 1) {
                holding[placeOfOlder[word * Long.SIZE + Long.numberOfTrailingZeros(rest)]][history / Long.SIZE] |=
                        1L << history;
            }
        }
    }

    /** One that holds nothing, and goes on from no other. */
    void addFree(double itsCost) {
        if (size == cost.length) {
            cost = Arrays.copyOf(cost, 2 * size);
            ending = Arrays.copyOf(ending, 2 * size);
            earlier = Arrays.copyOf(earlier, 2 * size);
            edges = Arrays.copyOf(edges, 4 * size);
            Arrays.setAll(holding, link -> Arrays.copyOf(holding[link], 2 * size / Long.SIZE));
        }
        earlier[size] = -1;
        cost[size++] = itsCost;
    }

    /** The histories that hold more than so many terminals of a port for links other than some, one bit each. */
    long[] holdingMore(int port, int terminals, LongPredicate goesOn) {
        long[][] atLeast = new long[terminals + 2][(size + Long.SIZE - 1) / Long.SIZE];
        Arrays.fill(atLeast[0], -1);
        for (int end = 0; end < ports.size(); end++) {
            if (ports.get(end) == port && !goesOn.test(keys.get(end / 2))) {
                long[] has = holding[end / 2];
                for (int count = terminals + 1; count > 0; count--) {
                    for (int word = 0; word < atLeast[count].length; word++) {
                        atLeast[count][word] |= atLeast[count - 1][word] & has[word];
                    }
                }
            }
        }
        return atLeast[terminals + 1];
    }
}
