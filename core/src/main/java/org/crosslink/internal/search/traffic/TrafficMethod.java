package org.crosslink.internal.search.traffic;

import java.util.Map;
import java.util.Objects;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.run.Run;
import org.crosslink.internal.search.Ideals;
import org.crosslink.internal.search.Method;
import org.crosslink.internal.search.ProblemSize;
import org.crosslink.internal.search.Tuning;

/**
 * The search for a scenario with a demand; docs/traffic.md describes it. Behind a time limit it hurries. Interrupted, it
 * gives a plan for the steps that it has reached.
 */
public record TrafficMethod(Tuning tuning) implements Method {
    public static final String NAME = "traffic";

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
        double targets = Math.min(flows, network.nodes().size() - network.relays());
        double stepBytes = ProblemSize.of(scenario).pairsPerStep()
                        * (BYTES_PER_PAIR + Integer.BYTES * network.types().size())
                + Float.BYTES * Math.min(Flows.MOST_TABLE_ENTRIES, targets * network.relays());
        double minutes = Math.min(
                scenario.timeline().horizonSeconds() / 60.0, scenario.timeline().steps());
        return BASE_BYTES
                + BYTES_PER_FLOW * flows
                + Math.min(STEPS_HELD, scenario.timeline().steps()) * stepBytes
                + CONTACT_BYTES_PER_NODE_MINUTE * network.relays() * minutes;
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
        int steps = search.advance();
        return new Outcome(search.plan(steps), Ideals.bounds(scenario.withFirstSteps(steps), run));
    }
}
