package org.crosslink.internal.objective.latency;

import java.util.List;
import java.util.Map;

/**
 * The satellites that lose their route at one time and regain it at one time.
 *
 * @param named the first few of them, by id
 * @param satelliteSeconds by cause, for the causes that it has
 */
public record CutOff(
        double startSeconds,
        double endSeconds,
        int satellites,
        List<Integer> named,
        Map<Cause, Double> satelliteSeconds) {
    public double seconds() {
        return endSeconds - startSeconds;
    }
}
