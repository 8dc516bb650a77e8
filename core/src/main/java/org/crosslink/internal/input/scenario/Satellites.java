package org.crosslink.internal.input.scenario;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.crosslink.internal.geometry.Attitude;
import org.crosslink.internal.geometry.Orbit;
import org.crosslink.internal.input.Horizon;
import org.crosslink.internal.input.NodeData;
import org.crosslink.internal.input.orbits.FaultySet;
import org.crosslink.internal.input.scenario.Identities.Identity;
import org.crosslink.internal.input.text.Place;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.NodeKind;
import org.crosslink.internal.model.Shell;
import org.crosslink.internal.model.Timeline;
import org.jspecify.annotations.Nullable;

/** A scenario's {@code satellites}: groups, each with one source of orbits and the terminals of its members. */
final class Satellites {
    private final Map<String, Orbit> orbitByName = new HashMap<>();
    private final Map<String, CatalogueObject> objectByName = new HashMap<>();
    private final Map<Identity, CatalogueObject> objectByIdentity = new HashMap<>();
    private final Map<String, Attitude> attitudeByName = new HashMap<>();
    private final List<Fields> groups;
    private final List<Shell> shells = new ArrayList<>();
    private final Catalogue catalogue;
    /** The middle of the plan, as far as it is known before any orbit is. */
    private final @Nullable Instant date;

    /** Reads the groups, and adds their members to the roster. */
    Satellites(Value list, Catalogue catalogue, Roster roster, Horizon horizon) {
        this.catalogue = catalogue;
        Instant start = horizon.start();
        Duration duration = horizon.duration();
        date = start == null || duration == null ? start : CatalogueObject.middle(start, start.plus(duration));
        groups = list.items().stream()
                .map(item -> item.fields(
                        "name",
                        "walker",
                        "kepler",
                        "file",
                        "select",
                        "terminals",
                        "terminals_for",
                        "relay",
                        "attitude",
                        "data",
                        "site_capacity"))
                .toList();
        groups.forEach(group -> group.find("file").ifPresent(catalogue::load));
        List<String> names = GroupNames.of(list.items());
        for (int index = 0; index < groups.size(); index++) {
            add(groups.get(index), names.get(index), roster);
        }
        if (orbitByName.isEmpty()) {
            throw list.place().error("there are no satellites", "Add a group with walker, kepler or file.");
        }
    }

    /** The orbits for a timeline with a start, in the order of the satellites' ids. */
    List<Orbit> orbits(Network network, Timeline timeline, Consumer<String> warnings) {
        Instant start = Objects.requireNonNull(timeline.start());
        Instant end = start.plusSeconds(timeline.horizonSeconds());
        List<Orbit> orbits = new ArrayList<>();
        for (int id = 0; id < network.satellites(); id++) {
            CatalogueObject object = objectByName.get(network.name(id));
            orbits.add(
                    object == null
                            ? Objects.requireNonNull(orbitByName.get(network.name(id)))
                            : object.during(start, end, warnings));
        }
        catalogue.warnOfFaults();
        return orbits;
    }

    /** A number that several satellites share points to none. */
    Map<Integer, Integer> idByCatalogueNumber(Network network) {
        Map<Integer, Integer> ids = new HashMap<>();
        objectByName.forEach(
                (name, object) -> ids.merge(object.number(), network.id(name), (one, other) -> Network.NONE));
        return ids;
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
                .filter(orbit -> orbit.epoch() != null && !(orbit instanceof FaultySet))
                .max(Comparator.comparing(orbit -> Objects.requireNonNull(orbit.epoch())));
    }

    private List<Satellite> members(Fields group) {
        Value source = group.oneOf("walker", "kepler", "file");
        Optional<Value> select = group.find("select");
        if (source.key().equals("file")) {
            List<CatalogueObject> all = catalogue.objects(source);
            List<CatalogueObject> chosen = select.map(conditions -> SatelliteFilter.apply(conditions, all, date))
                    .orElse(all);
            chosen.forEach(object -> take(object, source.place()));
            warnOfRenamed(chosen, source);
            return chosen.stream()
                    .map(object -> new Satellite(object.name(), object.near(date), source.place()))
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

    private void add(Fields group, String groupName, Roster roster) {
        List<Satellite> members = members(group);
        Equipment usual = roster.terminals(group.require("terminals", "{cross: 4, down: 1}"), NodeKind.SATELLITE);
        Map<String, Equipment> ownByName =
                roster.terminalsFor(group, members.stream().map(Satellite::name).toList(), NodeKind.SATELLITE);
        boolean relay = group.find("relay").map(Value::flag).orElse(true);
        Optional<Attitude> attitude = group.find("attitude").map(given -> given.choice(List.of(Attitude.values())));
        NodeData data = DataKeys.ofSatellites(group);
        for (Satellite member : members) {
            String name = member.name();
            Equipment own = ownByName.getOrDefault(name, usual);
            roster.add(own.on(name, NodeKind.SATELLITE, relay).inGroup(groupName), member.place());
            roster.give(name, data);
            orbitByName.put(name, member.orbit());
            attitude.ifPresent(given -> attitudeByName.put(name, given));
        }
    }

    private void take(CatalogueObject object, Place group) {
        object.requireOrbit();
        CatalogueObject same = objectByIdentity.put(object.identity(), object);
        CatalogueObject namesake = objectByName.put(object.name(), object);
        CatalogueObject earlier = same != null ? same : namesake;
        if (earlier == null) {
            return;
        }
        Path first = earlier.files().get(0);
        Path second = object.files().get(0);
        String subject = earlier.name().equals(object.name())
                ? "the name " + Place.quote(object.name()) + " is already used"
                : Place.quote(earlier.name()) + " and " + Place.quote(object.name()) + " are one object, number "
                        + object.number();
        throw group.error(
                subject + ": it is taken " + (first.equals(second) ? "twice from " : "from both " + first + " and ")
                        + second,
                same == null
                        ? "These are two objects: rename one in its file, or leave one out."
                        : "Select each object only once: a group can have select: {exclude: ["
                                + Place.yaml(object.name())
                                + "]}. Files that overlap can share a group, as in file: [a.tle, b.tle].");
    }

    private static void warnOfRenamed(List<CatalogueObject> objects, Value source) {
        List<CatalogueObject> renamed =
                objects.stream().filter(object -> names(object).size() > 1).toList();
        if (!renamed.isEmpty()) {
            CatalogueObject first = renamed.get(0);
            List<String> names = names(first);
            source.warn(Place.quote(names.get(0)) + " and " + Place.quote(names.get(1)) + " are object "
                    + first.number() + ", and so one satellite, named " + Place.quote(first.name()) + "."
                    + (renamed.size() > 1 ? " In all, " + renamed.size() + " objects have several names." : "")
                    + " If they are different satellites, give each its own number.");
        }
    }

    private static List<String> names(CatalogueObject object) {
        return object.namesInFiles().stream().filter(name -> !name.isEmpty()).toList();
    }
}
