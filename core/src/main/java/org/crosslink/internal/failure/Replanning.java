package org.crosslink.internal.failure;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.crosslink.internal.model.Data;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Plan;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.objective.delivery.Delivered;
import org.crosslink.internal.objective.latency.StepBound;
import org.crosslink.internal.rules.IdlePin;
import org.crosslink.internal.rules.Rules;
import org.crosslink.internal.run.Run;
import org.crosslink.internal.search.Method;
import org.crosslink.internal.search.Planner;
import org.crosslink.internal.search.auto.BySize;
import org.crosslink.internal.search.kernel.Merit;
import org.crosslink.internal.search.kernel.Repointing;

/**
 * Keeps an earlier plan until a step, and has any method plan the rest. If carrying on with the earlier plan is legal
 * and better, it does that instead.
 *
 * @param earlier as {@link Takeover} takes it
 * @param repointing that of the method, which carrying on must respect too
 */
public record Replanning(Method method, Plan earlier, int fromStep, Repointing repointing, Consumer<String> notices)
        implements Method {

    @Override
    public String name() {
        return method.name();
    }

    @Override
    public Map<String, Object> options() {
        Map<String, Object> options = new LinkedHashMap<>(method.options());
        options.put("replanned_from_step", fromStep);
        return options;
    }

    /** The past may be long, and is never searched. */
    @Override
    public boolean streams() {
        return true;
    }

    @Override
    public Outcome search(Scenario scenario, Run run) {
        Takeover takeover = new Takeover(scenario, earlier, fromStep);
        Scenario remainder = takeover.remainder();
        Scenario searched = method.streams() ? remainder : Planner.withVisibilityInMemory(remainder, run);
        Outcome later = method.search(searched, run);
        // Where links were hidden, the method's bounds are not those of the whole problem.
        int hidden = Math.min(takeover.stepsWithHiddenLinks(), later.bounds().size());
        List<StepBound> bounds = new ArrayList<>();
        if (fromStep + hidden > 0) {
            bounds.addAll(BySize.bounds(scenario.withFirstSteps(fromStep + hidden), run));
        }
        bounds.addAll(later.bounds().subList(hidden, later.bounds().size()));
        Plan joined = takeover.join(method.orBetter(Planner.checked(searched, later, run), later.bounds(), run)
                .plan());
        return new Outcome(orCarryOn(joined, scenario.withFirstSteps(bounds.size()), bounds, run), bounds);
    }

    private Plan orCarryOn(Plan joined, Scenario scenario, List<StepBound> bounds, Run run) {
        double takeoverSeconds = (double) scenario.timeline().secondsAt(fromStep);
        if (earlier.contacts().stream().allMatch(contact -> contact.endSeconds() <= takeoverSeconds)) {
            return joined;
        }
        Plan carriedOn = carriedOn(scenario.network(), takeoverSeconds, (double)
                scenario.timeline().horizonSeconds());
        // Its future may not be legal: the orbits may be newer than it is.
        if (!Rules.check(scenario, carriedOn).isEmpty()
                || idlePinSeconds(scenario, carriedOn) > idlePinSeconds(scenario, joined)
                || !merit(scenario, carriedOn, bounds, run).beats(merit(scenario, joined, bounds, run))) {
            return joined;
        }
        notices.accept("the search's plan is worse than carrying on, so the results are the existing plan, less what"
                + " the outages cut.");
        return carriedOn;
    }

    /** A whole evaluation of delivery would also prove its bound, which takes longest and plays no part here. */
    private Merit merit(Scenario scenario, Plan plan, List<StepBound> bounds, Run run) {
        return scenario.data().goal() == Data.Goal.DELIVERY
                ? Merit.of(Delivered.of(scenario, plan), scenario, plan, repointing)
                : Merit.of(Planner.evaluate(scenario, plan, bounds, run), repointing, method.seeksSurvival());
    }

    private static double idlePinSeconds(Scenario scenario, Plan plan) {
        return IdlePin.find(scenario, plan).stream()
                .mapToDouble(IdlePin::seconds)
                .sum();
    }

    /** The earlier plan within the horizon, less the contacts still to come that are too short. */
    private Plan carriedOn(Network network, double takeoverSeconds, double horizonSeconds) {
        return new Plan(earlier.within(horizonSeconds).contacts().stream()
                .filter(contact -> contact.startSeconds() < takeoverSeconds || repointing.allows(network, contact))
                .toList());
    }
}
