package org.crosslink.internal.failure;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.crosslink.internal.model.Plan;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.run.Run;
import org.crosslink.internal.score.StepBound;
import org.crosslink.internal.search.Method;
import org.crosslink.internal.search.Planner;
import org.crosslink.internal.search.auto.BySize;

/**
 * Keeps an earlier plan until a step, and has any method plan the rest.
 *
 * @param earlier as {@link Joint} takes it
 */
public record Replanning(Method method, Plan earlier, int fromStep) implements Method {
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
        Joint joint = new Joint(scenario, earlier, fromStep);
        Scenario remainder = joint.remainder();
        Outcome later =
                method.search(method.streams() ? remainder : Planner.withVisibilityInMemory(remainder, run), run);
        // Where links were hidden, the method's bounds are not those of the whole problem.
        int opening = Math.min(joint.openingSteps(), later.bounds().size());
        List<StepBound> bounds = new ArrayList<>();
        if (fromStep + opening > 0) {
            bounds.addAll(BySize.bounds(scenario.withFirstSteps(fromStep + opening), run));
        }
        bounds.addAll(later.bounds().subList(opening, later.bounds().size()));
        return new Outcome(joint.join(later.plan()), bounds);
    }
}
