package org.crosslink.internal.score;

/**
 * How a plan does in one step.
 *
 * @param mean the criteria, weighted by time over the step
 * @param timeAtIdealConnectivity the share of the step in which as many satellites have a route as in the ideal
 */
public record StepFigures(Criteria mean, Criteria ideal, double timeAtIdealConnectivity, StepBound bound) {}
