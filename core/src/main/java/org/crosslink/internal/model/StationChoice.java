package org.crosslink.internal.model;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Stations that are yet to be picked. The scenario that carries it has the fixed stations and all the candidates, and is not
 * to be planned as it is.
 *
 * @param count how many of the candidates are built
 * @param candidates in the input's order; at least {@code count}
 * @param picksMain whether the main station is the first that is picked, since none is fixed or named. The scenario's own is
 *     then only a stand-in, and its latencies bound nothing
 * @param required the candidate that is named as the main station, and so is in every pick
 * @param reader gives the scenario with only these of the candidates
 */
public record StationChoice(
        int count,
        List<Candidate> candidates,
        boolean picksMain,
        @Nullable String required,
        Function<List<String>, Scenario> reader) {

    /** A place where a station could be built. */
    public record Candidate(String name, double latitudeDeg, double longitudeDeg) {}

    /** The candidates' names. */
    public List<String> names() {
        return candidates.stream().map(Candidate::name).toList();
    }

    StationChoice withReader(Function<List<String>, Scenario> other) {
        return new StationChoice(count, candidates, picksMain, required, other);
    }
}
