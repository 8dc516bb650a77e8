package org.crosslink.internal.objective.latency;

/**
 * What is known of the best single configuration of a step. No instant of any plan scores below its bound.
 *
 * @param proved whether some configuration is known to reach the bound
 * @param fewestDisconnected the fewest satellites that any configuration found leaves without a route
 * @param provedDisconnected no configuration leaves fewer without a route; at least as many as the ideal does
 */
public record StepBound(
        StepIdeal ideal, double lowerBound, boolean proved, int fewestDisconnected, int provedDisconnected) {
    /** Where no more satellites are proved to be lost than the ideal's. */
    public StepBound(StepIdeal ideal, double lowerBound, boolean proved, int fewestDisconnected) {
        this(ideal, lowerBound, proved, fewestDisconnected, (int)
                ideal.criteria().disconnected());
    }

    /** What is known without any search. */
    public static StepBound of(StepIdeal ideal) {
        return new StepBound(ideal, ideal.floor(), false, (int) ideal.criteria().disconnected());
    }

    /** With the better of its bound and another. */
    public StepBound raisedTo(double other) {
        return other > lowerBound ? new StepBound(ideal, other, proved, fewestDisconnected, provedDisconnected) : this;
    }
}
