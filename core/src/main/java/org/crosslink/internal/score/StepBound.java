package org.crosslink.internal.score;

/**
 * What is known of the best single configuration of a step. No instant of any plan scores below its bound.
 *
 * @param proved whether some configuration is known to reach the bound
 * @param fewestDisconnected the fewest satellites that any configuration found leaves without a route
 */
public record StepBound(double lowerBound, boolean proved, int fewestDisconnected) {}
