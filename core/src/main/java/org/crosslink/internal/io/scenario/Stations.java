package org.crosslink.internal.io.scenario;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.crosslink.internal.io.places.NamedPlace;
import org.crosslink.internal.io.places.PlaceFile;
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

    /** Joining every pair of this many makes a million links, which every step lists. */
    private static final int MAX_MESHED = 1500;

    private final Map<String, Location> locationByName = new LinkedHashMap<>();

    /** Reads the stations, and adds them to the roster. */
    Stations(List<Value> items, Roster roster) {
        for (Value item : items) {
            if (item.entries().stream().anyMatch(entry -> entry.key().equals("file"))) {
                addFile(item.fields("file", "select", "terminals", "terminals_for"), roster);
            } else {
                addOne(item, roster);
            }
        }
    }

    private void addOne(Value item, Roster roster) {
        Fields station = item.fields("name", "lat", "lon", "altitude_m", "terminals", "file");
        String name = station.require("name", "Denver").text();
        locationByName.put(name, location(station));
        roster.add(new Node(name, NodeKind.GROUND, terminals(station, roster)), item.place());
    }

    /** Reads the coordinates of a station or site. */
    static Location location(Fields item) {
        return new Location(
                item.require("lat", "39.74").number(-90, 90),
                item.require("lon", "-104.99").number(-180, 360),
                item.number("altitude_m", NamedPlace.MIN_ALTITUDE_M, NamedPlace.MAX_ALTITUDE_M, 0) / 1000);
    }

    /** Reads which of a file's places are wanted. */
    static Predicate<String> selection(Fields group, List<String> names) {
        return group.find("select")
                .map(select -> NamePatterns.matcher(select.fields("name").require("name", "[Denver, 'San *']"), names))
                .orElse(name -> true);
    }

    private void addFile(Fields group, Roster roster) {
        Value file = group.require("file", "stations.csv");
        List<NamedPlace> all =
                PlaceFile.read(file.existingPath(), List.of(), file.origin().warnings());
        List<String> names = all.stream().map(NamedPlace::name).toList();
        Predicate<String> selected = selection(group, names);
        Map<String, Integer> usual = terminals(group, roster);
        Map<String, Map<String, Integer>> ownByName =
                roster.terminalsFor(group, names.stream().filter(selected).toList(), NodeKind.GROUND);
        for (NamedPlace place : all) {
            String name = place.name();
            if (selected.test(name)) {
                roster.add(new Node(name, NodeKind.GROUND, ownByName.getOrDefault(name, usual)), place.source());
                locationByName.put(name, place.location());
            }
        }
    }

    private static Map<String, Integer> terminals(Fields item, Roster roster) {
        return roster.terminals(item.require("terminals", "{down: 2}"), NodeKind.GROUND);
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
        if (mesh != Mesh.NONE && network.stations() > MAX_MESHED) {
            throw scenario.require("stations", "[]")
                    .place()
                    .error(
                            network.stations() + " stations are too many to join every pair",
                            "Select at most " + MAX_MESHED + ", or set ground_links to none or to a list of pairs.");
        }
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
