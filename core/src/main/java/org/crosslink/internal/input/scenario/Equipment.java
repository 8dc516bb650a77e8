package org.crosslink.internal.input.scenario;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.crosslink.internal.model.Node;
import org.crosslink.internal.model.NodeKind;
import org.crosslink.internal.model.Terminal;

/** What a {@code terminals} map gives a node, as in {@link Node}. */
record Equipment(Map<String, Integer> counts, List<Terminal> named) {
    Node on(String name, NodeKind kind, boolean relay) {
        return new Node(name, kind, counts, relay, named);
    }

    /** A node with these in place of its own terminals of the same types. */
    Node over(Node node) {
        Map<String, Integer> all = new HashMap<>(node.terminals());
        all.putAll(counts);
        Stream<Terminal> kept = node.named().stream().filter(terminal -> !counts.containsKey(terminal.type()));
        return new Node(
                node.name(),
                node.kind(),
                all,
                node.relay(),
                Stream.concat(kept, named.stream()).toList());
    }
}
