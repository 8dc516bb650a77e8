package org.crosslink.internal.search.anneal;

import java.util.function.BooleanSupplier;
import org.crosslink.internal.run.Rng;

/** One thread's stay in one window. */
final class Visit {
    private static final int MOVES_BETWEEN_STOP_CHECKS = 1024;

    final Pricer pricer;
    private final Window window;
    private final Editor editor;
    private final Moves moves;
    private final Rng rng = new Rng();
    private final double movesPerScoring;

    Visit(Problem problem, Window window, Pricer.Scratch scratch, long seed) {
        this.window = window;
        rng.reseed(seed);
        pricer = new Pricer(problem, window, scratch);
        editor = new Editor(window, rng);
        moves = new Moves(problem, window, pricer, editor, rng);
        movesPerScoring = problem.movesPerScoring();
    }

    /** The true cost of the window. */
    double cost() {
        return pricer.total(-1);
    }

    /**
     * Metropolis moves at one heat.
     *
     * @param workPerTick in moves; scoring a topology counts as moves in proportion to its size
     */
    void walk(Heat heat, double workPerTick, BooleanSupplier mustStop) {
        pricer.soften(heat.softening());
        double end = workPerTick * Long.bitCount(window.editable) + movesPerScoring * (double) pricer.scorings();
        for (long move = 0; (double) move + movesPerScoring * (double) pricer.scorings() < end; move++) {
            if (move % MOVES_BETWEEN_STOP_CHECKS == 0 && mustStop.getAsBoolean()) {
                return;
            }
            if (moves.propose(heat.thrifty())) {
                pricer.settle(heat.temperature() * Chance.exponential(rng));
            } else {
                window.undo();
            }
        }
    }

    /** Drops the contacts that earn nothing. One that runs out of the window loses its idle end, and is seen again. */
    void prune() {
        for (int link = 0; link < window.links; link++) {
            for (long rest = window.up[link] & window.editable; rest != 0; rest ^= Bits.firstRun(rest)) {
                if (editor.trim(link, Bits.firstRun(rest))) {
                    pricer.settle(0);
                }
            }
        }
    }

    /** Lets contacts last for as long as their terminals are free, which joins some of them. */
    void lengthen() {
        for (int link = 0; link < window.links; link++) {
            for (long rest = window.up[link] == 0 ? 0 : editor.room(link); rest != 0; rest ^= Bits.firstRun(rest)) {
                long run = Bits.firstRun(rest);
                if (Bits.touch(run, window.up[link]) && editor.grow(link, run)) {
                    pricer.settle(0);
                }
            }
        }
    }
}
