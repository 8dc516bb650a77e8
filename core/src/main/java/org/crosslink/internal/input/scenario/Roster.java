package org.crosslink.internal.input.scenario;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.crosslink.internal.input.text.Place;
import org.crosslink.internal.input.text.Suggestions;
import org.crosslink.internal.model.Family;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Node;
import org.crosslink.internal.model.NodeKind;
import org.jspecify.annotations.Nullable;

/** Collects a scenario's nodes, and checks their names and terminals as they come. */
final class Roster {
    private static final int MAX_TERMINALS = 10_000;
    private static final Pattern TYPE = Pattern.compile("(cross|down)[a-z0-9_]*");

    private final List<Node> nodes = new ArrayList<>();
    private final Map<String, Place> placeByName = new HashMap<>();
    private final Set<String> types = new HashSet<>();

    /** Reads a map from terminal type to count. */
    Map<String, Integer> terminals(Value map, NodeKind kind) {
        Map<String, Integer> terminals = new HashMap<>();
        for (Value entry : map.entries()) {
            String type = entry.key();
            if (!TYPE.matcher(type).matches()) {
                throw entry.place()
                        .error(
                                Place.quote(type) + " is not a terminal type",
                                Suggestions.remedy(type, List.of("cross", "down"))
                                        + " A type may go on with a-z, 0-9 and _, as in cross_laser.");
            }
            int count = entry.integer(0, MAX_TERMINALS);
            if (count > 0 && kind == NodeKind.GROUND && Family.of(type) == Family.CROSS) {
                throw entry.invalid(
                        "but only satellites have cross links", "Give a station types that start with down.");
            }
            if (types.add(type) && types.size() > Network.MAX_TYPES) {
                throw entry.place()
                        .error(
                                Place.quote(type) + " is one terminal type too many",
                                "Use at most " + Network.MAX_TYPES + " types.");
            }
            terminals.put(type, count);
        }
        return Map.copyOf(terminals);
    }

    /** Reads a group's {@code terminals_for}: the members that have terminals of their own. */
    Map<String, Map<String, Integer>> terminalsFor(Fields group, List<String> members, NodeKind kind) {
        Set<String> known = new HashSet<>(members);
        Map<String, Map<String, Integer>> ownByName = new HashMap<>();
        for (Value entry : group.entries("terminals_for")) {
            if (!known.contains(entry.key())) {
                throw entry.place()
                        .error(
                                "no " + (kind == NodeKind.GROUND ? "station" : kind.label())
                                        + " of this group is named " + Place.quote(entry.key()),
                                Suggestions.remedy(entry.key(), members));
            }
            ownByName.put(entry.key(), terminals(entry, kind));
        }
        return ownByName;
    }

    void add(Node node, Place place) {
        if (!Node.isFitName(node.name())) {
            throw place.error(
                    "the name " + Place.quote(node.name()) + " is not one line of at most " + Node.MAX_NAME_CHARS
                            + " characters",
                    "Shorten it.");
        }
        Place earlier = placeByName.put(node.name(), place);
        if (earlier != null) {
            throw place.error(
                    "the name " + Place.quote(node.name()) + " is already used "
                            + (earlier.source().equals(place.source()) ? "on line " + earlier.line() : "at " + earlier),
                    "Give each node its own name, and select an object of a file only once.");
        }
        checkRoomFor(nodes.size() + 1L, place);
        nodes.add(node);
    }

    static void checkRoomFor(long nodes, Place place) {
        if (nodes > Network.MAX_NODES) {
            throw place.error("this makes " + nodes + " nodes", "Use at most " + Network.MAX_NODES + ".");
        }
    }

    /** Numbers the nodes; null makes the first station the main one. */
    Network network(@Nullable String main) {
        return new Network(nodes, main);
    }
}
