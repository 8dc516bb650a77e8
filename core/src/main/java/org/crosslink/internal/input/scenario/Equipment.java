package org.crosslink.internal.input.scenario;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.crosslink.internal.input.TerminalClash;
import org.crosslink.internal.input.TerminalCount;
import org.crosslink.internal.input.text.Place;
import org.crosslink.internal.model.Node;
import org.crosslink.internal.model.NodeKind;
import org.crosslink.internal.model.Terminal;

/** What a {@code terminals} map gives a node, as in {@link Node}. */
record Equipment(Map<String, Integer> counts, List<Terminal> named) {
    Node on(String name, NodeKind kind, boolean relay) {
        return new Node(name, kind, counts, relay, named);
    }

    /** A table's row with these in place of its own terminals of the same types. Those that it numbered make way. */
    Node over(Node row, Place place) {
        for (String type : row.terminals().keySet()) {
            if (!counts.containsKey(type) && counts.containsKey(Links.typeName(type))) {
                throw place.error(
                        "the table of nodes spells this type " + Place.quote(type),
                        "Head its column " + Links.typeName(type) + " to vary it.");
            }
        }
        Map<String, Integer> listed = new HashMap<>(row.terminals());
        listed.putAll(counts);
        List<Terminal> kept = row.named().stream()
                .filter(terminal -> !counts.containsKey(terminal.type()))
                .toList();
        Map<String, Integer> counted = new HashMap<>(listed);
        Stream.concat(named.stream(), kept.stream()).forEach(terminal -> {
            TerminalCount.checkNamed(listed, place);
            counted.remove(terminal.type());
        });
        List<Terminal> all = new ArrayList<>();
        TerminalClash names = new TerminalClash(counted, all);
        for (Terminal terminal : named) {
            names.check(terminal, place);
            all.add(terminal);
        }
        for (Terminal terminal : kept) {
            Terminal placed = TerminalClash.isNumber(terminal.name()) ? names.numbered(terminal) : terminal;
            names.check(placed, place);
            all.add(placed);
        }
        return new Node(row.name(), row.kind(), listed, row.relay(), all, row.group());
    }
}
