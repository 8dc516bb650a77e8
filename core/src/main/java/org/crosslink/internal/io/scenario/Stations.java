package org.crosslink.internal.io.scenario;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.crosslink.internal.io.text.Place;
import org.crosslink.internal.io.text.Suggestions;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Node;
import org.crosslink.internal.model.NodeKind;
import org.crosslink.internal.model.Pair;
import org.crosslink.internal.model.Sightlines;
import org.crosslink.internal.orbit.GroundLink;
import org.crosslink.internal.orbit.Location;

/** A scenario's {@code stations}, and the {@code ground_links} between them. */
final class Stations {
    /** The forms of {@code ground_links} that treat all pairs alike. */
    private enum Mesh {
        GREAT_CIRCLE,
        ZERO,
        NONE
    }

    private final Map<String, Location> locationByName = new LinkedHashMap<>();

    /** Reads the stations, and adds them to the roster. */
    Stations(List<Value> items, Roster roster) {
        for (Value item : items) {
            Fields station = item.fields("name", "lat", "lon", "altitude_m", "terminals");
            String name = station.require("name", "Denver").text();
            locationByName.put(
                    name,
                    new Location(
                            station.require("lat", "39.74").number(-90, 90),
                            station.require("lon", "-104.99").number(-180, 360),
                            station.number("altitude_m", -500, 50_000, 0) / 1000));
            Map<String, Integer> terminals =
                    roster.terminals(station.require("terminals", "{down: 2}"), NodeKind.GROUND);
            roster.add(new Node(name, NodeKind.GROUND, terminals), item.place());
        }
    }

    /** Checks that a name is a station's. */
    String named(String name, Place place) {
        if (!locationByName.containsKey(name)) {
            throw place.error(
                    "no station is named " + Place.quote(name), Suggestions.remedy(name, locationByName.keySet()));
        }
        return name;
    }

    String named(Value name) {
        return named(name.text(), name.place());
    }

    /** In the order of the stations' ids. */
    List<Location> locations(Network network) {
        return network.nodes().subList(network.satellites(), network.relays()).stream()
                .map(node -> location(node.name()))
                .toList();
    }

    List<GroundLink> groundLinks(Fields scenario, Network network) {
        Optional<Value> given = scenario.find("ground_links");
        if (given.isPresent() && !given.get().isScalar()) {
            return listed(given.get().items(), network);
        }
        Mesh mesh = given.map(value -> value.choice(Mesh.class)).orElse(Mesh.GREAT_CIRCLE);
        List<GroundLink> links = new ArrayList<>();
        for (int a = network.satellites(); a < network.relays() && mesh != Mesh.NONE; a++) {
            for (int b = a + 1; b < network.relays(); b++) {
                links.add(
                        new GroundLink(a, b, mesh == Mesh.ZERO ? 0 : greatCircleKm(network.name(a), network.name(b))));
            }
        }
        return links;
    }

    private List<GroundLink> listed(List<Value> items, Network network) {
        List<GroundLink> links = new ArrayList<>();
        Set<Integer> pairs = new HashSet<>();
        for (Value item : items) {
            Fields link = item.fields("from", "to", "length_km");
            String from = named(link.require("from", "Denver"));
            String to = named(link.require("to", "Miami"));
            if (from.equals(to) || !pairs.add(Pair.of(network.id(from), network.id(to)))) {
                throw item.place()
                        .error(
                                Place.quote(from) + " is joined to "
                                        + (from.equals(to) ? "itself" : Place.quote(to) + " twice"),
                                "List each pair of different stations once; a link runs both ways.");
            }
            double lengthKm = link.number("length_km", 0, Sightlines.MAX_RANGE_KM, greatCircleKm(from, to));
            links.add(new GroundLink(network.id(from), network.id(to), lengthKm));
        }
        return links;
    }

    private double greatCircleKm(String from, String to) {
        return location(from).greatCircleKm(location(to));
    }

    private Location location(String name) {
        return Objects.requireNonNull(locationByName.get(name));
    }
}
