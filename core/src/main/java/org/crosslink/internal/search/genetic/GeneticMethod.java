package org.crosslink.internal.search.genetic;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.crosslink.internal.bound.StepOptima;
import org.crosslink.internal.model.Plan;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Transitions;
import org.crosslink.internal.objective.latency.StepLinks;
import org.crosslink.internal.rules.Turns;
import org.crosslink.internal.run.Run;
import org.crosslink.internal.search.Method;
import org.crosslink.internal.search.finish.Finish;
import org.crosslink.internal.search.kernel.Repointing;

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
        Plan plan = new PathOverTime(withLongestTurns(scenario), run).shortest(candidates);
        plan = scenario.tellsTerminalsApart() ? Finish.fitted(scenario, Repointing.FREE, plan) : plan;
        return new Outcome(plan, StepOptima.idealBounds(scenario, run));
    }

    /** The report knows one transition time. For real terminals that is the longest, and the contacts are fitted afterwards. */
    private static Scenario withLongestTurns(Scenario scenario) {
        if (!scenario.tellsTerminalsApart()) {
            return scenario;
        }
        Turns turns = new Turns(scenario);
        List<String> types = scenario.network().types();
        return scenario.withTransitions(new Transitions(
                0,
                IntStream.range(0, types.size()).boxed().collect(Collectors.toMap(types::get, turns::longestMillis))));
    }
}
