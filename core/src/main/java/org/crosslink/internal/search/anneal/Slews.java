package org.crosslink.internal.search.anneal;

import java.util.Arrays;
import org.crosslink.internal.model.Direction;
import org.crosslink.internal.model.Link;
import org.crosslink.internal.rules.Turns;
import org.crosslink.internal.search.kernel.Ticks;
import org.jspecify.annotations.Nullable;

/**
 * The time that real terminals need for their angles, on top of what {@link Turning} holds them for. It is checked in
 * milliseconds, between each contact of a terminal and the next.
 */
final class Slews {
    private final Window window;
    private final Turns turns;

    /** By type, one bit each: those whose contacts must wait for a slew on this grid. */
    private final int timedTypes;

    private final long[] millis = new long[Long.SIZE + 1];

    /** By end of a link, made on demand: the direction at the end of a contact in each tick, then at each start's acquisition. */
    private final @Nullable Direction[] @Nullable [] aims;

    // By port: the links that are up in some tick.
    private final int[][] active;
    private final int[] activeCount;

    // The two contacts of the last clash that was found: their links, and the ticks at which the gap begins and ends.
    int earlier;
    int later;
    private int gapStart;
    private int gapEnd;

    Slews(Window window, Ticks ticks, Turns turns, int timedTypes) {
        this.window = window;
        this.turns = turns;
        this.timedTypes = timedTypes;
        Arrays.setAll(millis, tick -> ticks.startMillis(window.firstTick + tick));
        aims = new Direction[2 * window.links][];
        active = new int[window.linksAtPort.length][];
        Arrays.setAll(active, port -> new int[Math.min(Long.SIZE, window.linksAtPort[port].length)]);
        activeCount = new int[active.length];
    }

    /** Hears that a link has its first contact, or has lost its last. */
    void toggle(int link, boolean isActive) {
        toggle(window.fromPort[link], link, isActive);
        toggle(window.toPort[link], link, isActive);
    }

    private void toggle(int port, int link, boolean isActive) {
        int[] links = active[port];
        if (isActive) {
            links[activeCount[port]++] = link;
            return;
        }
        int at = 0;
        while (links[at] != link) {
            at++;
        }
        links[at] = links[--activeCount[port]];
    }

    /** Looks for two contacts on one of a link's terminals that are too close. */
    boolean clashes(int link) {
        return clashesAt(window.fromPort[link]) || clashesAt(window.toPort[link]);
    }

    private boolean clashesAt(int port) {
        long up = upAt(port);
        for (int i = 0; i < activeCount[port]; i++) {
            later = active[port][i];
            for (long starts = Bits.starts(window.up[later]); starts != 0; starts &= starts - 1) {
                gapEnd = Bits.first(starts);
                gapStart = Bits.end(up & ~Bits.from(gapEnd));
                if (gapStart > 0) {
                    earlier = holder(port, gapStart - 1);
                    if (!fits(port, earlier, gapStart, later, gapEnd)) {
                        return true;
                    }
                }
            }
        }
        return false;
    }

    /** The next tick that one of the two links of the last clash would give up to mend it. */
    long nextTickOf(int link) {
        return 1L << (link == earlier ? gapStart - 1 : gapEnd);
    }

    /** The part of a run, in which a link is down and its terminals are free, that leaves time for the slews on both sides. */
    long fitting(int link, long run) {
        int first = Bits.first(run);
        int end = Bits.end(run);
        boolean starts = first > 0 && !Bits.has(window.up[link], first - 1);
        boolean ends = end < Long.SIZE && !Bits.has(window.up[link], end);
        for (int side = 0; side < 2; side++) {
            int port = side == 0 ? window.fromPort[link] : window.toPort[link];
            long up = upAt(port);
            int before = Bits.end(up & ~Bits.from(first));
            if (starts && before > 0) {
                int previous = holder(port, before - 1);
                while (first < end && !fits(port, previous, before, link, first)) {
                    first++;
                }
            }
            int after = Bits.first(up & Bits.from(end));
            if (ends && after < Long.SIZE) {
                int next = holder(port, after);
                while (first < end && !fits(port, link, end, next, after)) {
                    end--;
                }
            }
        }
        return Bits.between(first, end);
    }

    private long upAt(int port) {
        long up = 0;
        for (int i = 0; i < activeCount[port]; i++) {
            up |= window.up[active[port][i]];
        }
        return up;
    }

    private int holder(int port, int tick) {
        int at = 0;
        while (!Bits.has(window.up[active[port][at]], tick)) {
            at++;
        }
        return active[port][at];
    }

    private boolean fits(int port, int from, int endTick, int to, int startTick) {
        Passes.Pass pass = window.pass[to];
        int type = Link.type(pass.key);
        long gapMillis = millis[startTick] - millis[endTick];
        if (gapMillis >= turns.longestMillis(type) || (timedTypes >> type & 1) == 0) {
            return true;
        }
        boolean atFrom = window.fromPort[to] == port;
        return gapMillis >= turns.shortestMillis(type)
                && gapMillis
                        >= turns.neededMillis(
                                atFrom ? window.from[to] : window.to[to],
                                atFrom ? pass.fromTerminal : pass.toTerminal,
                                type,
                                aim(port, from, endTick, millis[endTick]),
                                aim(
                                        port,
                                        to,
                                        Long.SIZE + startTick,
                                        millis[startTick] - turns.acquisitionMillis(type)));
    }

    private Direction aim(int port, int link, int slot, long atMillis) {
        boolean atFrom = window.fromPort[link] == port;
        @Nullable Direction[] known = aims[2 * link + (atFrom ? 0 : 1)];
        if (known == null) {
            known = new Direction[2 * Long.SIZE];
            aims[2 * link + (atFrom ? 0 : 1)] = known;
        }
        Direction aim = known[slot];
        if (aim == null) {
            aim = atFrom
                    ? turns.aim(window.from[link], window.to[link], atMillis)
                    : turns.aim(window.to[link], window.from[link], atMillis);
            known[slot] = aim;
        }
        return aim;
    }
}
