package org.crosslink.internal.search.anneal;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;
import org.crosslink.internal.run.Run;

/** The phases of the search: descend, seek lasting contacts, cool, restart window by window, and tidy. */
final class Annealing {
    private static final double DESCENT_SHARE = 0.02;
    private static final double BOLD_RESTART_SHARE = 0.45;
    private static final double TIDYING_SHARE = 0.015;

    /** The lasting course comes on top of the budget, where more than this share of the ticks have a large loss. */
    private static final double MANY_OUTAGES = 0.05;

    private static final double LASTING_SHARE = 0.35;

    private static final int LASTING_SWEEPS = 40;
    private static final int COOLING_SWEEPS = 150;
    private static final int LEAST_COOLING_SWEEPS = 20;
    private static final int RESTART_SWEEPS = 8;
    private static final int RESTART_STAGES = 20;
    private static final int TIDYING_SWEEPS = 4;

    // The moves that quick tidying may make in all, and the fewest for each tick that are worth making.
    private static final double QUICK_TIDYING_WORK = 50_000;
    private static final double LEAST_TIDYING_WORK = 50;

    // Windows get work as these powers of their cost.
    private static final double FOCUS = 0.3;
    private static final double RESTART_FOCUS = 0.5;

    /** The moves for each tick that a stopped search still makes, so that it does not end hot. */
    private static final double QUENCH_WORK = 150;

    // The shares of a time limit by which annealing and tidying end. The rest is for writing the results.
    private static final double ANNEALED_BY = 0.8;
    private static final double TIDIED_BY = 0.92;

    private final Problem problem;
    private final Run run;
    private final Budget budget;
    private final Sweeper sweeper;
    private final Cooling cooling;
    private final BooleanSupplier mustStop;

    Annealing(Problem problem, Run run, double effort) {
        this.problem = problem;
        this.run = run;
        budget = Budget.of(problem, effort);
        sweeper = new Sweeper(problem, run);
        cooling = new Cooling(problem);
        mustStop = () -> run.stop().isPast(ANNEALED_BY);
    }

    /** Returns a draft that costs no more than the one given, which it changes. */
    Draft improve(Draft given) {
        takeBetterOptima(given);
        descend(given, 2 * DESCENT_SHARE * budget.workPerTick(), mustStop);
        Draft first = orLastingContacts(given);
        double firstCost = sweeper.measure(first);
        double restartShare = BOLD_RESTART_SHARE * budget.meltDepth() * budget.meltDepth();
        Draft best = first;
        if (!mustStop.getAsBoolean()) {
            Draft cooled = first.copy();
            cool(cooled, 1 - restartShare);
            descend(cooled, Math.min(DESCENT_SHARE * budget.workPerTick(), QUENCH_WORK), () -> false);
            best = sweeper.measure(cooled) <= firstCost ? cooled : first;
        }
        takeBetterOptima(best);
        restart(best, restartShare);
        descend(best, DESCENT_SHARE * budget.workPerTick(), mustStop);
        return best;
    }

    /** Where outages are many, takes a copy through the lasting course, and returns it if it is the better. */
    private Draft orLastingContacts(Draft draft) {
        double cost = sweeper.measure(draft);
        if (Problem.hasIndependentSteps(problem.scenario(), problem.repointing())
                || Ceilings.shareOfLargeLosses(sweeper.excess(), problem.scales()) < MANY_OUTAGES) {
            return draft;
        }
        Draft copy = draft.copy();
        double started = run.stop().shareSpent();
        BooleanSupplier isLate = () -> run.stop().isPast(started + (ANNEALED_BY - started) * LASTING_SHARE);
        for (int sweep = 0; sweep < LASTING_SWEEPS; sweep++) {
            Temperature temperature = cooling.lasting(sweep / (LASTING_SWEEPS - 1.0));
            walk(copy, tick -> true, temperature, LASTING_SHARE * budget.workPerTick() / LASTING_SWEEPS, isLate);
            run.progress().report("Lasting contacts", sweep + 1, LASTING_SWEEPS);
        }
        descend(copy, DESCENT_SHARE * budget.workPerTick(), mustStop);
        return sweeper.measure(copy) < cost ? copy : draft;
    }

    /** Measures a draft. Where steps are independent, it also takes each step's optimum unless the draft does better. */
    private void takeBetterOptima(Draft draft) {
        sweeper.measure(draft);
        if (problem.isSolvedByOptima()) {
            double[] excess = sweeper.excess();
            draft.adopt(problem.optimal(), tick -> problem.optimalExcess(tick) < excess[tick]);
            sweeper.measure(draft);
        }
    }

    /** Two sweeps, so that the margins of the first have their turn. */
    private void descend(Draft draft, double workPerTick, BooleanSupplier stop) {
        for (int sweep = 0; sweep < 2; sweep++) {
            walk(draft, tick -> true, cooling.cold(), workPerTick / 2, stop);
        }
    }

    /**
     * The plain course. A sweep that heats few ticks gets less work, though more for each. Behind a time limit it skips
     * sweeps, so that it still ends cold.
     */
    private void cool(Draft draft, double share) {
        Ceilings ceilings = new Ceilings(sweeper.excess(), problem.scales(), budget.meltDepth());
        double[] level = new double[Math.max(LEAST_COOLING_SWEEPS, budget.sweeps(share, COOLING_SWEEPS))];
        Arrays.setAll(level, sweep -> cooling.level(sweep / (level.length - 1.0), ceilings));
        double[] weight = Arrays.stream(level)
                .map(one -> Math.sqrt(ceilings.shareAllowing(one)))
                .toArray();
        double total = Arrays.stream(weight).sum();
        double started = run.stop().shareSpent();
        double done = 0;
        for (int sweep = 0; sweep < level.length; sweep++) {
            double now = level[sweep];
            done += weight[sweep] / total;
            if (weight[sweep] > 0 && !run.stop().isPast(started + (ANNEALED_BY - started) * share * done)) {
                double work = share * budget.workPerTick() / total / weight[sweep];
                walk(draft, tick -> ceilings.allows(tick, now), cooling.plain(now), work, mustStop);
            }
            report(share * done);
        }
    }

    private void walk(
            Draft draft, IntPredicate wanted, Temperature temperature, double workPerTick, BooleanSupplier stop) {
        sweeper.sweep(draft, wanted, FOCUS, (search, part) -> {
            search.walk(temperature, part * workPerTick, stop);
            return true;
        });
    }

    /** Takes each window through the soft course alone, and keeps the result only if it is no worse. */
    private void restart(Draft draft, double share) {
        int sweeps = budget.sweeps(share * problem.ticks().perFrame(), RESTART_SWEEPS);
        for (int sweep = 0; sweep < sweeps && !mustStop.getAsBoolean(); sweep++) {
            sweeper.sweep(draft, tick -> true, RESTART_FOCUS, (search, part) -> {
                double before = search.cost();
                double stageWork = part * share * budget.workPerTick() / sweeps / (RESTART_STAGES + 2);
                for (int stage = 0; stage < RESTART_STAGES; stage++) {
                    search.walk(cooling.soft(stage / (double) RESTART_STAGES), stageWork, mustStop);
                }
                search.walk(cooling.cold(), 2 * stageWork, mustStop);
                return search.cost() <= before;
            });
            report(1 - share * (sweeps - sweep - 1) / sweeps);
        }
    }

    private void report(double done) {
        run.progress().report("Annealing", Math.round(1000 * done), 1000);
    }

    /** Does with as few contacts as it can, at no loss of score. */
    void tidy(Draft draft) {
        tidy(draft, TIDYING_SWEEPS, TIDYING_SHARE * budget.workPerTick());
    }

    /** For a draft that took no annealing, where a long horizon's random moves would be most of the run's time. */
    void tidyQuickly(Draft draft, double effort) {
        double affordable = effort * QUICK_TIDYING_WORK / problem.ticks().count();
        tidy(
                draft,
                2,
                affordable < LEAST_TIDYING_WORK ? 0 : Math.min(affordable, TIDYING_SHARE * budget.workPerTick()));
    }

    private void tidy(Draft draft, int sweeps, double workPerTick) {
        BooleanSupplier isLate = () -> run.stop().isPast(TIDIED_BY);
        for (int sweep = 0; sweep < sweeps && !isLate.getAsBoolean(); sweep++) {
            Temperature temperature = cooling.tidying(Math.min(1, 2.0 * sweep / sweeps));
            sweeper.sweep(draft, tick -> true, 0, (search, part) -> {
                if (isLate.getAsBoolean()) {
                    return false;
                }
                if (workPerTick > 0) {
                    search.prune();
                    search.walk(temperature, workPerTick / sweeps, isLate);
                }
                search.holdOn();
                search.prune();
                search.lengthen();
                return true;
            });
        }
    }
}
