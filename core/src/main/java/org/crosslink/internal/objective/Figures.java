package org.crosslink.internal.objective;

import java.util.Optional;
import java.util.function.Function;
import org.crosslink.internal.objective.delivery.DeliveryEvaluation;
import org.crosslink.internal.objective.latency.LatencyEvaluation;
import org.crosslink.internal.objective.throughput.ThroughputEvaluation;
import org.crosslink.internal.objective.traffic.TrafficEvaluation;

/** What every {@link Objective} says of a plan. */
public interface Figures {
    /** How much the plan leaves out that the ideal does not, which comes before the score. 0 is best. */
    double shortfall();

    /** Lower is better. NaN if it is a mean over nothing. */
    double score();

    /** No plan scores less, or, where the score is a mean over what is served, none that serves the same. */
    double lowerBound();

    /** Likewise, at the scenario's own transition times. It is never below {@link #lowerBound}. */
    default double boundWithTransitions() {
        return lowerBound();
    }

    /** The share of the time in which the plan connects as much as the ideal does. */
    double timeAtIdealConnectivity();

    /** Over what has a route, while it has one. NaN if nothing ever has. */
    double meanLatencyMs();

    /** Of the whole network. Empty for an objective whose data waits for its route. */
    default Optional<Service> service() {
        return Optional.empty();
    }

    /** Works out anew the routes that these figures stand for. */
    void routes(RouteSink sink);

    /** Applies the function that is for these figures' objective. */
    <T> T match(
            Function<LatencyEvaluation, T> latency,
            Function<TrafficEvaluation, T> traffic,
            Function<DeliveryEvaluation, T> delivery,
            Function<ThroughputEvaluation, T> throughput);
}
