package org.crosslink.internal.io.scenario;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.crosslink.internal.io.csv.DemandTable;
import org.crosslink.internal.io.csv.Names;
import org.crosslink.internal.io.places.NamedPlace;
import org.crosslink.internal.io.text.Place;
import org.crosslink.internal.io.text.Sniff;
import org.crosslink.internal.model.Demand;
import org.crosslink.internal.model.Flow;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Sightlines;
import org.jspecify.annotations.Nullable;

/** A demand as the user gave it, by {@code --demand} or a scenario's {@code demand}: pairs, or cities to be paired. */
public final class DemandSource {
    private static final String BY_POPULATION = "population";

    private final @Nullable Path file;
    private final @Nullable Value inline;
    private final List<NamedPlace> cities;
    private final Consumer<String> warnings;

    private DemandSource(@Nullable Path file, @Nullable Value inline, Consumer<String> warnings) {
        this.file = file;
        this.inline = inline;
        this.warnings = warnings;
        cities = file == null || !listsPlaces(file) ? List.of() : Cities.read(file, warnings);
    }

    /** The option replaces the file's key. */
    static DemandSource of(Fields scenario, @Nullable Path option, Consumer<String> warnings) {
        Value given = scenario.find("demand").orElse(null);
        if (option != null || given == null) {
            return new DemandSource(option, null, warnings);
        }
        boolean namesFile = given.isScalar() && !given.text().equals(BY_POPULATION);
        return new DemandSource(namesFile ? given.existingPath() : null, namesFile ? null : given, warnings);
    }

    /** Lays {@code --demand}, if it is given, over a scenario that was read from tables. */
    public static Scenario apply(Scenario scenario, @Nullable Path option, Consumer<String> warnings) {
        return new DemandSource(option, null, warnings).applyTo(scenario, List.of());
    }

    private static boolean listsPlaces(Path file) {
        return new Sniff(file).isJson() || !DemandTable.listsPairs(file);
    }

    /** None, unless the demand is a file of cities. */
    List<NamedPlace> cities() {
        return cities;
    }

    /**
     * The scenario with this demand, if there is one.
     *
     * @param sites in the order of their ids; none if the input has no positions
     */
    Scenario applyTo(Scenario scenario, List<NamedPlace> sites) {
        Network network = scenario.network();
        DemandTable.Distances distances = (from, to) -> sites.isEmpty()
                ? Double.NaN
                : sites.get(from - network.relays())
                        .location()
                        .greatCircleKm(sites.get(to - network.relays()).location());
        if (file != null) {
            return scenario.withDemand(new Demand(
                    cities.isEmpty()
                            ? DemandTable.read(file, network, distances, warnings)
                            : Cities.flows(cities, network, Place.of(file))));
        }
        if (inline != null) {
            return scenario.withDemand(new Demand(
                    inline.isScalar()
                            ? Cities.flows(sites, network, inline.place())
                            : pairs(inline, network, distances)));
        }
        return scenario;
    }

    private static List<Flow> pairs(Value list, Network network, DemandTable.Distances distances) {
        Names names = Names.ofNodes(network.nodes());
        List<Flow> flows = new ArrayList<>();
        for (Value item : list.items()) {
            Fields pair = item.fields("from", "to", "weight", "distance_km");
            int from = DemandTable.site(pair.require("from", "Lagos").text(), item.place(), names, network);
            int to = DemandTable.site(pair.require("to", "London").text(), item.place(), names, network);
            double weight = pair.number("weight", 0, DemandTable.MAX_WEIGHT, 1);
            double km = pair.number("distance_km", 0, Sightlines.MAX_RANGE_KM, distances.km(from, to));
            if (weight > 0) {
                flows.add(DemandTable.flow(network, from, to, weight, km, item.place()));
            }
        }
        if (flows.isEmpty()) {
            throw list.invalid("with no pair that weighs more than 0", "List some, as in [{from: Lagos, to: London}].");
        }
        return flows;
    }
}
