package org.crosslink.internal.bound;

import java.util.Arrays;
import java.util.function.LongPredicate;
import org.jspecify.annotations.Nullable;

/**
 * How a chain of instants can have ended, the cheapest first: the edges that each way holds terminals for, and its least cost.
 * The last holds none, and stands for all that were not told apart.
 */
final class Histories {
    private final @Nullable Moment moment;
    private int size;
    private double[] cost = new double[Long.SIZE];
    /** By edge, the histories that have it, one bit each. */
    private final long[][] having;

    /** Null for the start of a chain, where terminals may point anywhere. */
    Histories(@Nullable Moment moment) {
        this.moment = moment;
        having = new long[moment == null ? 0 : moment.edges()][1];
    }

    int size() {
        return size;
    }

    double cost(int history) {
        return cost[history];
    }

    /** No cheaper than those before it. */
    void add(double itsCost, long low, long high) {
        if (size == cost.length) {
            cost = Arrays.copyOf(cost, 2 * size);
            Arrays.setAll(having, edge -> Arrays.copyOf(having[edge], 2 * size / Long.SIZE));
        }
        for (long rest = low; rest != 0; rest &= rest - 1) {
            having[Long.numberOfTrailingZeros(rest)][size / Long.SIZE] |= 1L << size;
        }
        for (long rest = high; rest != 0; rest &= rest - 1) {
            having[Long.SIZE + Long.numberOfTrailingZeros(rest)][size / Long.SIZE] |= 1L << size;
        }
        cost[size++] = itsCost;
    }

    int words() {
        return (size + Long.SIZE - 1) / Long.SIZE;
    }

    /** The histories that hold more than so many terminals of a port for links other than some, one bit each. */
    long[] holdingMore(int port, int terminals, LongPredicate goesOn) {
        long[][] atLeast = new long[terminals + 2][words()];
        Arrays.fill(atLeast[0], -1);
        for (int end = 0; moment != null && end < moment.limitAt.length; end++) {
            if (moment.limitAt[end] != Moment.FREE
                    && moment.limits.get(moment.limitAt[end]).port() == port
                    && !goesOn.test(moment.key[end / 2])) {
                long[] has = having[end / 2];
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
