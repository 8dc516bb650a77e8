package org.crosslink.internal.search.rolling;

import java.util.Map;
import java.util.function.IntPredicate;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.run.Journal;
import org.crosslink.internal.run.Run;
import org.crosslink.internal.run.Stop;
import org.crosslink.internal.search.Method;
import org.crosslink.internal.search.Tuning;

/**
 * The search for large networks; docs/large-networks.md describes it. Behind a time limit it hurries. Interrupted, it
 * saves its work and gives a plan for the steps that it has reached.
 */
public record RollingMethod(Tuning tuning, Backbone backbone, Journal journal) implements Method {
    public static final String NAME = "rolling";

    /** Its name when the cross links are those of {@link Backbone#plusGrid}. */
    public static final String GRID_NAME = "grid";

    /** The share of a time limit by which the search should be through the horizon, and its allowance for starting. */
    private static final double LAST_STEP = 0.6;

    private static final double FIRST_STEP = 0.15;

    @Override
    public String name() {
        return backbone.isFixed() ? GRID_NAME : NAME;
    }

    @Override
    public Map<String, Object> options() {
        return tuning.options();
    }

    @Override
    public boolean streams() {
        return true;
    }

    @Override
    public Outcome search(Scenario scenario, Run run) {
        History history = new History();
        journal.open(Fingerprint.of(scenario, this, run.seed()), history::read);
        Stop stop = run.stop();
        RingPlan ring = backbone.isFixed()
                ? null
                : RingPlan.of(scenario, run, tuning, schedule(scenario, stop, FIRST_STEP), stop::isInterrupted);
        double afterRing = Math.min(LAST_STEP, FIRST_STEP + stop.shareSpent());
        IntPredicate isLate = schedule(scenario, stop, ring == null ? FIRST_STEP : afterRing);
        Rolling rolling = new Rolling(scenario, run, backbone, tuning, history);
        boolean interrupted = false;
        while (!interrupted && rolling.isWorthGoingOn(ring)) {
            rolling.advance(Rolling.PHASE, isLate);
            boolean begun = rolling.stepsDone() > 0;
            // Work done in a hurry is not what an unbroken run would have done, so it is not saved.
            boolean worthSaving = begun && !stop.wasBehind();
            interrupted = begun && !rolling.isDone() && stop.isInterrupted();
            if (worthSaving && (interrupted || journal.isDue())) {
                journal.append(history.nextEntry());
            }
        }
        return rolling.outcomeOr(ring);
    }

    /** Given a step, says whether a search is behind, if its first step is due at a share of the time limit. */
    private static IntPredicate schedule(Scenario scenario, Stop stop, double firstStep) {
        double sharePerStep = (LAST_STEP - firstStep) / scenario.timeline().steps();
        return step -> stop.isBehind(firstStep + step * sharePerStep);
    }
}
