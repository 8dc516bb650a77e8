package org.crosslink.internal.rules;

import java.util.function.LongPredicate;

/** The times to which contacts are fitted. The fewer the instants at which anything changes, the quicker a plan is scored. */
public record Grain(long millis) {
    public static final Grain SECOND = new Grain(1000);

    long after(long time) {
        return (Math.floorDiv(time, millis) + 1) * millis;
    }

    long before(long time) {
        return Math.floorDiv(time - 1, millis) * millis;
    }

    /**
     * From a good time toward a limit on either side, the farthest good one that halving finds: the limit, a multiple of
     * the grain, or the first. It is good even where good and bad times alternate.
     */
    long farthest(long goodMillis, long limitMillis, LongPredicate isGood) {
        if (goodMillis == limitMillis || isGood.test(limitMillis)) {
            return limitMillis;
        }
        long good = goodMillis;
        long bad = limitMillis;
        for (long first = after(Math.min(good, bad)); first < Math.max(good, bad); first = after(Math.min(good, bad))) {
            long middle = first + (before(Math.max(good, bad)) - first) / millis / 2 * millis;
            if (isGood.test(middle)) {
                good = middle;
            } else {
                bad = middle;
            }
        }
        return good;
    }
}
