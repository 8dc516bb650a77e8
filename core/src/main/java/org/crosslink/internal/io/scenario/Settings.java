package org.crosslink.internal.io.scenario;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.crosslink.internal.io.text.Decimals;
import org.crosslink.internal.io.text.Durations;
import org.crosslink.internal.io.text.Place;
import org.crosslink.internal.io.text.Suggestions;
import org.crosslink.internal.model.Demand;
import org.crosslink.internal.model.Family;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Transitions;
import org.crosslink.internal.model.Weights;

/** Transition times and weights, which read the same in an option and in a scenario file. */
public final class Settings {
    /** One {@code name=value} of an option, or one entry of a file's map. */
    record Entry(String name, String value, Place place) {}

    private static final List<String> TRAFFIC_WEIGHTS = List.of("stretch", "hops");

    private Settings() {}

    /**
     * Reads {@code 30s}, which replaces every time, or {@code cross=2min,down=10s}, which is laid over {@code base}. A
     * family also replaces the times that {@code base} has for its types.
     */
    public static Transitions transitions(String text, Place place, Network network, Transitions base) {
        if (!text.contains("=")) {
            return new Transitions(Durations.parse(text, place).toMillis(), Map.of());
        }
        return transitions(entries(text, place, "cross=2min,down=10s"), network, base);
    }

    static Transitions transitions(List<Entry> entries, Network network, Transitions base) {
        Map<String, Long> given = new HashMap<>();
        for (Entry entry : entries) {
            String name = typeOrFamily(entry.name(), entry.place(), network);
            if (given.put(name, Durations.parse(entry.value(), entry.place()).toMillis()) != null) {
                throw entry.place().error("the transition of " + Place.quote(name) + " is set twice", "Keep one.");
            }
        }
        Map<String, Long> millisByName = new HashMap<>(base.millisByName());
        for (Family family : Family.values()) {
            if (given.containsKey(family.label())) {
                millisByName.keySet().removeIf(name -> Family.of(name) == family);
            }
        }
        millisByName.putAll(given);
        return new Transitions(base.defaultMillis(), millisByName);
    }

    /** Reads {@code max_latency_ms=5,s5=0}, which is laid over {@code base}, or all six weights in their order. */
    public static Weights weights(String text, Place place, Weights base) {
        if (text.contains("=")) {
            return weights(entries(text, place, "max_latency_ms=5,cut_links=0"), base);
        }
        String[] values = text.strip().split("\\s*,\\s*|\\s+", -1);
        if (values.length != Weights.NAMES.size()) {
            throw place.error(
                    Place.quote(text) + " is not six weights",
                    "Give all six, as in 100000,1000,20,10,2,1, or name some, as in max_latency_ms=5,cut_links=0.");
        }
        List<Entry> entries = new ArrayList<>();
        for (int i = 0; i < values.length; i++) {
            entries.add(new Entry(Weights.NAMES.get(i), values[i], place));
        }
        return weights(entries, base);
    }

    /** Reads the weights of the six criteria, and those of a demand's {@code stretch} and {@code hops}. */
    public static Scenario weighted(Scenario scenario, String text, Place place) {
        return text.contains("=")
                ? weighted(scenario, entries(text, place, "max_latency_ms=5,cut_links=0"))
                : scenario.withWeights(weights(text, place, scenario.weights()));
    }

    static Scenario weighted(Scenario scenario, List<Entry> entries) {
        Demand demand = scenario.demand();
        Map<String, Double> ofTraffic = new HashMap<>();
        List<Entry> ofCriteria = new ArrayList<>();
        for (Entry entry : entries) {
            String name = entry.name().toLowerCase(Locale.ROOT);
            if (!TRAFFIC_WEIGHTS.contains(name)) {
                ofCriteria.add(entry);
            } else if (demand == null) {
                throw entry.place()
                        .error(
                                Place.quote(name) + " weighs traffic, but there is no demand",
                                "Give --demand, or leave it out.");
            } else if (ofTraffic.put(name, Decimals.parse(name, entry.value(), entry.place(), 0, Weights.MAX))
                    != null) {
                throw entry.place().error("the weight of " + Place.quote(name) + " is set twice", "Keep one.");
            }
        }
        Scenario weighted = scenario.withWeights(weights(ofCriteria, scenario.weights()));
        return demand == null || ofTraffic.isEmpty()
                ? weighted
                : weighted.withDemand(new Demand(
                        demand.flows(),
                        ofTraffic.getOrDefault("stretch", demand.stretchWeight()),
                        ofTraffic.getOrDefault("hops", demand.hopsWeight())));
    }

    static Weights weights(List<Entry> entries, Weights base) {
        Weights weights = base;
        Set<String> given = new HashSet<>();
        for (Entry entry : entries) {
            String name = criterion(entry);
            if (!given.add(name)) {
                throw entry.place().error("the weight of " + Place.quote(name) + " is set twice", "Keep one.");
            }
            weights = weights.with(name, Decimals.parse(name, entry.value(), entry.place(), 0, Weights.MAX));
        }
        return weights;
    }

    /** Checks that a name is a family, or a terminal type of the network. */
    static String typeOrFamily(String name, Place place, Network network) {
        Collection<String> known = new TreeSet<>(network.types());
        for (Family family : Family.values()) {
            known.add(family.label());
        }
        if (!known.contains(name)) {
            throw place.error("no node has terminals of type " + Place.quote(name), Suggestions.remedy(name, known));
        }
        return name;
    }

    private static String criterion(Entry entry) {
        String name = entry.name().toLowerCase(Locale.ROOT);
        if (name.matches("s[1-6]")) {
            return Weights.NAMES.get(name.charAt(1) - '1');
        }
        if (!Weights.NAMES.contains(name)) {
            List<String> known = Suggestions.closest(name, TRAFFIC_WEIGHTS) == null ? Weights.NAMES : TRAFFIC_WEIGHTS;
            throw entry.place()
                    .error(Place.quote(entry.name()) + " is not a criterion", Suggestions.remedy(name, known));
        }
        return name;
    }

    private static List<Entry> entries(String text, Place place, String example) {
        List<Entry> entries = new ArrayList<>();
        for (String part : text.split(",", -1)) {
            String[] sides = part.split("=", -1);
            if (sides.length != 2) {
                throw place.error(
                        Place.quote(part) + " in " + Place.quote(text) + " is not NAME=VALUE",
                        "Write it like " + example + ", with a point for decimals.");
            }
            entries.add(new Entry(sides[0].strip(), sides[1].strip(), place));
        }
        return entries;
    }
}
