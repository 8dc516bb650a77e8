package org.crosslink.internal.input.scenario;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.crosslink.internal.input.ObjectiveChoice;
import org.crosslink.internal.input.Overrides;
import org.crosslink.internal.input.csv.DemandTable;
import org.crosslink.internal.input.csv.DemandTable.Row;
import org.crosslink.internal.input.csv.Names;
import org.crosslink.internal.input.places.NamedPlace;
import org.crosslink.internal.input.places.PlaceFile;
import org.crosslink.internal.input.text.DataMeasure;
import org.crosslink.internal.input.text.InputException;
import org.crosslink.internal.input.text.Place;
import org.crosslink.internal.model.Data;
import org.crosslink.internal.model.Demand;
import org.crosslink.internal.model.Flow;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Request;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Sightlines;
import org.jspecify.annotations.Nullable;

/** A demand as the user gave it, by {@code --demand} or a scenario's {@code demand}: pairs, or cities to be paired. */
final class DemandSource {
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

    /**
     * The option replaces the file's key.
     *
     * @param overruled whether the file's demand is there for the file's own objective, which another has replaced
     */
    static DemandSource of(Fields scenario, Overrides overrides, boolean overruled, Consumer<String> warnings) {
        Value given = scenario.find("demand").orElse(null);
        ObjectiveChoice objective = overrides.objective();
        if (overrides.demand() != null || given == null) {
            return of(overrides.demand(), objective, warnings);
        }
        if (objective != null && !objective.usesDemand()) {
            if (!overruled) {
                throw unused(given.place(), objective.name().label());
            }
            given.warn("the demand is not used, since the objective is "
                    + objective.name().label() + ".");
            return new DemandSource(null, null, warnings);
        }
        boolean namesFile = given.isScalar() && !given.spells(BY_POPULATION);
        return new DemandSource(namesFile ? given.existingPath() : null, namesFile ? null : given, warnings);
    }

    static DemandSource of(@Nullable Path option, @Nullable ObjectiveChoice objective, Consumer<String> warnings) {
        if (option != null && objective != null && !objective.usesDemand()) {
            throw unused(Place.option("--demand"), objective.name().label());
        }
        return new DemandSource(option, null, warnings);
    }

    private static InputException unused(Place demand, String objective) {
        return demand.error(
                "there is a demand, but the objective " + objective + " has no use for one",
                "Leave the demand out, or choose the objective traffic or throughput.");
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
        if (file == null && inline == null) {
            return scenario;
        }
        if (scenario.data().goal() == Data.Goal.THROUGHPUT) {
            return scenario.withData(scenario.data().withRequests(requests(network)));
        }
        if (file != null && !cities.isEmpty()) {
            return scenario.withDemand(new Demand(Cities.flows(cities, network, Place.of(file))));
        }
        if (inline != null && inline.isScalar()) {
            return scenario.withDemand(new Demand(Cities.flows(sites, network, inline.place())));
        }
        return scenario.withDemand(new Demand(pairs(network, sites)));
    }

    private Place place() {
        return file != null ? Place.of(file) : Objects.requireNonNull(inline).place();
    }

    private List<Request> requests(Network network) {
        if (!cities.isEmpty() || (inline != null && inline.isScalar())) {
            throw place().error(
                            "the objective is throughput, but a demand by population asks for no rates",
                            "List rows of from,to,rate_mbps, or choose the objective traffic.");
        }
        Requests requests = new Requests(network);
        if (file != null) {
            DemandTable.readRates(file, requests::add, warnings);
        } else if (inline != null) {
            inline.items().forEach(item -> requests.add(row(item)));
        }
        return requests.merged(place());
    }

    /** Those that weigh 0 are left out. */
    private List<Flow> pairs(Network network, List<NamedPlace> sites) {
        Names names = Names.ofNodes(network.nodes());
        List<Flow> flows = new ArrayList<>();
        Set<Boolean> byRate = new HashSet<>();
        Consumer<Row> add = row -> {
            if (row.to().isEmpty()) {
                throw row.place()
                        .error(
                                "'to' is missing, which only the objective throughput takes for any station",
                                "Name a site, or add --objective throughput.");
            }
            boolean rated = Double.isNaN(row.weight()) && !Double.isNaN(row.rateMbps());
            if (byRate.add(rated) && byRate.size() > 1) {
                throw row.place()
                        .error("some pairs have only a rate, and others do not", "Give every pair a weight, or none.");
            }
            double weight = rated ? row.rateMbps() : Double.isNaN(row.weight()) ? 1 : row.weight();
            int from = Flows.site(row.from(), row.place(), names, network);
            int to = Flows.site(row.to(), row.place(), names, network);
            if (weight > 0) {
                double km = Double.isNaN(row.distanceKm()) && !sites.isEmpty()
                        ? sites.get(from - network.linkable())
                                .location()
                                .greatCircleKm(
                                        sites.get(to - network.linkable()).location())
                        : row.distanceKm();
                flows.add(Flows.between(network, from, to, weight, km, row.place()));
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
        if (byRate.contains(true)) {
            warnings.accept(place() + ": the rates serve as weights, since the objective is traffic. To plan for how"
                    + " much is carried, add --objective throughput.");
        }
        return flows;
    }

    private static Row row(Value item) {
        Fields pair = item.fields("from", "to", "weight", "rate", "distance_km");
        Optional<Value> rate = pair.find("rate");
        return new Row(
                pair.require("from", "Lagos").text(),
                rate.isPresent() && pair.find("to").map(Value::isEmpty).orElse(true)
                        ? ""
                        : pair.require("to", "London").text(),
                pair.number("weight", 0, DemandTable.MAX_WEIGHT, Double.NaN),
                rate.map(given -> given.finite(DataMeasure.RATE)).orElse(Double.NaN),
                pair.number("distance_km", 0, Sightlines.MAX_RANGE_KM, Double.NaN),
                item.place());
    }
}
