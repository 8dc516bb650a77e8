package org.crosslink.internal.bound;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongPredicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the histories that leave an instant's taken edges their terminals. */
final class Room {
    /** In about nanoseconds. */
    long work;

    private final Moment moment;
    private final Histories before;
    private final LongPredicate mayGoOn;
    /** By limit, then by its taken edges: the histories that leave too few terminals for them. */
    private final List<Map<Long, long[]>> blocked;
    /** Those of the limits that the edges in hand touch. */
    private final long[][] inHand;

    private int limitsInHand;
    /** By limit, how often it has ruled out a history. */
    private final int[] refusals;

    /** A link needs no second terminal if it may have gone on since the instants that the histories hold. */
    Room(Moment moment, Histories before, LongPredicate mayGoOn) {
        this.moment = moment;
        this.before = before;
        this.mayGoOn = mayGoOn;
        blocked = Stream.<Map<Long, long[]>>generate(HashMap::new)
                .limit(moment.limits.size())
                .toList();
        inHand = new long[moment.limits.size()][];
        refusals = new int[moment.limits.size()];
    }

    private long @Nullable [] blockedAt(int number, long takenLow, long takenHigh) {
        Moment.Limit limit = moment.limits.get(number);
        long low = takenLow & limit.low();
        long high = takenHigh & limit.high();
        if ((low | high) == 0) {
            return null;
        }
        // The two words make one name only if none of the limit's edges fall on the same bit.
        long[] known = (limit.low() & limit.high()) == 0 ? blocked.get(number).get(low | high) : null;
        if (known == null) {
            known = before.holdingMore(
                    limit.port(), limit.terminals() - Long.bitCount(low) - Long.bitCount(high), link -> {
                        int edge = moment.edgeOf(link);
                        return edge >= 0 && Moment.has(low, high, edge) && mayGoOn.test(link);
                    });
            blocked.get(number).put(low | high, known);
            work += 200 + 10L * known.length;
        }
        return known;
    }

    /** The first history, from one on, that leaves room for some edges. That one has room for all but the newest. */
    int firstAfterTaking(int newest, long takenLow, long takenHigh, int from) {
        boolean fits = true;
        for (int end = 2 * newest; end < 2 * newest + 2; end++) {
            int number = moment.limitAt[end];
            long[] bits = number == Moment.FREE ? null : blockedAt(number, takenLow, takenHigh);
            if (bits != null && (bits[from / Long.SIZE] >>> from & 1) != 0) {
                fits = false;
                refusals[number]++;
            }
        }
        if (!fits) {
            takeInHand(takenLow, takenHigh);
        }
        return fits ? from : next(from);
    }

    void takeInHand(long takenLow, long takenHigh) {
        limitsInHand = 0;
        for (int number = 0; number < inHand.length; number++) {
            long[] bits = blockedAt(number, takenLow, takenHigh);
            if (bits != null) {
                inHand[limitsInHand++] = bits;
            }
        }
        work += 8L * inHand.length;
    }

    /** The first history, from one on, that leaves room for the edges in hand. The last always does. */
    int next(int from) {
        for (int word = from / Long.SIZE; ; word++) {
            long fitting = word == from / Long.SIZE ? -1L << from : -1L;
            for (int i = limitsInHand - 1; i >= 0 && fitting != 0; i--) {
                fitting &= ~inHand[i][word];
            }
            work += 2 + limitsInHand / 2;
            if (fitting != 0) {
                return word * Long.SIZE + Long.numberOfTrailingZeros(fitting);
            }
        }
    }

    /** Adds to each port's count how often it has stood in the way. */
    void blame(Map<Integer, Integer> byPort) {
        for (int number = 0; number < refusals.length; number++) {
            if (refusals[number] > 0) {
                byPort.merge(moment.limits.get(number).port(), refusals[number], Integer::sum);
            }
        }
    }
}
