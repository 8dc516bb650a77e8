package org.crosslink.internal.io.scenario;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.crosslink.internal.io.csv.NodeTable;
import org.crosslink.internal.io.sight.Nodes;
import org.crosslink.internal.io.text.Place;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Node;
import org.crosslink.internal.model.Pair;
import org.crosslink.internal.model.Sightlines;
import org.crosslink.internal.orbit.GroundLink;
import org.jspecify.annotations.Nullable;

/** A scenario's {@code nodes}: a table in place of satellites and stations, which so have no positions. */
final class TableNodes {
    private enum Mesh {
        ZERO,
        NONE
    }

    private final List<Node> rows;

    TableNodes(Fields scenario, Path table, UnaryOperator<Node> refit, Consumer<String> warnings) {
        for (String key : List.of("satellites", "stations", "sites")) {
            Optional<Value> rival = scenario.find(key);
            if (rival.isPresent()) {
                throw rival.get()
                        .place()
                        .error(
                                "both 'nodes' and '" + key + "' are given",
                                "Keep either the table, or satellites and stations.");
            }
        }
        rows = NodeTable.rows(table, warnings).stream().map(refit).toList();
    }

    /** {@code option} is the value of {@code --main}. */
    Nodes nodes(Fields scenario, @Nullable String option) {
        String inFile = scenario.find("main").map(this::station).orElse(null);
        return Nodes.of(
                rows,
                option == null ? inFile : NodeTable.station(option, rows, Place.option("--main")),
                scenario.find("ground_links").isPresent());
    }

    /** Without positions there is no great circle, so a link's length must be stated. */
    List<GroundLink> groundLinks(Fields scenario, Network network) {
        Optional<Value> given = scenario.find("ground_links");
        List<GroundLink> links = new ArrayList<>();
        if (given.isPresent() && given.get().isScalar()) {
            boolean joined = given.get().choice(Mesh.class) == Mesh.ZERO;
            for (int a = network.satellites(); joined && a < network.relays(); a++) {
                for (int b = network.satellites(); b < a; b++) {
                    links.add(new GroundLink(b, a, 0));
                }
            }
            return links;
        }
        Set<Integer> pairs = new HashSet<>();
        for (Value item : scenario.items("ground_links")) {
            Fields link = item.fields("from", "to", "length_km");
            int from = network.id(station(link.require("from", "Denver")));
            int to = network.id(station(link.require("to", "Miami")));
            if (from == to || !pairs.add(Pair.of(from, to))) {
                throw item.place()
                        .error(
                                "this link repeats another, or joins a station to itself",
                                "List each pair of different stations once.");
            }
            links.add(new GroundLink(from, to, link.require("length_km", "2750").number(0, Sightlines.MAX_RANGE_KM)));
        }
        return links;
    }

    private String station(Value name) {
        return NodeTable.station(name.text(), rows, name.place());
    }
}
