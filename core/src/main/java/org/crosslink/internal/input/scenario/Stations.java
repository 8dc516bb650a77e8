package org.crosslink.internal.input.scenario;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.crosslink.internal.geometry.LinkLimits;
import org.crosslink.internal.geometry.Location;
import org.crosslink.internal.geometry.Skyline;
import org.crosslink.internal.input.csv.Names;
import org.crosslink.internal.input.places.NamedPlace;
import org.crosslink.internal.input.places.PlaceFile;
import org.crosslink.internal.input.text.Place;
import org.crosslink.internal.input.text.Suggestions;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.NodeKind;
import org.jspecify.annotations.Nullable;

/** A scenario's {@code stations}. */
final class Stations implements StationNames {
    private static final String[] OF_ONE =
            StationSky.keysWith("name", "lat", "lon", "altitude_m", "terminals", "file", WeatherKeys.KEY);
    private static final String[] OF_A_FILE =
            StationSky.keysWith("file", "select", "terminals", "terminals_for", WeatherKeys.KEY);

    private final Map<String, Location> locationByName = new LinkedHashMap<>();
    private final Map<String, StationSky> skyByName = new LinkedHashMap<>();
    private final List<WeatherKeys.Own> weather = new ArrayList<>();

    private final Names names;

    private final @Nullable Candidates candidates;

    /**
     * Reads the stations, and adds them to the roster: the fixed ones, and then any candidates.
     *
     * @param chosen the candidates to keep; null keeps all
     */
    Stations(List<Value> items, Roster roster, @Nullable List<String> chosen) {
        ChooseItem choice = ChooseItem.among(items).orElse(null);
        List<Value> fixed = items.stream().filter(item -> !ChooseItem.is(item)).toList();
        add(fixed, roster, (name, location) -> true);
        if (choice == null) {
            candidates = null;
        } else {
            candidates = new Candidates(choice, new LinkedHashMap<>(locationByName), chosen);
            add(choice.candidates(fixed), roster, candidates::admits);
            candidates.count();
        }
        names = Names.of("station", List.copyOf(locationByName.keySet()));
    }

    /** The keys of a station, and those of a file of them. */
    static Stream<String> keys() {
        return Stream.of(OF_A_FILE, OF_ONE).flatMap(Stream::of).distinct();
    }

    /** Null unless some stations are to be chosen. */
    @Nullable
    Candidates candidates() {
        return candidates;
    }

    @Override
    public boolean isLeftOut(Value name) {
        return candidates != null && candidates.isLeftOut(name.text());
    }

    private void add(List<Value> items, Roster roster, BiPredicate<String, Location> admits) {
        for (Value item : items) {
            item.find("relay").ifPresent(relay -> {
                throw relay.place()
                        .error(
                                "a station has no key 'relay', since stations always relay",
                                "Remove it; it is a key of a group of satellites.");
            });
            if (item.find("file").isPresent()) {
                addFile(item.fields(OF_A_FILE), roster, admits);
            } else {
                addOne(item, roster, admits);
            }
        }
    }

    private void addOne(Value item, Roster roster, BiPredicate<String, Location> admits) {
        Fields station = item.fields(OF_ONE);
        String name = station.require("name", "Denver").text();
        if (!admits.test(name, location(station))) {
            return;
        }
        locationByName.put(name, location(station));
        roster.add(terminals(station, roster).on(name, NodeKind.GROUND, true), item.place());
        skyByName.put(name, new StationSky(station));
        weather.add(WeatherKeys.Own.of(name, station));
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

    private void addFile(Fields group, Roster roster, BiPredicate<String, Location> admits) {
        Value file = group.require("file", "stations.csv");
        List<NamedPlace> all =
                PlaceFile.read(file.existingPath(), List.of(), file.origin().warnings());
        List<String> listed = all.stream().map(NamedPlace::name).toList();
        Predicate<String> selected = selection(group, listed);
        StationSky sky = new StationSky(group);
        Equipment usual = terminals(group, roster);
        Map<String, Equipment> ownByName =
                roster.terminalsFor(group, listed.stream().filter(selected).toList(), NodeKind.GROUND);
        for (NamedPlace place : all) {
            String name = place.name();
            if (selected.test(name) && admits.test(name, place.location())) {
                roster.add(ownByName.getOrDefault(name, usual).on(name, NodeKind.GROUND, true), place.source());
                locationByName.put(name, place.location());
                skyByName.put(name, sky);
                weather.add(WeatherKeys.Own.of(place, group, file));
            }
        }
    }

    private static Equipment terminals(Fields item, Roster roster) {
        return roster.terminals(item.require("terminals", "{down: 2}"), NodeKind.GROUND);
    }

    @Override
    public String named(String typed, Place place) {
        String name = names.spelling(typed);
        if (!locationByName.containsKey(name)) {
            throw place.error(
                    "no station is named " + Place.quote(name), Suggestions.remedy(name, locationByName.keySet()));
        }
        return name;
    }

    /** In the order of the stations' ids. */
    List<Skyline> skylines(Network network) {
        return network.nodes().subList(network.satellites(), network.linkable()).stream()
                .map(node -> Objects.requireNonNull(skyByName.get(node.name())).skyline())
                .toList();
    }

    List<WeatherKeys.Own> weather() {
        return weather;
    }

    /** The keys that limit some station's sky. */
    Stream<Value> skyKeys() {
        return skyByName.values().stream().distinct().flatMap(StationSky::given);
    }

    /** Warns where the limits of links, given in the order of the types, override a station's own. */
    void warnOfLinkLimits(Network network, List<LinkLimits> limits) {
        Map<StationSky, Double> leastDeg = new LinkedHashMap<>();
        skyByName.forEach((name, sky) -> {
            for (int type = 0; type < limits.size(); type++) {
                if (network.terminals(network.id(name), type) > 0) {
                    leastDeg.merge(sky, limits.get(type).minElevationDeg(), Math::min);
                }
            }
        });
        leastDeg.forEach(StationSky::warnOfLinkLimit);
    }

    /** In the order of the stations' ids. */
    List<Location> locations(Network network) {
        return network.nodes().subList(network.satellites(), network.linkable()).stream()
                .map(node -> Objects.requireNonNull(locationByName.get(node.name())))
                .toList();
    }
}
