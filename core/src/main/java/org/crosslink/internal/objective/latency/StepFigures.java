package org.crosslink.internal.objective.latency;

/**
 * How a plan does in one step.
 *
 * @param mean the criteria, weighted by time over the step
 * @param timeAtIdealConnectivity the share of the step in which as many satellites have a route as in the ideal
 * @param timeWithRoute the share of the step in which some satellite has a route
 */
public record StepFigures(
        Criteria mean,
        Criteria ideal,
        double timeAtIdealConnectivity,
        double timeWithRoute,
        boolean idealHasRoute,
        StepBound bound) {
    StepFigures with(StepBound other) {
        return new StepFigures(mean, ideal, timeAtIdealConnectivity, timeWithRoute, idealHasRoute, other);
    }

    public RoutedLatency latency() {
        return RoutedLatency.of(mean, timeWithRoute);
    }

    public RoutedLatency idealLatency() {
        return RoutedLatency.of(ideal, idealHasRoute ? 1 : 0);
    }
}
