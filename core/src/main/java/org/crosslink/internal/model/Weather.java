package org.crosslink.internal.model;

import java.util.Map;

/**
 * What a scenario says of weather. docs/reference/weather.md has the model.
 *
 * @param climates by the station's name, so that they hold for any choice of stations, and then by type or family
 * @param correlationKm the distance at which the correlation of two like stations is 1/e; at 0 all are independent
 * @param replans how many of the first trials are also replanned
 */
public record Weather(
        Map<String, Map<String, Climate>> climates, double correlationKm, int trials, long seed, int replans) {
    public static final Weather NONE = new Weather(Map.of(), 0, 0, 0, 0);

    public static final int MAX_TRIALS = 100_000;

    /** The replanned trials of someone who asks for some without a number. Each takes as long as a plan. */
    public static final int USUAL_REPLANS = 5;

    public Weather {
        climates = Map.copyOf(climates);
    }

    public boolean isGiven() {
        return trials > 0;
    }

    public Climate at(String station, String type) {
        return Family.of(type) == Family.DOWN
                ? Family.lookUp(climates.getOrDefault(station, Map.of()), type, Climate.ALWAYS_CLEAR)
                : Climate.ALWAYS_CLEAR;
    }

    public Weather withTrials(int otherTrials, long otherSeed, int otherReplans) {
        return new Weather(climates, correlationKm, otherTrials, otherSeed, otherReplans);
    }
}
