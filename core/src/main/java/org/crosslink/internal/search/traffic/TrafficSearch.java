package org.crosslink.internal.search.traffic;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import org.crosslink.internal.model.Contact;
import org.crosslink.internal.model.Demand;
import org.crosslink.internal.model.Link;
import org.crosslink.internal.model.Plan;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Timeline;
import org.crosslink.internal.run.Rng;
import org.crosslink.internal.run.Run;
import org.crosslink.internal.search.Tuning;
import org.crosslink.internal.search.Wear;
import org.crosslink.internal.search.kernel.Ticks;

/** Plans for a demand, one {@link Decision} at each tick. It holds only the few steps that a decision looks at. */
final class TrafficSearch {
    private static final int MOST_TICKS_PER_STEP = 2;
    private static final int MOST_TICKS_PER_TRANSITION = 3;
    /** How far lines of sight are followed. In low orbit, a link that lasts half an orbit lasts for good. */
    private static final int LOOK_SECONDS = 3000;

    private static final int MOST_STEPS_LOOKED = 100;
    /** A step gets a move for each flow, and these. */
    private static final int EXTRA_MOVES_PER_STEP = 100;
    // The opening starts from nothing, so it gets the moves of several steps; the more, the less follows it.
    private static final int MOST_OPENING_STEPS = 40;
    private static final int LEAST_OPENING_STEPS = 5;

    /** The rest of a time limit is left for the evaluation. */
    private static final double SHARE_OF_TIME_LIMIT = 0.6;

    private final Scenario scenario;
    private final Demand demand;
    private final Run run;
    private final Wear wear;
    private final double effort;
    private final Ticks ticks;
    private final Flows flows;
    private final int stepsToLook;
    private final TreeMap<Integer, Sky> skies = new TreeMap<>();
    private final List<Contact> contacts = new ArrayList<>();
    private List<Wire> live = List.of();

    TrafficSearch(Scenario scenario, Run run, Tuning tuning) {
        this.scenario = scenario;
        this.run = run;
        wear = tuning.wear();
        effort = tuning.effort();
        demand = Objects.requireNonNull(scenario.demand());
        Timeline timeline = scenario.timeline();
        long[] transitionMillis = scenario.transitions().millisByType(scenario.network());
        ticks = Ticks.of(timeline, transitionMillis, 0, MOST_TICKS_PER_STEP, MOST_TICKS_PER_TRANSITION);
        flows = Flows.of(scenario.network(), demand, run.seed());
        // A contact is carried from one decision to the next only if it is known to be in sight at both.
        long needed = (wear.minContactMillis() + 3 * ticks.frameMillis()) / timeline.stepMillis() + 2;
        long wanted = Math.min(MOST_STEPS_LOOKED, LOOK_SECONDS / timeline.stepSeconds());
        stepsToLook =
                (int) Math.min(timeline.steps(), Math.max(needed, wear.acquisitionCost() > 0 ? wanted : wanted / 4));
    }

    /** Decides tick after tick, and returns the number of steps that are planned: all, unless it is interrupted. */
    int advance() {
        double movesPerTick = effort * (flows.size + EXTRA_MOVES_PER_STEP) / ticks.perFrame();
        double openingTicks = Math.max(LEAST_OPENING_STEPS, MOST_OPENING_STEPS / ticks.frames()) * ticks.perFrame();
        double total = openingTicks + ticks.count();
        for (int stage = -1; stage < ticks.count(); stage++) {
            double done = openingTicks + stage + 1;
            decide(
                    stage,
                    Math.round(movesPerTick * (stage < 0 ? openingTicks : 1)),
                    SHARE_OF_TIME_LIMIT * done / total);
            run.progress().report("Planning", (long) done, (long) total);
            if (run.stop().isInterrupted()) {
                return ticks.firstStep(ticks.frame(Math.max(0, stage)) + 1);
            }
        }
        return scenario.timeline().steps();
    }

    /** The contacts of the first steps. One that their end would cut below the minimum is left out. */
    Plan plan(int steps) {
        long horizonMillis = steps * scenario.timeline().stepMillis();
        live.forEach(wire -> end(wire, Math.min(wire.endMillis, horizonMillis)));
        return new Plan(contacts);
    }

    /** Stage -1 is the opening, before time 0; the others are ticks. */
    private void decide(int stage, long moves, double shareOfTime) {
        boolean opening = stage < 0;
        Window window = new Window(scenario, ticks, Math.max(0, stage), opening, wear, this::skyAt);
        skies.headMap(window.skies.get(0).step).clear();
        List<Wire> earlier = live;
        Mesh mesh = new Mesh(
                scenario.network(),
                window,
                earlier.stream()
                        .filter(wire -> wire.endMillis > window.nowMillis)
                        .toList());
        Decision decision = new Decision(mesh, Rng.derive(run.seed(), stage));
        BooleanSupplier outOfTime = () -> run.stop().isPast(shareOfTime);
        boolean hurried = outOfTime.getAsBoolean();
        if (opening || hurried) {
            decision.patch(opening);
        }
        if (!hurried) {
            decision.improve(new Routing(mesh, flows, demand, run.team()), moves, run.team(), outOfTime);
        }
        live = mesh.contacts();
        for (Wire old : earlier) {
            Wire now = mesh.between(old.a, old.b);
            if (now == null || now.type != old.type || now.startMillis != old.startMillis) {
                end(old, Math.min(old.endMillis, window.nowMillis));
            }
        }
    }

    private void end(Wire wire, long millis) {
        if (wear.allows(wire.startMillis, millis)) {
            contacts.add(Link.contact(wire.key(), wire.startMillis, millis));
        }
    }

    private Sky skyAt(int step) {
        if (!skies.containsKey(step)) {
            Map.Entry<Integer, Sky> earlier = skies.lowerEntry(step);
            skies.put(step, new Sky(scenario, step, stepsToLook, earlier == null ? null : earlier.getValue()));
        }
        return Objects.requireNonNull(skies.get(step));
    }
}
