package org.crosslink.internal.search.anneal;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import org.crosslink.internal.objective.latency.Revision;
import org.crosslink.internal.objective.latency.Scorer;
import org.crosslink.internal.run.Rng;
import org.crosslink.internal.search.kernel.Ticks;

/**
 * Prices a window's uncommitted changes, by rescoring only the ticks that they touch.
 *
 * <p>A tick costs its score above its step's bound, which is never negative. So a move is given what its ticks cost
 * now, pays for them as their new scores are approached from below, and is rejected as soon as it runs out. All ticks
 * go through one stage of a {@link Revision} before any takes the next, so few moves that fail have their cuts counted.
 */
final class Pricer {
    /** Keeps rounding from rejecting a move early that costs exactly what it may. */
    private static final double ROUNDING = 1e-12;

    /** A thread's memory, which outlives its windows. */
    static final class Scratch {
        private final Revision[] revisions = new Revision[Long.SIZE];
        private final ScoreCache cache = new ScoreCache();

        Scratch(Problem problem) {
            Scorer scorer = new Scorer(problem.scenario().weights());
            Arrays.setAll(revisions, tick -> new Revision(problem.scenario().network(), scorer));
        }
    }

    private final Window window;
    private final NetChange change;
    private final Revision[] revisions;
    private final ScoreCache cache;
    private final double contactCost;
    private final double acquisitionCost;

    private Softening softening = Softening.NONE;
    private long searches;

    // By tick.
    private final int[] frame = new int[Long.SIZE];
    private final double[] frames = new double[Long.SIZE];
    private final double[] bound = new double[Long.SIZE];
    private final double[] score = new double[Long.SIZE];
    private final double[] cost = new double[Long.SIZE];
    private final long[] hash = new long[Long.SIZE];

    // Likewise, after the move that is being priced. The score is a lower bound until it is known.
    private final double[] newScore = new double[Long.SIZE];
    private final double[] newCost = new double[Long.SIZE];
    private final long[] newHash = new long[Long.SIZE];

    // The ticks whose revisions have the move on trial, and those whose new scores are known.
    private long staged;
    private long known;

    /** What the move has left, if no tick turns out worse than is known of it. */
    private double funds;

    /** Scores a window that has no uncommitted changes. */
    Pricer(Problem problem, Window window, Scratch scratch) {
        this.window = window;
        change = new NetChange(window);
        contactCost = problem.contactCost();
        acquisitionCost = problem.acquisitionCost();
        revisions = scratch.revisions;
        cache = scratch.cache;
        cache.clear();
        Ticks ticks = problem.ticks();
        for (long rest = window.editable; rest != 0; rest &= rest - 1) {
            int tick = Bits.first(rest);
            int global = window.firstTick + tick;
            frame[tick] = ticks.frame(global);
            frames[tick] = (ticks.startMillis(global + 1) - ticks.startMillis(global)) / (double) ticks.frameMillis();
            bound[tick] = problem.optima().bound(problem.step(global)).lowerBound();
            hash[tick] = Rng.derive(-1, frame[tick]);
            revisions[tick].charge(problem.penalty(problem.step(global)));
            problem.passes().reset(revisions[tick].edit(), frame[tick]);
        }
        for (int link = 0; link < window.links; link++) {
            for (long rest = window.up[link] & window.editable; rest != 0; rest &= rest - 1) {
                int tick = Bits.first(rest);
                revisions[tick].edit().link(window.from[link], window.to[link], lengthMm(link, tick));
                hash[tick] ^= change.hashOf(link);
            }
        }
        for (long rest = window.editable; rest != 0; rest &= rest - 1) {
            setScore(Bits.first(rest), revisions[Bits.first(rest)].measure());
        }
    }

    private long lengthMm(int link, int tick) {
        return window.pass[link].lengthMm(frame[tick]);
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

    /** Without any penalty. */
    double score(int tick) {
        return score[tick] - revisions[tick].penalty();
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
        for (int link = 0; link < window.links; link++) {
            long up = window.up[link];
            total += contactCost * Long.bitCount(Bits.starts(up) & startTicks)
                    + acquisitionCost * window.acquiring(link, up, startTicks);
        }
        return total;
    }

    /** The number of topologies scored so far, with routes and cuts as a half each. */
    double scorings() {
        return (double) searches / 2;
    }

    /** How much a link would shorten the route of one of its ends in a tick; negative if it would not. */
    long shortcutMm(int link, int tick) {
        return revisions[tick].shortcutMm(window.from[link], window.to[link], lengthMm(link, tick));
    }

    /**
     * Commits the window's changes if they raise its cost by at most {@code allowance}, and else undoes them.
     *
     * @param contactSurcharge charged for each contact more, and paid back for each fewer, beside its true cost
     * @param acquisitions what the change's acquisitions cost
     */
    boolean settle(double allowance, double contactSurcharge, ToDoubleFunction<NetChange> acquisitions) {
        change.read();
        staged = 0;
        known = 0;
        if (!isAffordable(allowance
                - (contactCost + contactSurcharge) * change.newContacts
                - acquisitions.applyAsDouble(change))) {
            for (long rest = staged; rest != 0; rest &= rest - 1) {
                revisions[Bits.first(rest)].discard();
            }
            change.undo();
            return false;
        }
        for (long rest = change.ticks; rest != 0; rest &= rest - 1) {
            int tick = Bits.first(rest);
            onTrial(tick).commit();
            hash[tick] = newHash[tick];
            setScore(tick, newScore[tick]);
        }
        change.commit();
        return true;
    }

    private boolean isAffordable(double allowance) {
        funds = allowance;
        for (long rest = change.ticks; rest != 0; rest &= rest - 1) {
            int tick = Bits.first(rest);
            newScore[tick] = bound[tick];
            newCost[tick] = 0;
            funds += cost[tick] + ROUNDING * (1 + score[tick]);
        }
        // A move that cuts a satellite off usually fails in the first tick that loses a link.
        long first = Long.lowestOneBit(change.thinned);
        if (!glance(first)
                || !route(first)
                || !glance(change.ticks & ~first)
                || !route(change.thinned & ~first)
                || !route(change.ticks & ~change.thinned)
                || !finish(change.ticks)) {
            return false;
        }
        double left = allowance;
        for (long rest = change.ticks; rest != 0; rest &= rest - 1) {
            left -= newCost[Bits.first(rest)] - cost[Bits.first(rest)];
        }
        return left >= 0;
    }

    /** Like the next two, it takes some ticks through a stage, and says whether the funds last. */
    private boolean glance(long ticks) {
        for (long rest = ticks; rest != 0 && funds >= 0; rest &= rest - 1) {
            int tick = Bits.first(rest);
            long key = hash[tick] ^ change.hashAt(tick);
            newHash[tick] = key;
            if (key == hash[tick] || cache.knows(key)) {
                known |= 1L << tick;
                pay(tick, key == hash[tick] ? score[tick] : cache.leastScore(key));
            } else {
                payAtLeast(tick, cache.leastScore(key));
                if (funds >= 0) {
                    payAtLeast(tick, onTrial(tick).glance());
                }
            }
        }
        return funds >= 0;
    }

    private boolean route(long ticks) {
        for (long rest = ticks & ~known; rest != 0 && funds >= 0; rest &= rest - 1) {
            int tick = Bits.first(rest);
            searches++;
            payAtLeast(tick, revisions[tick].route());
            cache.put(newHash[tick], newScore[tick], false);
        }
        return funds >= 0;
    }

    private boolean finish(long ticks) {
        for (long rest = ticks & ~known; rest != 0 && funds >= 0; rest &= rest - 1) {
            int tick = Bits.first(rest);
            searches++;
            pay(tick, revisions[tick].finish());
            cache.put(newHash[tick], newScore[tick], true);
        }
        return funds >= 0;
    }

    private void payAtLeast(int tick, double leastScore) {
        if (leastScore > newScore[tick]) {
            pay(tick, leastScore);
        }
    }

    private void pay(int tick, double value) {
        double now = costOf(tick, value);
        funds -= now - newCost[tick];
        newScore[tick] = value;
        newCost[tick] = now;
    }

    private Revision onTrial(int tick) {
        if (!Bits.has(staged, tick)) {
            staged |= 1L << tick;
            change.stage(revisions[tick], tick, frame[tick]);
        }
        return revisions[tick];
    }
}
