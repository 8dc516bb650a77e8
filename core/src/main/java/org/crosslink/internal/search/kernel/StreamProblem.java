package org.crosslink.internal.search.kernel;

import java.util.stream.IntStream;
import org.crosslink.internal.model.AcquisitionCaps;
import org.crosslink.internal.model.Family;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Transitions;

/** A scenario as all the decisions of one streaming search see it. */
public record StreamProblem(Scenario scenario, Tuning tuning, Backbone backbone, Ticks ticks, Sight sight) {
    public StreamProblem(Scenario scenario, Tuning tuning, Backbone backbone) {
        this(scenario, tuning, backbone, Ticks.forStreaming(scenario), new Sight(scenario));
    }

    public Network network() {
        return scenario.network();
    }

    public Repointing repointing() {
        return tuning.repointing();
    }

    /** Whether cross links are to be chosen, and have a cost or a cap. */
    public boolean isCalm() {
        return !backbone.isFixed() && crossTypes().anyMatch(type -> repointing().restrains(scenario, type));
    }

    /** The lowest cap on a cross type, in acquisitions for each terminal and hour. */
    public double crossCap() {
        return crossTypes()
                .mapToDouble(type ->
                        scenario.caps().perTerminalHour(network().types().get(type)))
                .min()
                .orElse(0);
    }

    private IntStream crossTypes() {
        return IntStream.range(0, network().types().size())
                .filter(type -> network().family(type) == Family.CROSS);
    }

    /** The same problem if terminals could be turned at will. */
    public StreamProblem unrestrained() {
        Scenario free = scenario.withTransitions(Transitions.INSTANT).withCaps(AcquisitionCaps.NONE);
        return new StreamProblem(free, new Tuning(tuning.effort(), Repointing.FREE), Backbone.NONE, ticks, sight);
    }
}
