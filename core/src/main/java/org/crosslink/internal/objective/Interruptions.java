package org.crosslink.internal.objective;

import java.util.Arrays;

/**
 * The longest unbroken time without service of each of some satellites or pairs, which the caller numbers. Parts of the
 * horizon can be taken apart, and then be joined in order.
 */
public final class Interruptions {
    private final int count;

    // Of each one's first interruption, and of its latest. All are empty until there is any.
    private long[] firstStartMillis = {};
    private long[] firstEndMillis = {};
    private long[] lastStartMillis = {};
    private long[] lastEndMillis = {};
    private long[] longestMillis = {};

    public Interruptions(int count) {
        this.count = count;
    }

    /** Notes a time without service, later than all those of the same one so far. */
    public void add(int each, double startSeconds, double endSeconds) {
        addMillis(each, Math.round(1000 * startSeconds), Math.round(1000 * endSeconds));
    }

    private void addMillis(int each, long start, long end) {
        if (longestMillis.length == 0) {
            firstStartMillis = new long[count];
            firstEndMillis = new long[count];
            lastStartMillis = new long[count];
            lastEndMillis = new long[count];
            longestMillis = new long[count];
        }
        if (longestMillis[each] == 0) {
            firstStartMillis[each] = start;
            lastStartMillis[each] = start;
        } else if (start > lastEndMillis[each]) {
            lastStartMillis[each] = start;
        }
        lastEndMillis[each] = end;
        if (lastStartMillis[each] == firstStartMillis[each]) {
            firstEndMillis[each] = end;
        }
        longestMillis[each] = Math.max(longestMillis[each], end - lastStartMillis[each]);
    }

    /** Joins those of a later part of the horizon. */
    public void append(Interruptions later) {
        for (int each = 0; each < later.longestMillis.length; each++) {
            if (later.longestMillis[each] > 0) {
                addMillis(each, later.firstStartMillis[each], later.firstEndMillis[each]);
                if (later.lastStartMillis[each] > later.firstStartMillis[each]) {
                    addMillis(each, later.lastStartMillis[each], later.lastEndMillis[each]);
                }
                longestMillis[each] = Math.max(longestMillis[each], later.longestMillis[each]);
            }
        }
    }

    public double longestSeconds(int each) {
        return longestMillis.length == 0 ? 0 : (double) longestMillis[each] / 1000;
    }

    /** Of any. */
    public double longestSeconds() {
        return (double) Arrays.stream(longestMillis).max().orElse(0) / 1000;
    }
}
