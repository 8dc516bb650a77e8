package org.crosslink.internal.input.scenario;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.crosslink.internal.input.text.Decimals;
import org.crosslink.internal.input.text.Place;
import org.crosslink.internal.input.text.Suggestions;
import org.crosslink.internal.model.Data;
import org.crosslink.internal.model.Demand;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Weights;

/** The weights of the six criteria and of a demand, which read the same in an option, a scenario file and a study. */
public final class WeightSetting {
    private static final List<String> OF_TRAFFIC = List.of("stretch", "hops");
    private static final String EXAMPLE = "max_latency_ms=5,cut_links=0";

    private WeightSetting() {}

    /** Reads {@code max_latency_ms=5,s5=0}, which is laid over the scenario's, or all six weights in their order. */
    public static Scenario apply(Scenario scenario, String text, Place place) {
        return apply(scenario, text.contains("=") ? Entry.parse(text, place, EXAMPLE) : allSix(text, place));
    }

    static Scenario apply(Scenario scenario, Value given) {
        return given.isScalar() ? apply(scenario, given.text(), given.place()) : apply(scenario, Entry.of(given));
    }

    static Scenario apply(Scenario scenario, List<Entry> entries) {
        Data.Goal goal = scenario.data().goal();
        if (goal != null && !entries.isEmpty()) {
            throw entries.get(0)
                    .place()
                    .error(
                            "there are weights, but the objective " + goal.label() + " has none",
                            "Leave them out, or choose the objective latency or traffic.");
        }
        Demand demand = scenario.demand();
        Map<String, Double> given = new HashMap<>();
        for (Entry entry : entries) {
            String name = name(entry, demand != null);
            if (given.put(name, Decimals.parse(name, entry.value(), entry.place(), 0, Weights.MAX)) != null) {
                throw entry.place().error("the weight of " + Place.quote(name) + " is set twice", "Keep one.");
            }
        }
        Weights weights = scenario.weights();
        for (String name : Weights.NAMES) {
            Double weight = given.get(name);
            weights = weight == null ? weights : weights.with(name, weight);
        }
        Scenario weighted = scenario.withWeights(weights);
        return demand == null || OF_TRAFFIC.stream().noneMatch(given::containsKey)
                ? weighted
                : weighted.withDemand(new Demand(
                        demand.flows(),
                        given.getOrDefault("stretch", demand.stretchWeight()),
                        given.getOrDefault("hops", demand.hopsWeight())));
    }

    private static List<Entry> allSix(String text, Place place) {
        String[] values = text.strip().split("\\s*,\\s*|\\s+", -1);
        if (values.length != Weights.NAMES.size()) {
            throw place.error(
                    Place.quote(text) + " is not six weights",
                    "Give all six, as in 100000,1000,20,10,2,1, or name some, as in " + EXAMPLE + ".");
        }
        return IntStream.range(0, values.length)
                .mapToObj(i -> new Entry(Weights.NAMES.get(i), values[i], place))
                .toList();
    }

    private static String name(Entry entry, boolean hasDemand) {
        String name = entry.name().toLowerCase(Locale.ROOT);
        if (name.matches("s[1-6]")) {
            return Weights.NAMES.get(name.charAt(1) - '1');
        }
        if (OF_TRAFFIC.contains(name) && !hasDemand) {
            throw entry.place()
                    .error(
                            Place.quote(name) + " weighs traffic, but there is no demand",
                            "Give --demand, or leave it out.");
        }
        if (!Weights.NAMES.contains(name) && !OF_TRAFFIC.contains(name)) {
            List<String> known = Suggestions.closest(name, OF_TRAFFIC) == null ? Weights.NAMES : OF_TRAFFIC;
            throw entry.place()
                    .error(Place.quote(entry.name()) + " is not a criterion", Suggestions.remedy(name, known));
        }
        return name;
    }
}
