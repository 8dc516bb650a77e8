package org.crosslink.internal.search.kernel;

import org.crosslink.internal.model.Transitions;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Scenario;

/** A scenario as all the decisions of one streaming search see it. */
public record StreamProblem(Scenario scenario, Tuning tuning, Backbone backbone, Ticks ticks, Sight sight) {
    public StreamProblem(Scenario scenario, Tuning tuning, Backbone backbone) {
        this(scenario, tuning, backbone, Ticks.forStreaming(scenario), new Sight(scenario));
    }

    public Network network() {
        return scenario.network();
    }

    /** The same problem if terminals could be turned at will. */
    public StreamProblem unrestrained() {
        return new StreamProblem(scenario.withTransitions(Transitions.INSTANT), new Tuning(tuning.effort(), Repointing.FREE), backbone, ticks, sight);
    }
}
