package org.crosslink.internal.input.scenario;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.crosslink.internal.input.places.NamedPlace;
import org.crosslink.internal.input.text.Place;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Node;
import org.crosslink.internal.model.NodeKind;

/** A scenario's {@code sites}: the places between which traffic runs. */
final class Sites {
    private static final String MASK = "min_elevation_deg";

    private final Roster roster;
    private final Map<String, NamedPlace> placeByName = new LinkedHashMap<>();
    private final Map<String, Double> maskByName = new HashMap<>();
    private final Map<String, RateTable> rateByName = new HashMap<>();

    /** Reads the sites, and adds them to the roster. */
    Sites(List<Value> items, Roster roster) {
        this.roster = roster;
        for (Value item : items) {
            if (item.isScalar()) {
                Cities.read(item.existingPath(), item.origin().warnings()).forEach(this::add);
            } else if (item.find("file").isPresent()) {
                addFile(item.fields("file", "select", MASK, "rate", "max_links", "capacity"));
            } else {
                addOne(
                        item.fields(
                                "name",
                                "lat",
                                "lon",
                                "altitude_m",
                                "population",
                                MASK,
                                "rate",
                                "max_links",
                                "capacity",
                                "file"),
                        item.place());
            }
        }
    }

    private void addOne(Fields site, Place place) {
        String name = site.require("name", "Lagos").text();
        add(
                new NamedPlace(
                        name,
                        Stations.location(site),
                        site.number("population", 0, Cities.MAX_POPULATION, Double.NaN),
                        place),
                site);
    }

    private void addFile(Fields group) {
        Value file = group.require("file", "cities.csv");
        List<NamedPlace> all = Cities.read(file.existingPath(), file.origin().warnings());
        Predicate<String> selected =
                Stations.selection(group, all.stream().map(NamedPlace::name).toList());
        all.stream().filter(place -> selected.test(place.name())).forEach(place -> add(place, group));
    }

    private void add(NamedPlace place, Fields item) {
        add(place);
        item.find(MASK).ifPresent(mask -> maskByName.put(place.name(), mask.number(-10, 90)));
        item.find("rate").ifPresent(rate -> rateByName.put(place.name(), RateTable.read(rate)));
        roster.give(place.name(), DataKeys.ofSites(item));
    }

    private void add(NamedPlace place) {
        roster.add(new Node(place.name(), NodeKind.SITE, Map.of()), place.source());
        placeByName.put(place.name(), place);
    }

    /** Adds those of a demand's cities that are not sites yet. */
    void include(List<NamedPlace> cities) {
        Set<String> known = Set.copyOf(placeByName.keySet());
        cities.stream().filter(city -> !known.contains(city.name())).forEach(this::add);
    }

    /** In the order of the sites' ids. */
    List<NamedPlace> places(Network network) {
        return network.nodes().subList(network.linkable(), network.nodes().size()).stream()
                .map(node -> Objects.requireNonNull(placeByName.get(node.name())))
                .toList();
    }

    /** Likewise, the rate of each of their links. */
    List<RateTable> rates(Network network) {
        return places(network).stream()
                .map(place -> rateByName.getOrDefault(place.name(), RateTable.UNLIMITED))
                .toList();
    }

    /** Likewise. A site without a mask of its own has the usual one. */
    List<Double> masksDeg(Network network, double usualDeg) {
        return places(network).stream()
                .map(place -> maskByName.getOrDefault(place.name(), usualDeg))
                .toList();
    }
}
