package org.crosslink.internal.input.scenario;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.crosslink.internal.input.csv.DemandTable;
import org.crosslink.internal.input.csv.DemandTable.Row;
import org.crosslink.internal.input.csv.Names;
import org.crosslink.internal.input.places.NamedPlace;
import org.crosslink.internal.input.places.PlaceFile;
import org.crosslink.internal.input.text.Place;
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
        boolean namesFile = given.isScalar() && !given.spells(BY_POPULATION);
        return new DemandSource(namesFile ? given.existingPath() : null, namesFile ? null : given, warnings);
    }

    /** Lays {@code --demand}, if it is given, over a scenario that was read from tables. */
    public static Scenario apply(Scenario scenario, @Nullable Path option, Consumer<String> warnings) {
        return new DemandSource(option, null, warnings).applyTo(scenario, List.of());
    }

    private static boolean listsPlaces(Path file) {
        return PlaceFile.isMap(file) || !DemandTable.listsPairs(file);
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
        if (file != null && !cities.isEmpty()) {
            return scenario.withDemand(new Demand(Cities.flows(cities, network, Place.of(file))));
        }
        if (inline != null && inline.isScalar()) {
            return scenario.withDemand(new Demand(Cities.flows(sites, network, inline.place())));
        }
        if (file == null && inline == null) {
            return scenario;
        }
        return scenario.withDemand(new Demand(pairs(network, sites)));
    }

    /** Those that weigh 0 are left out. */
    private List<Flow> pairs(Network network, List<NamedPlace> sites) {
        Names names = Names.ofNodes(network.nodes());
        List<Flow> flows = new ArrayList<>();
        Consumer<Row> add = row -> {
            int from = Flows.site(row.from(), row.place(), names, network);
            int to = Flows.site(row.to(), row.place(), names, network);
            if (row.weight() > 0) {
                double km = Double.isNaN(row.distanceKm()) && !sites.isEmpty()
                        ? sites.get(from - network.linkable())
                                .location()
                                .greatCircleKm(
                                        sites.get(to - network.linkable()).location())
                        : row.distanceKm();
                flows.add(Flows.between(network, from, to, row.weight(), km, row.place()));
            }
        };
        if (file != null) {
            DemandTable.read(file, add, warnings);
            if (flows.isEmpty()) {
                throw Place.of(file)
                        .error(
                                "it has no pair with a weight above 0",
                                "List pairs of sites under from, to and weight.");
            }
        } else if (inline != null) {
            inline.items().forEach(item -> add.accept(row(item)));
            if (flows.isEmpty()) {
                throw inline.invalid(
                        "with no pair that weighs more than 0", "List some, as in [{from: Lagos, to: London}].");
            }
        }
        return flows;
    }

    private static Row row(Value item) {
        Fields pair = item.fields("from", "to", "weight", "distance_km");
        return new Row(
                pair.require("from", "Lagos").text(),
                pair.require("to", "London").text(),
                pair.number("weight", 0, DemandTable.MAX_WEIGHT, 1),
                pair.number("distance_km", 0, Sightlines.MAX_RANGE_KM, Double.NaN),
                item.place());
    }
}
