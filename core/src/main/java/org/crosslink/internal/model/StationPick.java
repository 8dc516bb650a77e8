package org.crosslink.internal.model;

import java.util.List;
import java.util.Map;
import org.crosslink.internal.model.StationChoice.Candidate;

/**
 * The candidates of a {@link StationChoice} that a scenario has, and how they came to be picked.
 *
 * @param chosen the main station first, if it is one of them
 * @param screened how many sets were estimated; 0 if the pick was given
 * @param shortlist the sets that were planned, the best first
 */
public record StationPick(List<Candidate> candidates, List<String> chosen, int screened, List<Finalist> shortlist) {
    /**
     * A set that was planned.
     *
     * @param effort that of its last plan, as a multiple of the default
     * @param figures that plan's, by their keys in a summary
     */
    public record Finalist(List<String> stations, double effort, Map<String, Double> figures) {}

    /** The names of the candidates that are not in the scenario. */
    public List<String> leftOut() {
        return candidates.stream()
                .map(Candidate::name)
                .filter(name -> !chosen.contains(name))
                .toList();
    }
}
