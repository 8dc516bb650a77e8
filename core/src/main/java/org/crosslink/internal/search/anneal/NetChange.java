package org.crosslink.internal.search.anneal;

import java.util.Arrays;
import org.crosslink.internal.model.Link;
import org.crosslink.internal.objective.latency.Revision;
import org.crosslink.internal.run.Rng;

/** The net effect of a window's uncommitted edits, tick by tick. */
final class NetChange {
    /** The ticks in which it changes anything, and those in which it takes a link down. */
    long ticks;

    long thinned;

    /** Negative if it does with fewer. */
    int newContacts;

    private final Window window;

    // By link.
    private final long[] before;
    private final long[] pairHash;

    // The links that it changes, each once, and the ticks in which each differs.
    private final int[] moved;
    private final long[] difference;
    private int movedCount;

    /** Follows a window that has no uncommitted edits. */
    NetChange(Window window) {
        this.window = window;
        before = window.up.clone();
        moved = new int[window.links];
        difference = new long[window.links];
        pairHash = new long[window.links];
        Arrays.setAll(pairHash, link -> Rng.derive(window.from[link], window.to[link]));
    }

    /** A set of links hashes to the exclusive or of these. */
    long hashOf(int link) {
        return pairHash[link];
    }

    /** Reads the edits. {@link #commit} or {@link #undo} must follow. */
    void read() {
        ticks = 0;
        thinned = 0;
        newContacts = 0;
        movedCount = 0;
        for (int edit = 0; edit < window.changes(); edit++) {
            int link = window.changedLink(edit);
            long was = before[link];
            long now = window.up[link];
            if (was != now) {
                before[link] = now;
                moved[movedCount] = link;
                difference[movedCount++] = was ^ now;
                ticks |= was ^ now;
                thinned |= was & ~now;
                newContacts += Long.bitCount(Bits.starts(now)) - Long.bitCount(Bits.starts(was));
            }
        }
    }

    /** The hash of the links that come or go in a tick. */
    long hashAt(int tick) {
        long hash = 0;
        for (int i = 0; i < movedCount; i++) {
            hash ^= pairHash[moved[i]] & -((difference[i] >>> tick) & 1);
        }
        return hash;
    }

    /** Counts, by type, the contacts more that cost an acquisition. */
    void countAcquiring(int[] byType) {
        Arrays.fill(byType, 0);
        for (int i = 0; i < movedCount; i++) {
            int link = moved[i];
            byType[Link.type(window.pass[link].key)] += window.acquiring(link, window.up[link], -1)
                    - window.acquiring(link, window.up[link] ^ difference[i], -1);
        }
    }

    /** Puts what it does in a tick, which lies in this frame, on trial. */
    void stage(Revision revision, int tick, int frame) {
        for (int i = 0; i < movedCount; i++) {
            if (Bits.has(difference[i], tick)) {
                int link = moved[i];
                long lengthMm = window.pass[link].lengthMm(frame);
                if (Bits.has(window.up[link], tick)) {
                    revision.add(window.from[link], window.to[link], lengthMm);
                } else {
                    revision.remove(window.from[link], window.to[link], lengthMm);
                }
            }
        }
    }

    void commit() {
        window.commit();
    }

    void undo() {
        for (int i = 0; i < movedCount; i++) {
            before[moved[i]] ^= difference[i];
        }
        window.undo();
    }
}
