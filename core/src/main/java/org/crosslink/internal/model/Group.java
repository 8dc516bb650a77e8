package org.crosslink.internal.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Satellites whose figures are given together. A group changes no plan.
 *
 * @param satellites their ids, in order; never none
 */
public record Group(String name, List<Integer> satellites) {
    public Group {
        satellites = List.copyOf(satellites);
    }

    /**
     * The groups of some nodes, by name; a node's id is its place. Satellites that name no group are {@code satellites},
     * or {@code relays} and {@code non-relays} if they are of both sorts.
     */
    public static List<Group> of(List<Node> nodes) {
        boolean areMixed = nodes.stream()
                        .filter(node -> node.kind() == NodeKind.SATELLITE
                                && node.group().isEmpty())
                        .map(Node::relay)
                        .distinct()
                        .count()
                > 1;
        Map<String, List<Integer>> members = new TreeMap<>(NaturalOrder::compare);
        for (int id = 0; id < nodes.size(); id++) {
            Node node = nodes.get(id);
            if (node.kind() == NodeKind.SATELLITE) {
                String otherwise = !areMixed ? "satellites" : node.relay() ? "relays" : "non-relays";
                members.computeIfAbsent(node.group().isEmpty() ? otherwise : node.group(), name -> new ArrayList<>())
                        .add(id);
            }
        }
        return members.entrySet().stream()
                .map(entry -> new Group(entry.getKey(), entry.getValue()))
                .toList();
    }
}
