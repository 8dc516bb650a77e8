package org.crosslink.internal.search.traffic;

import java.util.Map;
import java.util.Objects;
import org.crosslink.internal.bound.Ideals;
import org.crosslink.internal.bound.ProblemSize;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Plan;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.objective.traffic.TrafficFigures;
import org.crosslink.internal.run.Run;
import org.crosslink.internal.search.Method;
import org.crosslink.internal.search.Planner;
import org.crosslink.internal.search.Tuning;
import org.crosslink.internal.search.Wear;

/**
 * The search for a scenario with a demand; docs/traffic.md describes it. Behind a time limit it hurries. Interrupted, it
 * gives a plan for the steps that it has reached.
 */
public record TrafficMethod(Tuning tuning) implements Method {
    public static final String NAME = "traffic";

    /** Larger networks have routes to spare, and would take long to plan twice. */
    private static final int MOST_NODES_RETRIED = 400;
    /** An acquisition cost that no gain in phi repays. */
    private static final double LASTING_COST = 1000;
    /** A smaller difference in the demand served is rounding. */
    private static final double LEAST_GAIN = 1e-9;

    private static final double BASE_BYTES = 60e6;
    private static final double BYTES_PER_FLOW = 100;
    private static final int STEPS_HELD = 4;
    private static final double BYTES_PER_PAIR = 32;
    /** A terminal in a dense shell takes part in a new contact about every fourth minute. */
    private static final double CONTACT_BYTES_PER_NODE_MINUTE = 60;

    /** An estimate of the heap that the search and its results need. */
    public static double leastBytes(Scenario scenario) {
        Network network = scenario.network();
        int flows = Objects.requireNonNull(scenario.demand()).flows().size();
        double targets = Math.min(flows, network.nodes().size() - network.linkable());
        double stepBytes = ProblemSize.of(scenario).pairsPerStep()
                        * (BYTES_PER_PAIR + Integer.BYTES * network.types().size())
                + Float.BYTES * Math.min(Flows.MOST_TABLE_ENTRIES, targets * network.linkable());
        double minutes = Math.min(
                scenario.timeline().horizonSeconds() / 60.0, scenario.timeline().steps());
        return BASE_BYTES
                + BYTES_PER_FLOW * flows
                + Math.min(STEPS_HELD, scenario.timeline().steps()) * stepBytes
                + CONTACT_BYTES_PER_NODE_MINUTE * network.linkable() * minutes;
    }

    @Override
    public String name() {
        return NAME;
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
        TrafficSearch search = new TrafficSearch(scenario, run, tuning);
        Scenario covered = scenario.withFirstSteps(search.advance());
        Plan plan = search.plan(covered.timeline().steps());
        boolean mayRetry = scenario.network().linkable() <= MOST_NODES_RETRIED
                && tuning.wear().acquisitionCost() < LASTING_COST
                && !run.stop().isInterrupted();
        return new Outcome(mayRetry ? lastingIfItServesMore(scenario, plan, run) : plan, Ideals.bounds(covered, run));
    }

    /** With no terminal to spare, every change of links cuts traffic off, and a decision does not look that far. */
    private Plan lastingIfItServesMore(Scenario scenario, Plan plan, Run run) {
        TrafficFigures figures = Planner.traffic(scenario, plan, run).mean();
        if (figures.served() >= figures.servable()) {
            return plan;
        }
        Wear wear = new Wear(LASTING_COST, tuning.wear().minContactMillis());
        TrafficSearch search = new TrafficSearch(scenario, run, new Tuning(tuning.effort(), wear));
        int steps = search.advance();
        if (steps < scenario.timeline().steps()) {
            return plan;
        }
        Plan lasting = search.plan(steps);
        return Planner.traffic(scenario, lasting, run).mean().served() > figures.served() + LEAST_GAIN ? lasting : plan;
    }
}
