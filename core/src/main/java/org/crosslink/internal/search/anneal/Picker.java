package org.crosslink.internal.search.anneal;

import static org.crosslink.internal.search.anneal.Editor.NO_LINK;

import java.util.Arrays;
import org.crosslink.internal.run.Rng;

/** Chooses where in a window a move is made: at which tick, and with which link. */
final class Picker {
    /** The chance of drawing one more tick and keeping the costlier, again and again. */
    private static final int FOCUS_PERCENT = 40;

    /** The chance of then going a few ticks aside, since the cause of a loss often lies next to it. */
    private static final int ASIDE_PERCENT = 30;

    private static final int DRAWS = 6;
    private static final int SHORTCUT_DRAWS = 12;

    private final Window window;
    private final Pricer pricer;
    private final Rng rng;
    private final int firstTick;
    private final int tickCount;
    private final int[][] visibleAt;
    private final int[][] optimalAt;

    Picker(Problem problem, Window window, Pricer pricer, Rng rng) {
        this.window = window;
        this.pricer = pricer;
        this.rng = rng;
        firstTick = Bits.first(window.editable);
        tickCount = Long.bitCount(window.editable);
        visibleAt = byTick(window.visible);
        long[] optimal = new long[window.links];
        Arrays.setAll(optimal, link -> window.read(problem.optimal(), link));
        optimalAt = byTick(optimal);
    }

    private static int[][] byTick(long[] ticksByLink) {
        int[] count = new int[Long.SIZE];
        for (long ticks : ticksByLink) {
            for (long rest = ticks; rest != 0; rest &= rest - 1) {
                count[Bits.first(rest)]++;
            }
        }
        int[][] links = new int[Long.SIZE][];
        Arrays.setAll(links, tick -> new int[count[tick]]);
        for (int link = 0; link < ticksByLink.length; link++) {
            for (long rest = ticksByLink[link]; rest != 0; rest &= rest - 1) {
                links[Bits.first(rest)][--count[Bits.first(rest)]] = link;
            }
        }
        return links;
    }

    int costlyTick() {
        int tick = firstTick + rng.nextInt(tickCount);
        while (rng.nextInt(100) < FOCUS_PERCENT) {
            int other = firstTick + rng.nextInt(tickCount);
            tick = pricer.excess(other) > pricer.excess(tick) ? other : tick;
        }
        if (rng.nextInt(100) < ASIDE_PERCENT) {
            tick = Math.max(firstTick, Math.min(firstTick + tickCount - 1, tick + rng.nextInt(7) - 3));
        }
        return tick;
    }

    /** A link that could be up in a tick and is not. This and the others give {@code NO_LINK} if they find none. */
    int anyDown(int tick) {
        return down(tick, visibleAt[tick]);
    }

    /** A link that is up in the best configuration of the tick's step, and not here. */
    int optimalDown(int tick) {
        return down(tick, optimalAt[tick]);
    }

    private int down(int tick, int[] links) {
        for (int draws = Math.min(DRAWS, links.length); draws > 0; draws--) {
            int link = links[rng.nextInt(links.length)];
            if (!Bits.has(window.up[link], tick)) {
                return link;
            }
        }
        return NO_LINK;
    }

    /** A link that would shorten a route, or give one. */
    int shortcut(int tick) {
        int[] links = visibleAt[tick];
        for (int draws = links.length == 0 ? 0 : SHORTCUT_DRAWS; draws > 0; draws--) {
            int link = links[rng.nextInt(links.length)];
            if (pricer.shortcutMm(link, tick) > 0) {
                return link;
            }
        }
        return NO_LINK;
    }

    /** A link that is visible in a tick, up in one of some ticks, and in none of others. */
    int upAround(int tick, long someOf, long noneOf) {
        int[] links = visibleAt[tick];
        for (int draws = links.length; draws > 0; draws--) {
            int link = links[rng.nextInt(links.length)];
            if ((window.up[link] & noneOf) == 0 && (window.up[link] & someOf) != 0) {
                return link;
            }
        }
        return NO_LINK;
    }

    /** A link of a port that could be up in a tick and is not, other than the one given. */
    int downAtPort(int port, int tick, int except) {
        int count = 0;
        for (int link : window.linksAtPort[port]) {
            window.scratch[count] = link;
            count += link != except && Bits.has(window.visible[link] & ~window.up[link], tick) ? 1 : 0;
        }
        return count == 0 ? NO_LINK : window.scratch[rng.nextInt(count)];
    }
}
