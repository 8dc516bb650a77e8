package org.crosslink.internal.model;

import org.jspecify.annotations.Nullable;

/**
 * One planning problem: all that decides whether a plan is legal, and what it scores.
 *
 * @param positions null when the input gives only lines of sight
 */
public record Scenario(
        Network network,
        Timeline timeline,
        Visibility visibility,
        Transitions transitions,
        Weights weights,
        @Nullable Positions positions) {

    public Scenario withVisibility(Visibility other) {
        return new Scenario(network, timeline, other, transitions, weights, positions);
    }

    public Scenario withTransitions(Transitions other) {
        return new Scenario(network, timeline, visibility, other, weights, positions);
    }

    public Scenario withWeights(Weights other) {
        return new Scenario(network, timeline, visibility, transitions, other, positions);
    }
}
