package org.crosslink.internal.search.anneal;

import org.crosslink.internal.run.Rng;

/** The edits that moves are made of. One that succeeds leaves the window legal, if it {@link #leavesTimeToSlew}; after one that fails, undo. */
final class Editor {
    static final int NO_LINK = -1;

    /** In regrowing, a link's merit is the ticks that it gains, with a bonus if it needs no new contact, times luck. */
    private static final int LENGTHENING_BONUS = 5;

    private static final int LEAST_LUCK = 128;

    private final Window window;
    private final Rng rng;

    Editor(Window window, Rng rng) {
        this.window = window;
        this.rng = rng;
    }

    /**
     * Brings a link up in some ticks, and trims the contacts in its way.
     *
     * @param fromVictim the link to trim first at the one end, or {@link #NO_LINK}; toVictim likewise
     */
    boolean force(int link, long ticks, int fromVictim, int toVictim) {
        Turning turning = window.turning[link];
        long newUp = turning.withoutShortContacts(turning.withoutShortGaps(window.up[link] | ticks));
        if (!isChange(link, newUp)) {
            return false;
        }
        for (int other = window.sibling[link]; other != link; other = window.sibling[other]) {
            if ((window.up[other] & newUp) != 0 && !trim(other, newUp)) {
                return false;
            }
        }
        long needed = turning.held(newUp) & ~window.held[link];
        if (!makeRoom(window.fromPort[link], needed, fromVictim) || !makeRoom(window.toPort[link], needed, toVictim)) {
            return false;
        }
        window.set(link, newUp);
        return makeTimeToSlew(link);
    }

    private boolean makeTimeToSlew(int link) {
        Slews slews = window.slews;
        while (slews != null && slews.clashes(link)) {
            int victim = slews.earlier == link ? slews.later : slews.earlier;
            if (victim == link || !trim(victim, slews.nextTickOf(victim))) {
                return false;
            }
        }
        return true;
    }

    /** A trim moves where a slew begins or ends, which can make it too long if the target outruns the terminal. */
    boolean leavesTimeToSlew() {
        Slews slews = window.slews;
        for (int change = 0; slews != null && change < window.changes(); change++) {
            int link = window.changedLink(change);
            if ((change == 0 || link != window.changedLink(change - 1)) && slews.clashes(link)) {
                return false;
            }
        }
        return true;
    }

    private boolean makeRoom(int port, long needed, int firstVictim) {
        int victim = firstVictim;
        for (long conflict = needed & window.full(port); conflict != 0; conflict = needed & window.full(port)) {
            if (victim == NO_LINK || (window.held[victim] & conflict) == 0) {
                victim = randomHolder(port, Bits.first(conflict));
            }
            if (!trim(victim, window.turning[victim].blocked(conflict & window.held[victim]))) {
                return false;
            }
        }
        return true;
    }

    /** One of the links that hold a terminal of a port in a tick; there must be one. */
    int randomHolder(int port, int tick) {
        int[] links = window.linksAtPort[port];
        int[] holders = window.scratch;
        int count = 0;
        for (int link : links) {
            holders[count] = link;
            count += (int) (window.held[link] >>> tick) & 1;
        }
        return holders[rng.nextInt(count)];
    }

    /** Takes a link down in some ticks. */
    boolean trim(int link, long ticks) {
        Turning turning = window.turning[link];
        long newUp = turning.withoutShortContacts(window.up[link] & ~ticks);
        if (!isChange(link, newUp) || turning.hasShortGap(newUp)) {
            return false;
        }
        window.set(link, newUp);
        return true;
    }

    private boolean isChange(int link, long newUp) {
        long changed = newUp ^ window.up[link];
        return changed != 0 && (changed & ~window.changeable[link]) == 0;
    }

    /** The ticks in which a link is down, and could be up without harm to any other. */
    long room(int link) {
        long taken = (window.full(window.fromPort[link]) | window.full(window.toPort[link])) & ~window.held[link];
        long open = window.visible[link] & window.changeable[link] & ~window.up[link] & ~window.siblingsUp(link);
        return open & window.turning[link].usable(~taken);
    }

    /** Brings a link up in one run of its {@link #room}, as far as the slews allow. A failure changes nothing. */
    boolean grow(int link, long run) {
        Turning turning = window.turning[link];
        long newUp = turning.withoutShortContacts(turning.withoutShortGaps(window.up[link] | lessSlews(link, run)));
        if (!isChange(link, newUp) || (newUp & window.siblingsUp(link)) != 0) {
            return false;
        }
        window.set(link, newUp);
        if (window.slews != null && window.slews.clashes(link)) {
            window.undoTo(window.changes() - 1);
            return false;
        }
        return true;
    }

    private long lessSlews(int link, long run) {
        return window.slews == null ? run : window.slews.fitting(link, run);
    }

    /**
     * Puts the terminals that the changes so far have freed to use.
     *
     * @param newContacts false only lengthens contacts
     * @param spared a link that is not to grow, or {@link #NO_LINK}
     */
    void regrow(boolean newContacts, int spared) {
        int changes = window.changes();
        int first = rng.nextInt(changes);
        for (int i = 0; i < changes; i++) {
            int change = first + i < changes ? first + i : first + i - changes;
            long freed = window.freedSince(change);
            if (freed != 0) {
                int link = window.changedLink(change);
                regrowAt(window.fromPort[link], freed, newContacts, spared);
                regrowAt(window.toPort[link], freed, newContacts, spared);
            }
        }
    }

    /** Favours the links that gain the most ticks. */
    private void regrowAt(int port, long freed, boolean newContacts, int spared) {
        for (long free = freed & ~window.full(port); free != 0; free = freed & ~window.full(port)) {
            int best = NO_LINK;
            long bestRun = 0;
            int bestMerit = 0;
            for (int link : window.linksAtPort[port]) {
                long wanted = free & window.visible[link] & ~window.up[link];
                if ((wanted & ~window.full(window.fromPort[link] ^ window.toPort[link] ^ port)) == 0
                        || link == spared) {
                    continue;
                }
                long room = room(link);
                if ((room & wanted) == 0) {
                    continue;
                }
                long run = Bits.runAt(room, Bits.first(room & wanted));
                boolean lengthens = Bits.touch(run, window.up[link]);
                int bonus = lengthens ? LENGTHENING_BONUS : 0;
                int luck = LEAST_LUCK + rng.nextInt(256);
                if ((Long.bitCount(run) + bonus) * luck > bestMerit && (lengthens || newContacts)) {
                    run = lessSlews(link, run);
                    int merit = run == 0 ? 0 : (Long.bitCount(run) + bonus) * luck;
                    if (merit > bestMerit) {
                        best = link;
                        bestRun = run;
                        bestMerit = merit;
                    }
                }
            }
            if (best == NO_LINK || !grow(best, bestRun)) {
                return;
            }
        }
    }
}
