package org.crosslink.internal.search.genetic;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.crosslink.internal.bound.StepOptima;
import org.crosslink.internal.model.Plan;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.objective.latency.StepLinks;
import org.crosslink.internal.run.Run;
import org.crosslink.internal.search.Method;

/**
 * The method of Hughes, Webb, Ventullo and Wilkins, "Optimizing Network Topologies" (IPAM RIPS report for The Aerospace
 * Corporation, 2008). It switches the whole network at once, from one step's configuration to another's.
 */
public record GeneticMethod(GeneticOptions parameters) implements Method {
    public static final String NAME = "genetic";

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public Map<String, Object> options() {
        Map<String, Object> options = new LinkedHashMap<>();
        options.put("c1", parameters.attempts());
        options.put("c2", parameters.kept());
        options.put("c3", parameters.intersected());
        options.put("c4", parameters.watched());
        options.put("c5", parameters.patience());
        return options;
    }

    @Override
    public Outcome search(Scenario scenario, Run run) {
        int steps = scenario.timeline().steps();
        GeneticSearch search = new GeneticSearch(scenario, parameters, run);
        List<List<Configuration>> candidates = new ArrayList<>();
        List<Configuration> previous = List.of();
        for (int step = 0; step < steps; step++) {
            previous = search.search(step, new StepLinks(scenario, step), previous);
            candidates.add(previous);
            run.progress().report("Genetic search", step + 1, steps);
        }
        Plan plan = new PathOverTime(scenario, run).shortest(candidates);
        return new Outcome(plan, StepOptima.idealBounds(scenario, run));
    }
}
