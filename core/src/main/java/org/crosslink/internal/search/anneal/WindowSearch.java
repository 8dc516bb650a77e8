package org.crosslink.internal.search.anneal;

import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.ToDoubleFunction;
import org.crosslink.internal.run.Rng;
import org.crosslink.internal.search.kernel.Audit;
import org.jspecify.annotations.Nullable;

/** One thread's stay in one window. */
final class WindowSearch {
    private static final int MOVES_BETWEEN_STOP_CHECKS = 1024;

    final Pricer pricer;
    private final Window window;
    private final Editor editor;
    private final Problem problem;
    private @Nullable ContactMoves moves;
    private final Rng rng;
    private final Quotas.Quota quota;
    private final ToDoubleFunction<NetChange> acquisitions;

    /** By type, the contacts more that the move on trial makes, of those that acquire. */
    private final int[] acquiring;

    private boolean isWarm;

    WindowSearch(Problem problem, Window window, Pricer.Scratch scratch, Quotas.Quota quota, long seed) {
        this.quota = quota;
        acquiring = new int[quota.left().length];
        acquisitions = problem.repointing().restrains(problem.scenario()) ? this::acquisitionsCost : change -> 0;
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
     * Metropolis moves at one temperature.
     *
     * @param workPerTick in moves; scoring a topology counts as moves in proportion to its size
     */
    void walk(Temperature temperature, double workPerTick, BooleanSupplier mustStop) {
        if (moves == null) {
            moves = new ContactMoves(problem, window, pricer, editor, rng);
        }
        pricer.soften(temperature.softening());
        isWarm = temperature.scale() > problem.contactCost();
        double movesPerScoring = problem.movesPerScoring();
        double end = workPerTick * Long.bitCount(window.editable) + movesPerScoring * pricer.scorings();
        for (long move = 0; (double) move + movesPerScoring * pricer.scorings() < end; move++) {
            if (move % MOVES_BETWEEN_STOP_CHECKS == 0 && mustStop.getAsBoolean()) {
                return;
            }
            if (moves.propose(temperature.fewerContacts())) {
                settle(moves.name, temperature.scale() * Chance.exponential(rng), temperature.contactSurcharge());
            } else {
                window.undo();
                audit("undo");
            }
        }
    }

    /** Drops the contacts that earn nothing. One that runs out of the window loses its idle end, and is seen again. */
    void prune() {
        for (int link = 0; link < window.links; link++) {
            for (long rest = window.up[link] & window.editable; rest != 0; rest ^= Bits.firstRun(rest)) {
                if (editor.trim(link, Bits.firstRun(rest))) {
                    settle("prune", 0, 0);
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
                    settle("hold on", 0, 0);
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
                    settle("lengthen", 0, 0);
                }
            }
        }
    }

    private void settle(String move, double allowance, double contactSurcharge) {
        if (!editor.leavesTimeToSlew()) {
            window.undo();
            return;
        }
        boolean made = pricer.settle(allowance, contactSurcharge, acquisitions);
        for (int type = 0; made && type < acquiring.length; type++) {
            quota.left()[type] -= acquiring[type];
        }
        audit(made ? move : "undo");
    }

    /** A warm walk loses satellites by chance, so it may not overdraw to win them back. */
    private double acquisitionsCost(NetChange change) {
        change.countAcquiring(acquiring);
        double cost = 0;
        for (int type = 0; type < acquiring.length; type++) {
            double overdrawn = Math.max(0, acquiring[type] - Math.max(0, quota.left()[type]));
            cost += acquiring[type] * (problem.acquisitionCost() + (isWarm ? quota.surcharge()[type] : 0));
            cost += overdrawn == 0 ? 0 : isWarm ? Double.POSITIVE_INFINITY : overdrawn * problem.overdraftCost();
        }
        return cost;
    }

    private void audit(String move) {
        for (long rest = Audit.NONE.equals(problem.audit()) ? 0 : window.editable; rest != 0; rest &= rest - 1) {
            Draft draft = new Draft(problem.ticks(), problem.passes());
            window.writeTo(draft);
            long millis = problem.ticks().startMillis(window.firstTick + Bits.first(rest));
            problem.audit().claim(move, draft.toPlan(), millis, Map.of("score", pricer.score(Bits.first(rest))));
        }
    }
}
