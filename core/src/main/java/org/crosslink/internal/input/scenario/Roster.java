package org.crosslink.internal.input.scenario;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.crosslink.internal.input.NodeData;
import org.crosslink.internal.input.csv.Names;
import org.crosslink.internal.input.text.Place;
import org.crosslink.internal.input.text.Suggestions;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Node;
import org.crosslink.internal.model.NodeKind;
import org.jspecify.annotations.Nullable;

/** Collects a scenario's nodes, and checks their names and terminals as they come. */
final class Roster {
    private final List<Node> nodes = new ArrayList<>();
    private final Map<String, Place> placeByName = new HashMap<>();
    private final Map<String, NodeData> dataByName = new HashMap<>();
    private final EquipmentReader equipment;

    Roster(EquipmentReader equipment) {
        this.equipment = equipment;
    }

    Equipment terminals(Value map, NodeKind kind) {
        return equipment.read(map, kind);
    }

    /** Reads a group's {@code terminals_for}: the members that have terminals of their own. */
    Map<String, Equipment> terminalsFor(Fields group, List<String> members, NodeKind kind) {
        Names known = Names.of("node", members);
        Map<String, Equipment> ownByName = new HashMap<>();
        for (Value entry : group.entries("terminals_for")) {
            int member = known.find(entry.key());
            if (member == Network.NONE) {
                throw entry.place()
                        .error(
                                "no " + (kind == NodeKind.GROUND ? "station" : kind.label())
                                        + " of this group is named " + Place.quote(entry.key()),
                                Suggestions.remedy(entry.key(), members));
            }
            if (ownByName.put(members.get(member), terminals(entry, kind)) != null) {
                throw entry.place().error(Place.quote(members.get(member)) + " is given twice", "Keep one.");
            }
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

    /** Notes the data of a node that has been added. */
    void give(String name, NodeData data) {
        dataByName.put(name, data);
    }

    Map<String, NodeData> data() {
        return dataByName;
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
