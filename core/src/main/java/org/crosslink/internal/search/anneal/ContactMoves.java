package org.crosslink.internal.search.anneal;

import static org.crosslink.internal.search.anneal.Editor.NO_LINK;

import org.crosslink.internal.run.Rng;

/**
 * The three moves: insert a contact, lengthen one, drop one. Each is made at one tick, and then puts the terminals that
 * it has freed to use. A move that returns false has left the window to be undone.
 */
final class ContactMoves {
    private static final int DROP_PERCENT = 3;
    private static final int SPARING_DROP_PERCENT = 20;
    private static final int LENGTHEN_PERCENT = 20;
    private static final int OPTIMAL_PERCENT = 20;
    private static final int SHORTCUT_PERCENT = 20;

    /** The chance that an end of a new contact is where its first victims no longer make room for it. */
    private static final int NATURAL_END_PERCENT = 35;

    /** The chance that a new contact displaces no others than those. */
    private static final int FIRST_VICTIMS_ONLY_PERCENT = 50;

    private static final int WHOLE_PASS_PERCENT = 10;

    /** The chance of forcing one more link onto a terminal that was freed, again and again. */
    private static final int CHAIN_PERCENT = 25;

    /** A random end lies up to 1, 2, 4 and so on frames away, with this many doublings equally likely. */
    private static final int SPANS = 5;

    private static final int LONGEST_SHIFT = 3;

    private final Window window;
    private final Picker picker;
    private final Editor editor;
    private final Rng rng;
    private final int ticksPerFrame;

    /** The name of the last move. */
    String name = "";

    ContactMoves(Problem problem, Window window, Pricer pricer, Editor editor, Rng rng) {
        this.window = window;
        this.editor = editor;
        this.rng = rng;
        picker = new Picker(problem, window, pricer, rng);
        ticksPerFrame = problem.ticks().perFrame();
    }

    /**
     * Makes one move.
     *
     * @param fewerContacts drops more contacts, and makes fewer
     */
    boolean propose(boolean fewerContacts) {
        int tick = picker.costlyTick();
        boolean newContacts = !fewerContacts || chance(50);
        if (chance(fewerContacts ? SPARING_DROP_PERCENT : DROP_PERCENT)) {
            name = "drop";
            return drop(tick, newContacts);
        }
        int dice = rng.nextInt(100) - (fewerContacts ? 3 : 1) * LENGTHEN_PERCENT;
        name = dice < 0 ? "lengthen" : "insert";
        long forced = dice < 0 ? lengthen(tick) : insert(newLink(dice, tick), tick);
        if (forced == 0) {
            return false;
        }
        while (chance(CHAIN_PERCENT)) {
            if (!chain(forced, tick)) {
                return false;
            }
        }
        editor.regrow(newContacts, NO_LINK);
        return true;
    }

    private int newLink(int dice, int tick) {
        if (dice < OPTIMAL_PERCENT) {
            return picker.optimalDown(tick);
        }
        return dice < OPTIMAL_PERCENT + SHORTCUT_PERCENT ? picker.shortcut(tick) : picker.anyDown(tick);
    }

    private boolean chance(int percent) {
        return rng.nextInt(100) < percent;
    }

    /** Returns the ticks in which the link was forced up: none if that failed. */
    private long insert(int link, int tick) {
        if (link == NO_LINK) {
            return 0;
        }
        int fromVictim = victim(window.fromPort[link], link, tick);
        int toVictim = victim(window.toPort[link], link, tick);
        long open = window.visible[link] & window.editable;
        long room = roomWithout(window.fromPort[link], fromVictim) & roomWithout(window.toPort[link], toVictim);
        long natural = Bits.runAt(open & window.turning[link].usable(room | window.held[link]), tick);
        int first = natural != 0 && chance(NATURAL_END_PERCENT) ? Bits.first(natural) : tick - span();
        int end = natural != 0 && chance(NATURAL_END_PERCENT) ? Bits.end(natural) : tick + 1 + span();
        long ticks = Bits.between(first, end) & (natural != 0 && chance(FIRST_VICTIMS_ONLY_PERCENT) ? natural : open);
        if (chance(WHOLE_PASS_PERCENT)) {
            int sides = rng.nextInt(3);
            ticks |= open & (sides == 0 ? -1 : sides == 1 ? Bits.from(tick) : ~Bits.from(tick));
        }
        ticks |= window.turning[link].shortestFrom(Bits.first(ticks)) & open;
        return editor.force(link, ticks, fromVictim, toVictim) ? ticks : 0;
    }

    private int span() {
        return rng.nextInt(1 + (ticksPerFrame << rng.nextInt(SPANS)));
    }

    private int victim(int port, int link, int tick) {
        return Bits.has(window.full(port) & ~window.held[link], tick) ? editor.randomHolder(port, tick) : NO_LINK;
    }

    private long roomWithout(int port, int victim) {
        return ~window.full(port) | (victim == NO_LINK ? 0 : window.held[victim]);
    }

    /** Makes a contact that ends or starts near a tick reach it. Returns as {@link #insert}. */
    private long lengthen(int tick) {
        int reach = 1 + rng.nextInt(LONGEST_SHIFT);
        long near = Bits.between(tick - reach, tick + reach + 1);
        int link = picker.upAround(tick, near, 1L << tick);
        if (link == NO_LINK) {
            return 0;
        }
        long before = window.up[link] & near & ~Bits.from(tick);
        long after = window.up[link] & near & Bits.from(tick);
        long ticks = before != 0 && (after == 0 || chance(50))
                ? Bits.between(Bits.end(before), tick + 1)
                : Bits.between(tick, Bits.first(after));
        return editor.force(link, ticks & window.editable, NO_LINK, NO_LINK) ? ticks : 0;
    }

    /** Finds a victim's idle terminal a new link, at the cost of whatever holds the far end. */
    private boolean chain(long forced, int tick) {
        int change = rng.nextInt(window.changes());
        for (int tries = window.changes(); tries > 0 && window.freedSince(change) == 0; tries--) {
            change = (change == 0 ? window.changes() : change) - 1;
        }
        int victim = window.changedLink(change);
        long idleAtFrom = window.freedSince(change) & ~window.full(window.fromPort[victim]);
        long idleAtTo = window.freedSince(change) & ~window.full(window.toPort[victim]);
        boolean atFrom = idleAtFrom != 0 && (idleAtTo == 0 || chance(50));
        int port = atFrom ? window.fromPort[victim] : window.toPort[victim];
        long idle = atFrom ? idleAtFrom : idleAtTo;
        int link = idle == 0 ? NO_LINK : picker.downAtPort(port, tick, victim);
        if (link == NO_LINK) {
            return true;
        }
        long room = window.visible[link]
                & window.editable
                & window.turning[link].usable(~window.full(port) | window.held[link]);
        if ((room & idle) == 0) {
            return true;
        }
        long run = Bits.runAt(room, Bits.first(room & idle));
        return editor.force(link, (run & forced) != 0 && chance(50) ? run & forced : run, NO_LINK, NO_LINK);
    }

    /** Drops a contact, or its part before or after a tick. */
    private boolean drop(int tick, boolean newContacts) {
        int link = picker.upAround(tick, 1L << tick, 0);
        if (link == NO_LINK) {
            return false;
        }
        long run = Bits.runAt(window.up[link], tick) & window.editable;
        int part = rng.nextInt(4);
        if (!editor.trim(link, run & (part == 0 ? Bits.from(tick) : part == 1 ? ~Bits.from(tick + 1) : -1))) {
            return false;
        }
        if (chance(75)) {
            editor.regrow(newContacts, link);
        }
        return true;
    }
}
