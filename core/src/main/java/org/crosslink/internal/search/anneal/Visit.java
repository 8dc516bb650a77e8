package org.crosslink.internal.search.anneal;

import java.util.function.BooleanSupplier;
import org.crosslink.internal.run.Rng;
import org.jspecify.annotations.Nullable;

/** One thread's stay in one window. */
final class Visit {
    private static final int MOVES_BETWEEN_STOP_CHECKS = 1024;

    final Pricer pricer;
    private final Window window;
    private final Editor editor;
    private final Problem problem;
    private @Nullable Moves moves;
    private final Rng rng;

    Visit(Problem problem, Window window, Pricer.Scratch scratch, long seed) {
        this.window = window;
        rng = new Rng(seed);
        pricer = new Pricer(problem, window, scratch);
        editor = new Editor(window, rng);
        this.problem = problem;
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
        if (moves == null) {
            moves = new Moves(problem, window, pricer, editor, rng);
        }
        pricer.soften(heat.softening());
        double movesPerScoring = problem.movesPerScoring();
        double end = workPerTick * Long.bitCount(window.editable) + movesPerScoring * pricer.scorings();
        for (long move = 0; (double) move + movesPerScoring * pricer.scorings() < end; move++) {
            if (move % MOVES_BETWEEN_STOP_CHECKS == 0 && mustStop.getAsBoolean()) {
                return;
            }
            if (moves.propose(heat.thrifty())) {
                pricer.settle(heat.temperature() * Chance.exponential(rng), heat.contactToll());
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
                    pricer.settle(0, 0);
                }
            }
        }
    }

    /** Tries each contact for the whole of the time beside it in which its link is down, in place of any others. */
    void holdOn() {
        for (int link = 0; link < window.links; link++) {
            long down = window.up[link] == 0 ? 0 : window.visible[link] & window.editable & ~window.up[link];
            for (long rest = down; rest != 0; rest ^= Bits.firstRun(rest)) {
                long run = Bits.firstRun(rest);
                if (Bits.touch(run, window.up[link]) && editor.force(link, run, Editor.NO_LINK, Editor.NO_LINK)) {
                    editor.regrow(false, Editor.NO_LINK);
                    pricer.settle(0, 0);
                } else {
                    window.undo();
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
                    pricer.settle(0, 0);
                }
            }
        }
    }
}
