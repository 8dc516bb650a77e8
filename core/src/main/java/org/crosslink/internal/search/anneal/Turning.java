package org.crosslink.internal.search.anneal;

import org.crosslink.internal.search.kernel.Ticks;

/** What one type's transition time and the minimum contact length mean for sets of a window's ticks. */
final class Turning {
    /** The ticks in which the terminals turn, for a contact that starts in each tick. */
    private final long[] turn = new long[Long.SIZE];

    /** The ticks in which a link can be up, if its terminals are free from each tick on. */
    private final long[] readyFrom = new long[Long.SIZE];

    /** The ticks that a contact must cover, if it starts in each tick. */
    private final long[] shortest = new long[Long.SIZE];

    private final boolean hasMinimum;

    Turning(Ticks ticks, int firstTick, int endTick, long transitionMillis, long minContactMillis) {
        hasMinimum = minContactMillis > 0;
        long[] millis = new long[Long.SIZE + 1];
        for (int tick = 0; tick <= Long.SIZE; tick++) {
            millis[tick] = ticks.startMillis(firstTick + tick);
        }
        for (int tick = 0; tick < Long.SIZE; tick++) {
            readyFrom[tick] = Bits.from(firstAtOrAfter(millis, tick, millis[tick] + transitionMillis));
            int end = firstAtOrAfter(millis, tick, millis[tick] + minContactMillis);
            shortest[tick] = Bits.between(tick, Math.min(end, endTick - firstTick));
            turn[tick] = Bits.between(firstAtOrAfter(millis, 0, millis[tick] - transitionMillis + 1) - 1, tick);
        }
    }

    private static int firstAtOrAfter(long[] millis, int from, long time) {
        int tick = from;
        while (tick < Long.SIZE && millis[tick] < time) {
            tick++;
        }
        return tick;
    }

    /** When a link that is up in these ticks holds its terminals. */
    long held(long up) {
        return up | turning(up);
    }

    private long turning(long up) {
        long turning = 0;
        for (long starts = Bits.starts(up); starts != 0; starts &= starts - 1) {
            turning |= turn[Bits.first(starts)];
        }
        return turning;
    }

    /** When a link can be up, if it may hold its terminals in these ticks. */
    long usable(long room) {
        return ~blocked(~room);
    }

    /** When a link cannot be up, if it may not hold its terminals in these ticks. */
    long blocked(long taken) {
        long blocked = taken;
        for (long freed = Bits.starts(~taken) & ~1L; freed != 0; freed &= freed - 1) {
            int tick = Bits.first(freed);
            blocked |= (-1L << tick) & ~readyFrom[tick];
        }
        return blocked;
    }

    /** Whether a link comes up again too soon for the same terminals to serve. */
    boolean hasShortGap(long up) {
        return (turning(up) & up) != 0;
    }

    /** Fills such gaps. The terminals are held through them anyway. */
    long withoutShortGaps(long up) {
        long filled = up;
        for (long starts = Bits.starts(up); starts != 0; starts &= starts - 1) {
            long turning = turn[Bits.first(starts)];
            filled |= turning & -Long.lowestOneBit(turning & up);
        }
        return filled;
    }

    /** Drops the contacts that are too short. One that runs out of the window is long enough. */
    long withoutShortContacts(long up) {
        long kept = up;
        for (long rest = hasMinimum ? up : 0; rest != 0; ) {
            long run = Bits.firstRun(rest);
            if ((run & 1) == 0 && (shortest[Bits.first(run)] & ~run) != 0) {
                kept ^= run;
            }
            rest ^= run;
        }
        return kept;
    }

    /** The ticks that a contact must cover, if it starts in this one. */
    long shortestFrom(int tick) {
        return shortest[tick];
    }
}
