package org.crosslink.internal.search.anneal;

import java.util.Arrays;
import org.crosslink.internal.model.Link;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Pair;
import org.crosslink.internal.rules.Ports;
import org.crosslink.internal.search.anneal.Passes.Pass;
import org.crosslink.internal.search.kernel.Ticks;
import org.jspecify.annotations.Nullable;

/**
 * A working copy of 64 ticks of a draft, in which each link's timeline is one long. A link here is one pass.
 *
 * <p>Only the ticks in the middle may change. The margin on each side is as long as any transition, so windows whose
 * middles are a margin apart can be changed at the same time without making the draft illegal.
 */
final class Window {
    final int firstTick;
    final long editable;
    final int links;

    // By link.
    final Pass[] pass;
    final int[] from;
    final int[] to;
    final int[] fromPort;
    final int[] toPort;
    final Turning[] turning;
    final long[] visible;
    final long[] up;
    final long[] held;

    /** The ticks that a move may change: none for a type that is held, and for a pinned link those in which it is down. */
    final long[] changeable;

    /** The ticks in which a contact can start without an acquisition. */
    final long[] freeStart;

    /** The next link between the same two nodes, in a ring. */
    final int[] sibling;

    final int[][] linksAtPort;

    /** Room for a list of links, for whoever needs it briefly. */
    final int[] scratch;

    /** Null where angles take no time. */
    final @Nullable Slews slews;

    private final HeldTicks terminals;

    // Every change since the last commit, in order.
    private int[] loggedLink = new int[64];
    private long[] loggedUp = new long[64];
    private long[] loggedHeld = new long[64];
    private int logged;

    /** Copies the ticks around a middle, which leaves room for both margins. */
    Window(Problem problem, Draft draft, int firstEditable, int endEditable) {
        Network network = problem.scenario().network();
        Ticks ticks = problem.ticks();
        Ports ports = problem.ports();
        firstTick = firstEditable - margin(ticks);
        editable = Bits.between(firstEditable - firstTick, endEditable - firstTick);
        int endTick = endEditable + margin(ticks);
        pass = problem.passes().touching(firstTick, endTick);
        links = pass.length;
        from = new int[links];
        to = new int[links];
        fromPort = new int[links];
        toPort = new int[links];
        turning = new Turning[links];
        visible = new long[links];
        sibling = new int[links];
        scratch = new int[links + 1];
        up = new long[links];
        held = new long[links];
        changeable = new long[links];
        freeStart = new long[links];
        Stage stage = problem.stage();
        Turning[] byType = new Turning[network.types().size()];
        Arrays.setAll(
                byType,
                type -> new Turning(
                        ticks, firstTick, endTick, stage.transitionMillis()[type], stage.minContactMillis()[type]));
        for (int link = 0; link < links; link++) {
            int pair = Link.pair(pass[link].key);
            int type = Link.type(pass[link].key);
            from[link] = Pair.low(pair);
            to[link] = Pair.high(pair);
            fromPort[link] = ports.of(from[link], type, pass[link].fromTerminal);
            toPort[link] = ports.of(to[link], type, pass[link].toTerminal);
            turning[link] = byType[type];
            visible[link] =
                    Bits.between(pass[link].firstTick - firstTick, Math.min(pass[link].endTick, endTick) - firstTick);
            sibling[link] = link;
            if (link > 0 && Link.pair(pass[link - 1].key) == pair) {
                sibling[link] = sibling[link - 1];
                sibling[link - 1] = link;
            }
        }
        linksAtPort = groupByPort(ports.count());
        int[] counts = new int[ports.count()];
        Arrays.setAll(counts, port -> Math.min(ports.terminalsAt(port), linksAtPort[port].length));
        terminals = new HeldTicks(counts);
        slews = problem.scenario().realTerminals().slewDegPerSecondByName().isEmpty() || !ports.areSingle()
                ? null
                : new Slews(this, ticks, problem.turns(), stage.timedTypes());
        for (int link = 0; link < links; link++) {
            long mask = read(draft, link);
            boolean isPinned = problem.scenario().pins().contains(Link.pair(pass[link].key));
            changeable[link] = stage.holds(Link.type(pass[link].key)) ? 0 : editable & ~(isPinned ? mask : 0);
            freeStart[link] =
                    problem.repointing().acquires(pass[link].key, 0) ? 0 : Bits.between(-firstTick, 1 - firstTick);
            if (mask != 0) {
                change(link, mask, turning[link].held(mask));
            }
        }
    }

    /** At least one tick, so that a window sees whether a contact goes on beyond its middle. */
    static int margin(Ticks ticks) {
        return Math.max(1, ticks.reach());
    }

    private int[][] groupByPort(int ports) {
        int[] count = new int[ports];
        for (int link = 0; link < links; link++) {
            count[fromPort[link]]++;
            count[toPort[link]]++;
        }
        int[][] groups = new int[ports][];
        Arrays.setAll(groups, port -> new int[count[port]]);
        for (int link = 0; link < links; link++) {
            groups[fromPort[link]][--count[fromPort[link]]] = link;
            groups[toPort[link]][--count[toPort[link]]] = link;
        }
        return groups;
    }

    /** A link's timeline in some draft, margins included. */
    long read(Draft draft, int link) {
        return draft.read(pass[link], firstTick) & visible[link];
    }

    void writeTo(Draft draft) {
        for (int link = 0; link < links; link++) {
            draft.flip(pass[link], firstTick, read(draft, link) ^ up[link]);
        }
    }

    /** How many contacts of a link's timeline start in some ticks, and cost an acquisition. */
    int acquiring(int link, long timeline, long ticks) {
        return Long.bitCount(Bits.starts(timeline) & ticks & ~freeStart[link]);
    }

    long full(int port) {
        return terminals.full(port);
    }

    /** The ticks in which another link joins the same two nodes. */
    long siblingsUp(int link) {
        long ticks = 0;
        for (int other = sibling[link]; other != link; other = sibling[other]) {
            ticks |= up[other];
        }
        return ticks;
    }

    /** Gives a link a new timeline, for which the caller has made room. */
    void set(int link, long newUp) {
        if (logged == loggedLink.length) {
            loggedLink = Arrays.copyOf(loggedLink, 2 * logged);
            loggedUp = Arrays.copyOf(loggedUp, 2 * logged);
            loggedHeld = Arrays.copyOf(loggedHeld, 2 * logged);
        }
        loggedLink[logged] = link;
        loggedUp[logged] = up[link];
        loggedHeld[logged++] = held[link];
        change(link, newUp, turning[link].held(newUp));
    }

    private void change(int link, long newUp, long newHeld) {
        long freed = held[link] & ~newHeld;
        long taken = newHeld & ~held[link];
        terminals.change(fromPort[link], freed, taken);
        terminals.change(toPort[link], freed, taken);
        if (slews != null && (up[link] == 0) != (newUp == 0)) {
            slews.toggle(link, newUp != 0);
        }
        up[link] = newUp;
        held[link] = newHeld;
    }

    /** The number of changes since the last commit. */
    int changes() {
        return logged;
    }

    int changedLink(int change) {
        return loggedLink[change];
    }

    /** The ticks in which a change's link held its terminals before it, and does not now. */
    long freedSince(int change) {
        return loggedHeld[change] & ~held[loggedLink[change]];
    }

    void commit() {
        logged = 0;
    }

    /** Goes back to the last commit. */
    void undo() {
        undoTo(0);
    }

    /** Goes back to when there were so many changes. */
    void undoTo(int changes) {
        while (logged > changes) {
            logged--;
            change(loggedLink[logged], loggedUp[logged], loggedHeld[logged]);
        }
    }
}
