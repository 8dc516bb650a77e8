package org.crosslink.internal.objective.latency;

/**
 * What is known of the best single configuration of a step. No instant of any plan scores below its bound.
 *
 * @param proved whether some configuration is known to reach the bound
 * @param fewestDisconnected the fewest satellites that any configuration found leaves without a route
 */
public record StepBound(StepIdeal ideal, double lowerBound, boolean proved, int fewestDisconnected) {
    /** What is known without any search. */
    public static StepBound of(StepIdeal ideal) {
        return new StepBound(ideal, ideal.floor(), false, (int) ideal.criteria().disconnected());
    }
}
