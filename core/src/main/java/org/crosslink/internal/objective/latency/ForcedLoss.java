package org.crosslink.internal.objective.latency;

import java.util.List;

/**
 * What every legal plan loses in some steps, beyond what their {@link StepBound}s say, because terminals need time. It holds
 * whatever a plan does before and after them, so the losses of steps that do not overlap add up.
 *
 * @param pointSeconds over those steps, the score times seconds is at least so much above that of their bounds
 * @param satelliteSeconds over those steps, satellites lack a route for at least so much longer than in the ideal. This
 *     counts in what each step alone is proved to lose
 * @param ports as in {@link Network#port}: those whose terminals most often stood in the way where the loss arose, the worst first
 */
public record ForcedLoss(
        int firstStep, int endStep, double pointSeconds, double satelliteSeconds, List<Integer> ports) {}
