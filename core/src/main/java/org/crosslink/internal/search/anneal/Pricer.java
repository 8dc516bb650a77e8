package org.crosslink.internal.search.anneal;

import java.util.Arrays;
import org.crosslink.internal.run.Rng;
import org.crosslink.internal.score.Scorer;
import org.crosslink.internal.score.Topology;
import org.crosslink.internal.search.Ticks;

/**
 * Prices a window's uncommitted changes, by rescoring only the ticks that they touch.
 *
 * <p>A tick costs its score above its step's bound, which is never negative. So a move is given what its ticks cost
 * now, pays for them one by one, and is rejected as soon as it runs out: most fail at their first tick.
 */
final class Pricer {
    /** Keeps rounding from rejecting a move that costs exactly what it may. */
    private static final double ROUNDING = 1e-12;

    /** A thread's memory, which outlives its windows. */
    static final class Scratch {
        private final Topology[] topologies = new Topology[Long.SIZE];
        private final ScoreCache cache = new ScoreCache();

        Scratch(Problem problem) {
            Arrays.setAll(topologies, tick -> Topology.of(problem.scenario().network()));
        }
    }

    private final Window window;
    private final Scorer scorer;
    private final Topology[] topologies;
    private final ScoreCache cache;
    private Softening softening = Softening.NONE;
    private final double contactCost;

    // By tick.
    private final int[] frame = new int[Long.SIZE];
    private final double[] frames = new double[Long.SIZE];
    private final double[] bound = new double[Long.SIZE];
    private final double[] score = new double[Long.SIZE];
    private final double[] cost = new double[Long.SIZE];
    private final long[] hash = new long[Long.SIZE];
    private final double[] newScore = new double[Long.SIZE];

    /** The ticks whose topologies hold the distances of their committed links. */
    private long routed;

    // By link.
    private final long[] committed;
    private final long[] pairHash;

    // The move that is being priced: its links, each once, and the ticks in which each differs.
    private final int[] moved;
    private final long[] difference;
    private int movedCount;

    private long scorings;

    /** Scores a window that has no uncommitted changes. */
    Pricer(Problem problem, Window window, Scratch scratch) {
        this.window = window;
        contactCost = problem.contactCost();
        scorer = new Scorer(problem.scenario().weights());
        topologies = scratch.topologies;
        cache = scratch.cache;
        cache.clear();
        committed = window.up.clone();
        moved = new int[window.links];
        difference = new long[window.links];
        pairHash = new long[window.links];
        Arrays.setAll(pairHash, link -> Rng.derive(window.from[link], window.to[link]));
        Ticks ticks = problem.ticks();
        for (long rest = window.editable; rest != 0; rest &= rest - 1) {
            int tick = Bits.first(rest);
            int global = window.firstTick + tick;
            frame[tick] = ticks.frame(global);
            frames[tick] = (ticks.startMillis(global + 1) - ticks.startMillis(global)) / (double) ticks.frameMillis();
            bound[tick] = problem.optima().bound(problem.step(global)).lowerBound();
            hash[tick] = Rng.derive(-1, frame[tick]);
            problem.passes().reset(topologies[tick], frame[tick]);
        }
        for (int link = 0; link < window.links; link++) {
            for (long rest = committed[link] & window.editable; rest != 0; rest &= rest - 1) {
                add(link, Bits.first(rest));
                hash[Bits.first(rest)] ^= pairHash[link];
            }
        }
        for (long rest = window.editable; rest != 0; rest &= rest - 1) {
            setScore(Bits.first(rest), scorer.score(topologies[Bits.first(rest)]));
        }
    }

    void soften(Softening other) {
        softening = other;
        for (long rest = window.editable; rest != 0; rest &= rest - 1) {
            setScore(Bits.first(rest), score[Bits.first(rest)]);
        }
    }

    private void setScore(int tick, double value) {
        score[tick] = value;
        cost[tick] = costOf(tick, value);
    }

    private double costOf(int tick, double value) {
        return frames[tick] * softening.cost(value - bound[tick]);
    }

    /** How far a tick's score is above its bound. */
    double excess(int tick) {
        return score[tick] - bound[tick];
    }

    /** The true cost of the editable ticks, and of the contacts that start in some ticks. */
    double total(long startTicks) {
        double total = 0;
        for (long rest = window.editable; rest != 0; rest &= rest - 1) {
            total += frames[Bits.first(rest)] * excess(Bits.first(rest));
        }
        for (long up : committed) {
            total += contactCost * Long.bitCount(Bits.starts(up) & startTicks);
        }
        return total;
    }

    /** The number of topologies routed so far: the bulk of the work. */
    long scorings() {
        return scorings;
    }

    /** How much a link would shorten the route of one of its ends in a tick; negative if it would not. */
    long shortcutMm(int link, int tick) {
        Topology topology = topologies[tick];
        if (!Bits.has(routed, tick)) {
            topology.route();
            scorings++;
            routed |= 1L << tick;
        }
        long apart = Math.abs(topology.distanceMm(window.from[link]) - topology.distanceMm(window.to[link]));
        return apart - window.pass[link].lengthMm(frame[tick]);
    }

    /** Commits the window's changes if they raise its cost by at most {@code allowance}, and else undoes them. */
    boolean settle(double allowance) {
        long changed = 0;
        long thinned = 0;
        int newContacts = 0;
        movedCount = 0;
        for (int change = 0; change < window.changes(); change++) {
            int link = window.changedLink(change);
            long was = committed[link];
            long now = window.up[link];
            if (was != now) {
                committed[link] = now;
                moved[movedCount] = link;
                difference[movedCount++] = was ^ now;
                changed |= was ^ now;
                thinned |= was & ~now;
                newContacts += Long.bitCount(Bits.starts(now)) - Long.bitCount(Bits.starts(was));
            }
        }
        double funds = allowance - contactCost * newContacts;
        if (affordable(changed, thinned, funds)) {
            for (long rest = changed; rest != 0; rest &= rest - 1) {
                int tick = Bits.first(rest);
                switchTo(tick, 0);
                hash[tick] = newHash(tick);
                setScore(tick, newScore[tick]);
            }
            routed &= ~changed;
            window.commit();
            return true;
        }
        for (int i = 0; i < movedCount; i++) {
            committed[moved[i]] ^= difference[i];
        }
        window.undo();
        return false;
    }

    /** Starts with the ticks that lose a link, since they are the likeliest to cost more. */
    private boolean affordable(long changed, long thinned, double initialFunds) {
        double funds = initialFunds;
        double unspent = 0;
        for (long rest = changed; rest != 0; rest &= rest - 1) {
            unspent += cost[Bits.first(rest)];
        }
        for (long rest = changed; rest != 0; ) {
            int tick = Bits.first((rest & thinned) != 0 ? rest & thinned : rest);
            rest &= ~(1L << tick);
            unspent = rest == 0 ? 0 : Math.max(0, unspent - cost[tick]);
            double cutoff = bound[tick] + softening.excess((funds + cost[tick] + unspent) / frames[tick]);
            cutoff += ROUNDING * (1 + Math.abs(cutoff));
            newScore[tick] = scoreBelow(tick, cutoff);
            if (newScore[tick] >= cutoff) {
                return false;
            }
            funds -= costOf(tick, newScore[tick]) - cost[tick];
        }
        return funds >= 0;
    }

    /** As {@link Scorer#scoreBelow}, of a tick with the move applied. */
    private double scoreBelow(int tick, double cutoff) {
        long key = newHash(tick);
        if (key == hash[tick]) {
            return score[tick];
        }
        double known = cache.scoreBelow(key, cutoff);
        if (!Double.isNaN(known)) {
            return known;
        }
        switchTo(tick, 0);
        double found = scorer.scoreBelow(topologies[tick], cutoff);
        switchTo(tick, -1);
        routed &= ~(1L << tick);
        scorings++;
        cache.put(key, found, found < cutoff);
        return found;
    }

    private long newHash(int tick) {
        long key = hash[tick];
        for (int i = 0; i < movedCount; i++) {
            key ^= pairHash[moved[i]] & -((difference[i] >>> tick) & 1);
        }
        return key;
    }

    /** Applies the move to a tick's topology, or with {@code back} all ones takes it back. Removals come first. */
    private void switchTo(int tick, long back) {
        for (int i = 0; i < movedCount; i++) {
            if (Bits.has(difference[i] & ~(committed[moved[i]] ^ back), tick)) {
                topologies[tick].unlink(window.from[moved[i]], window.to[moved[i]]);
            }
        }
        for (int i = 0; i < movedCount; i++) {
            if (Bits.has(difference[i] & (committed[moved[i]] ^ back), tick)) {
                add(moved[i], tick);
            }
        }
    }

    private void add(int link, int tick) {
        topologies[tick].link(window.from[link], window.to[link], window.pass[link].lengthMm(frame[tick]));
    }
}
