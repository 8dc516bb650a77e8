package org.crosslink.internal.input.sight;

import java.util.List;
import java.util.Map;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Node;
import org.jspecify.annotations.Nullable;

/**
 * A network, and the other ways in which a file may point to its nodes.
 *
 * @param order the names in the order of the node table's rows; empty if there is no such table
 * @param idByNumber the satellites by catalogue number
 * @param hasGroundLinks whether a scenario file says how its stations are joined
 */
public record Nodes(Network network, List<String> order, Map<Integer, Integer> idByNumber, boolean hasGroundLinks) {
    /** The nodes of a table, given in the order of its rows. */
    public static Nodes of(List<Node> rows, @Nullable String main, boolean hasGroundLinks) {
        return new Nodes(new Network(rows, main), rows.stream().map(Node::name).toList(), Map.of(), hasGroundLinks);
    }
}
