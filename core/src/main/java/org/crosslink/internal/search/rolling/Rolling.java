package org.crosslink.internal.search.rolling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;
import org.crosslink.internal.model.Contact;
import org.crosslink.internal.model.Link;
import org.crosslink.internal.model.Plan;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.objective.latency.StepBound;
import org.crosslink.internal.objective.latency.StepIdeal;
import org.crosslink.internal.run.Rng;
import org.crosslink.internal.run.Run;
import org.crosslink.internal.search.Method.Outcome;
import org.crosslink.internal.search.Tuning;
import org.crosslink.internal.search.Wear;
import org.crosslink.internal.search.kernel.Ticks;
import org.jspecify.annotations.Nullable;

/** Rolls through the horizon, with one decision in each tick. Only a few frames are ever in memory. */
public final class Rolling {
    static final String PHASE = "Rolling search";

    private static final int MOST_TICKS_PER_FRAME = 2;

    // A transition spans up to the usual number of ticks. It may span more, up to the bits of an int, where the frames
    // would else grow longer than this and outlast the passes over a station.
    private static final int USUAL_REACH = 4;
    private static final int LONGEST_REACH = 29;
    private static final long LONG_FRAME_MILLIS = 120_000;

    private static final int PASSES = 8;

    /** The opening decision has no earlier links to start from. */
    private static final int OPENING_PASSES_FACTOR = 3;

    private final Scenario scenario;
    private final Run run;
    private final Backbone backbone;
    private final Wear wear;
    private final int passes;
    private final Ticks ticks;
    private final History history;
    private final FrameSupply frames;
    private int frame;

    /** Goes on from a history, which may be empty. */
    Rolling(Scenario scenario, Run run, Backbone backbone, Tuning tuning, History history) {
        this.scenario = scenario;
        this.run = run;
        this.backbone = backbone;
        this.history = history;
        wear = tuning.wear();
        passes = (int) Math.ceil(PASSES * tuning.effort());
        ticks = ticks(scenario);
        while (ticks.firstStep(frame) < history.bounds.size()) {
            frame++;
        }
        int framesPerBatch =
                Footprint.of(scenario, wear).framesPerBatch(run.team().size());
        frames = new FrameSupply(scenario, ticks, backbone, run.team(), framesPerBatch, frame);
    }

    static Ticks ticks(Scenario scenario) {
        long[] transitionMillis = scenario.transitions().millisByType(scenario.network());
        long longFrames = Arrays.stream(transitionMillis).max().orElse(0)
                / Math.max(LONG_FRAME_MILLIS, scenario.timeline().stepMillis());
        int reach = (int) Math.min(LONGEST_REACH, Math.max(USUAL_REACH, longFrames + 2));
        return Ticks.of(scenario.timeline(), transitionMillis, 0, MOST_TICKS_PER_FRAME, reach);
    }

    /**
     * A plan for another search to start from. It covers the horizon even if the run is stopped.
     *
     * @param shareOfTime the share of the run's time limit after which it hurries
     */
    public static Plan firstPlan(Scenario scenario, Run run, Wear wear, double shareOfTime) {
        Tuning tuning = new Tuning(1, wear);
        IntPredicate isLate = step -> run.stop().isPast(shareOfTime);
        RingPlan ring = RingPlan.of(scenario, run, tuning, isLate, () -> false);
        Rolling rolling = new Rolling(scenario, run, Backbone.FREE, tuning, new History());
        while (rolling.isWorthGoingOn(ring)) {
            rolling.advance(PHASE, isLate);
        }
        return rolling.outcomeOr(ring).plan();
    }

    boolean isWorthGoingOn(@Nullable RingPlan rival) {
        return !isDone() && (rival == null || !rival.hasBeaten(this));
    }

    /** The better of this search's plan and its rival's. */
    Outcome outcomeOr(@Nullable RingPlan rival) {
        return rival == null ? outcome() : rival.orBetter(outcome());
    }

    int stepsDone() {
        return history.bounds.size();
    }

    boolean isDone() {
        return frame == ticks.frames();
    }

    /**
     * Plans the frames that are ready, if any, and makes the next ones meanwhile.
     *
     * @param isLate given a step, says whether to hurry
     */
    void advance(String phase, IntPredicate isLate) {
        frames.extendWhile(() -> {
            while (!isDone() && Lookahead.lastFrame(ticks, frame, wear.minContactMillis()) < frames.end()) {
                int step = ticks.firstStep(frame);
                planFrame(() -> isLate.test(step));
            }
        });
        run.progress().report(phase, stepsDone(), scenario.timeline().steps());
    }

    private void planFrame(BooleanSupplier isLate) {
        int firstTick = frame * ticks.perFrame();
        if (frame == 0) {
            carryOut(0, decide(0, true, wear, OPENING_PASSES_FACTOR * passes, isLate));
        }
        int fewest = Integer.MAX_VALUE;
        for (int tick = firstTick; ticks.frame(tick) == frame; tick++) {
            Mesh mesh = decide(tick, false, wear, passes, isLate);
            carryOut(tick, mesh);
            fewest = Math.min(fewest, mesh.disconnected());
        }
        List<StepIdeal> ideals = frames.get(frame).ideals;
        // A grid chooses to do with less, and a frame of several steps leaves out links that each could use.
        boolean isKnown = !backbone.isFixed() && ideals.size() == 1;
        if (isKnown && fewest > ideals.get(0).criteria().disconnected()) {
            // Those that are lost even if the terminals need no time are lost for want of terminals.
            fewest = Math.min(
                    fewest, decide(firstTick, true, Wear.NONE, 1, isLate).disconnected());
        }
        for (StepIdeal ideal : ideals) {
            int inIdeal = (int) ideal.criteria().disconnected();
            history.bounds.add(new StepBound(ideal, ideal.floor(), false, isKnown ? fewest : inIdeal));
        }
        frames.forget(frame++);
    }

    /** An opening decision starts from no links. */
    private Mesh decide(int tick, boolean opening, Wear wearNow, int passesNow, BooleanSupplier isLate) {
        Lookahead window = new Lookahead(scenario, ticks, tick, opening, wearNow.minContactMillis(), frames::get);
        Mesh mesh = new Mesh(scenario, window, opening ? List.of() : history.live, wearNow.acquisitionCost());
        Rng rng = new Rng(Rng.derive(run.seed(), opening ? -1 : tick));
        for (int layer = window.firstOpenLayer; layer < window.layers; layer++) {
            new Decision(scenario, mesh, layer, backbone, rng).make(passesNow, isLate);
        }
        return mesh;
    }

    private void carryOut(int tick, Mesh mesh) {
        for (int earlier = 0; earlier < history.live.size(); earlier++) {
            if (!mesh.keeps(earlier)) {
                end(history.live.get(earlier), ticks.startMillis(tick), history.contacts);
            }
        }
        history.live = mesh.live();
    }

    /** A link that never came up leaves no contact; nor does one that an early end of the horizon cuts too short. */
    private void end(LiveLink link, long millis, List<Contact> contacts) {
        if (wear.allows(link.startMillis(), millis)) {
            contacts.add(Link.contact(link.key(), link.startMillis(), millis));
        }
    }

    /** The plan for the steps that are done. */
    Outcome outcome() {
        List<Contact> contacts = new ArrayList<>(history.contacts);
        history.live.forEach(link -> end(link, ticks.startMillis(frame * ticks.perFrame()), contacts));
        return new Outcome(new Plan(contacts), List.copyOf(history.bounds));
    }
}
