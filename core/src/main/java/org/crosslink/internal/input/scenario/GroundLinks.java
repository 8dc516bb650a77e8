package org.crosslink.internal.input.scenario;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.crosslink.internal.geometry.GroundLink;
import org.crosslink.internal.geometry.Location;
import org.crosslink.internal.input.text.Place;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Pair;
import org.crosslink.internal.model.Sightlines;
import org.jspecify.annotations.Nullable;

/**
 * A scenario's {@code ground_links}: which stations are joined, or a map of those {@code links} and a {@code factor}. The
 * factor goes into each link's length, which is so the distance that light would cover in a vacuum meanwhile.
 */
final class GroundLinks {
    /** The forms that treat all pairs alike. */
    private enum Mesh {
        GREAT_CIRCLE,
        ZERO,
        NONE
    }

    /** Joining every pair of this many makes a million links, which every step lists. */
    private static final int MAX_MESHED = 1500;

    private static final String KEY = "ground_links";
    private static final String LINKS = "links";
    private static final String FACTOR = "factor";

    /** Far beyond any real cable, and low enough to catch a percentage such as 47. */
    private static final double MAX_FACTOR = 20;

    private final Network network;
    private final double factor;
    private final @Nullable List<Location> locations;

    private final Map<Integer, RateTable> rates;

    private GroundLinks(
            Network network, @Nullable List<Location> locations, Map<Integer, RateTable> rates, double factor) {
        this.rates = rates;
        this.factor = factor;
        this.network = network;
        this.locations = locations;
    }

    /**
     * Reads the links.
     *
     * @param locations in the order of the stations' ids; null for a table of nodes, which so has no great circles
     * @param rates receives, by {@link Pair}, the rates of the links that have their own
     */
    static List<GroundLink> read(
            Fields scenario,
            Network network,
            StationNames names,
            @Nullable List<Location> locations,
            Map<Integer, RateTable> rates) {
        GroundLinks links = new GroundLinks(network, locations, rates, factor(scenario));
        Optional<Value> given = joined(scenario);
        if (given.isPresent() && !given.get().isScalar()) {
            return links.listed(given.get().items(), names);
        }
        Mesh mesh = given.map(links::mesh).orElse(locations == null ? Mesh.NONE : Mesh.GREAT_CIRCLE);
        if (mesh == Mesh.NONE) {
            return List.of();
        }
        if (network.stations() > MAX_MESHED) {
            throw given.or(() -> scenario.find("stations"))
                    .orElseThrow()
                    .place()
                    .error(
                            network.stations() + " stations are too many to join every pair",
                            "Select at most " + MAX_MESHED + ", or set ground_links to none or to a list of pairs.");
        }
        return links.everyPair(mesh);
    }

    /** Whether the scenario says which stations are joined. */
    static boolean areGiven(Fields scenario) {
        return joined(scenario).isPresent();
    }

    /** For all links that have none of their own. */
    static double factor(Fields scenario) {
        return scenario.find(KEY)
                .filter(GroundLinks::isMapOfLinks)
                .map(map -> map.fields(LINKS, FACTOR).number(FACTOR, 1, MAX_FACTOR, 1))
                .orElse(1.0);
    }

    /** A parsed scenario file, with a study's factor for the same links. */
    static Value withFactor(Value root, Value factor) {
        Value mapped = Grafts.change(
                root,
                KEY,
                given -> isMapOfLinks(given) ? given : Grafts.put(Grafts.map(given, List.of()), List.of(LINKS), given));
        return Grafts.put(mapped, List.of(KEY, FACTOR), factor);
    }

    static double stretchedKm(double km, double factor) {
        return factor == 1
                ? km
                : Sightlines.toWholeMetres(Math.min(km * factor, Math.max(km, Sightlines.MAX_RANGE_KM)));
    }

    private static Optional<Value> joined(Fields scenario) {
        return scenario.find(KEY)
                .flatMap(given ->
                        isMapOfLinks(given) ? given.fields(LINKS, FACTOR).find(LINKS) : Optional.of(given));
    }

    /** A map that names a station is a list of one link. */
    private static boolean isMapOfLinks(Value given) {
        return !given.isScalar()
                && !given.isList()
                && given.find("from").isEmpty()
                && given.find("to").isEmpty();
    }

    private Mesh mesh(Value given) {
        Mesh mesh = given.choice(List.of(Mesh.values()));
        if (mesh == Mesh.GREAT_CIRCLE && locations == null) {
            throw given.invalid(
                    "but a table of nodes gives no positions to measure between",
                    "Use zero, none, or a list such as [{from: Denver, to: Miami, length_km: 2750}].");
        }
        return mesh;
    }

    private List<GroundLink> everyPair(Mesh mesh) {
        List<GroundLink> links = new ArrayList<>();
        for (int a = network.satellites(); a < network.linkable(); a++) {
            for (int b = a + 1; b < network.linkable(); b++) {
                links.add(new GroundLink(a, b, mesh == Mesh.ZERO ? 0 : stretchedKm(greatCircleKm(a, b), factor)));
            }
        }
        return links;
    }

    private List<GroundLink> listed(List<Value> items, StationNames names) {
        List<GroundLink> links = new ArrayList<>();
        Set<Integer> pairs = new HashSet<>();
        for (Value item : items) {
            Fields link = item.fields("from", "to", "length_km", FACTOR, "rate");
            if (link.given("from", "to").anyMatch(names::isLeftOut)) {
                continue;
            }
            int from = network.id(names.named(link.require("from", "Denver")));
            int to = network.id(names.named(link.require("to", "Miami")));
            if (from == to || !pairs.add(Pair.of(from, to))) {
                String other = from == to ? "itself" : Place.quote(network.name(to)) + " twice";
                throw item.place()
                        .error(
                                Place.quote(network.name(from)) + " is joined to " + other,
                                "List each pair of different stations once; a link runs both ways.");
            }
            double lengthKm = locations != null && link.find("length_km").isEmpty()
                    ? greatCircleKm(from, to)
                    : link.require("length_km", "2750").number(0, Sightlines.MAX_RANGE_KM);
            links.add(new GroundLink(from, to, stretchedKm(lengthKm, link.number(FACTOR, 1, MAX_FACTOR, factor))));
            link.find("rate").ifPresent(rate -> rates.put(Pair.of(from, to), RateTable.read(rate)));
        }
        return links;
    }

    private double greatCircleKm(int from, int to) {
        List<Location> known = Objects.requireNonNull(locations);
        return known.get(from - network.satellites()).greatCircleKm(known.get(to - network.satellites()));
    }
}
