package org.crosslink.internal.input.csv;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.crosslink.internal.input.table.Column;
import org.crosslink.internal.input.table.Field;
import org.crosslink.internal.input.table.Table;
import org.crosslink.internal.input.text.Place;
import org.crosslink.internal.input.text.Suggestions;
import org.crosslink.internal.model.Family;
import org.crosslink.internal.model.Node;
import org.crosslink.internal.model.NodeKind;

/** A node's kind, from its cell or, in a table without kinds, from its terminals. */
final class NodeKinds {
    private static final int MOST_LISTED = 8;

    private NodeKinds() {}

    static NodeKind named(Table table, Field field) {
        String kind = table.filledText(field);
        return switch (Column.key(kind).replace("_", "")) {
            case "satellite", "sat" -> NodeKind.SATELLITE;
            case "ground", "station", "groundstation", "facility" -> NodeKind.GROUND;
            case "site" -> NodeKind.SITE;
            default ->
                throw table.invalid(
                        field,
                        "is not a kind of node",
                        Suggestions.remedy(kind, List.of("satellite", "ground", "site")));
        };
    }

    /** Only a satellite has cross terminals. The converse is for {@link #checkInferred} to confirm. */
    static NodeKind byTerminals(Map<Pool, Integer> terminals) {
        boolean cross = terminals.entrySet().stream()
                .filter(pool -> pool.getValue() > 0)
                .flatMap(pool -> pool.getKey().types().stream())
                .anyMatch(type -> Family.of(type) == Family.CROSS);
        return cross ? NodeKind.SATELLITE : NodeKind.GROUND;
    }

    /** Refuses a supposed station that could as well be a site or a satellite, and names the others. */
    static void checkInferred(List<Node> nodes, Path file, Map<String, Long> lines, Consumer<String> warnings) {
        Set<String> satelliteStems = nodes.stream()
                .filter(node -> node.kind() == NodeKind.SATELLITE)
                .map(NodeKinds::stem)
                .collect(Collectors.toSet());
        List<String> stations = new ArrayList<>();
        for (Node node : nodes) {
            if (node.kind() != NodeKind.GROUND) {
                continue;
            }
            boolean bare = node.terminals().values().stream().allMatch(count -> count == 0);
            if (bare || satelliteStems.isEmpty() || satelliteStems.contains(stem(node))) {
                throw Place.of(file, lines.getOrDefault(node.name(), 0L))
                        .error(
                                "the kind of " + Place.quote(node.name()) + " does not follow from its terminals",
                                "Add a column 'kind' that says satellite, ground or site.");
            }
            stations.add(Place.quote(node.name()));
        }
        if (!stations.isEmpty()) {
            warnings.accept(file + ": there is no column 'kind', so the nodes without cross terminals are stations: "
                    + String.join(", ", stations.subList(0, Math.min(stations.size(), MOST_LISTED)))
                    + (stations.size() > MOST_LISTED ? ", ..." : "."));
        }
    }

    private static String stem(Node node) {
        return node.name().toLowerCase(Locale.ROOT).replaceAll("\\P{L}", "");
    }
}
