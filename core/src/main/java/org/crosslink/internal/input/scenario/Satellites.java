package org.crosslink.internal.input.scenario;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.crosslink.internal.geometry.Attitude;
import org.crosslink.internal.geometry.NamedOrbit;
import org.crosslink.internal.geometry.Orbit;
import org.crosslink.internal.input.text.InputException;
import org.crosslink.internal.input.text.Place;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.NodeKind;
import org.crosslink.internal.model.Shell;

/** A scenario's {@code satellites}: groups, each with one source of orbits and the terminals of its members. */
final class Satellites {
    private final Map<String, Orbit> orbitByName = new HashMap<>();
    private final Map<String, Attitude> attitudeByName = new HashMap<>();
    private final List<Fields> groups;
    private final List<Shell> shells = new ArrayList<>();

    /** Reads the groups, and adds their members to the roster. */
    Satellites(Value list, Catalogue catalogue, Roster roster) {
        groups = list.items().stream()
                .map(item -> item.fields(
                        "walker", "kepler", "file", "select", "terminals", "terminals_for", "relay", "attitude"))
                .toList();
        groups.forEach(group -> group.find("file").ifPresent(catalogue::load));
        for (Fields group : groups) {
            add(group, catalogue, roster);
        }
        if (orbitByName.isEmpty()) {
            throw list.place().error("there are no satellites", "Add a group with walker, kepler or file.");
        }
    }

    /** In the order of the satellites' ids. */
    List<Orbit> orbits(Network network) {
        return network.nodes().subList(0, network.satellites()).stream()
                .map(node -> Objects.requireNonNull(orbitByName.get(node.name())))
                .toList();
    }

    /** In the order of the satellites' ids. */
    List<Attitude> attitudes(Network network) {
        return network.nodes().subList(0, network.satellites()).stream()
                .map(node -> attitudeByName.getOrDefault(node.name(), Attitude.NADIR))
                .toList();
    }

    /** The groups' own {@code attitude} keys. */
    Stream<Value> attitudeKeys() {
        return groups.stream().flatMap(group -> group.given("attitude"));
    }

    List<Shell> shells() {
        return shells;
    }

    /** The orbit with the latest epoch, which for an ephemeris is its first date. */
    Optional<Orbit> newest() {
        return orbitByName.values().stream()
                .filter(orbit -> orbit.epoch() != null)
                .max(Comparator.comparing(orbit -> Objects.requireNonNull(orbit.epoch())));
    }

    private List<Satellite> members(Fields group, Catalogue catalogue) {
        Value source = group.oneOf("walker", "kepler", "file");
        Optional<Value> select = group.find("select");
        if (source.key().equals("file")) {
            List<NamedOrbit> all = catalogue.load(source);
            return select.map(conditions -> SatelliteFilter.apply(conditions, all)).orElse(all).stream()
                    .map(set -> new Satellite(catalogue.name(set), set, source.place()))
                    .toList();
        }
        if (select.isPresent()) {
            throw select.get()
                    .place()
                    .error("select chooses from a file, but this group is " + source.key(), "Remove it.");
        }
        return source.key().equals("walker")
                ? DesignedOrbits.walker(source, shells::add)
                : source.items().stream().map(DesignedOrbits::kepler).toList();
    }

    private void add(Fields group, Catalogue catalogue, Roster roster) {
        List<Satellite> members = members(group, catalogue);
        Equipment usual = roster.terminals(group.require("terminals", "{cross: 4, down: 1}"), NodeKind.SATELLITE);
        Map<String, Equipment> ownByName =
                roster.terminalsFor(group, members.stream().map(Satellite::name).toList(), NodeKind.SATELLITE);
        boolean relay = group.find("relay").map(Value::flag).orElse(true);
        Optional<Attitude> attitude = group.find("attitude").map(given -> given.choice(List.of(Attitude.values())));
        for (Satellite member : members) {
            String name = member.name();
            if (orbitByName.get(name) instanceof NamedOrbit earlier && member.orbit() instanceof NamedOrbit later) {
                throw clash(member, catalogue.file(earlier), catalogue.file(later));
            }
            roster.add(ownByName.getOrDefault(name, usual).on(name, NodeKind.SATELLITE, relay), member.place());
            orbitByName.put(name, member.orbit());
            attitude.ifPresent(given -> attitudeByName.put(name, given));
        }
    }

    private static InputException clash(Satellite member, Path earlier, Path later) {
        return member.place()
                .error(
                        "the name " + Place.quote(member.name()) + " is already used: it is taken "
                                + (earlier.equals(later) ? "twice from " : "from both " + earlier + " and ") + later,
                        "Select each object only once, and give it either element sets or ephemerides. Files that"
                                + " overlap can share a group, as in file: [a.tle, b.tle].");
    }
}
