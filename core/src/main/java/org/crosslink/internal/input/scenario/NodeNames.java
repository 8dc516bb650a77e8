package org.crosslink.internal.input.scenario;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crosslink.internal.input.csv.Names;
import org.crosslink.internal.model.Node;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.StationPick;

/** The nodes that a list in a scenario may name. A candidate station that was not picked may be named too, and means no node. */
final class NodeNames {
    private final int nodes;
    /** The nodes by id, and then those candidates. */
    private final List<String> all;

    private final Names names;

    NodeNames(Scenario scenario) {
        StationPick pick = scenario.stationPick();
        nodes = scenario.network().nodes().size();
        all = Stream.concat(
                        scenario.network().nodes().stream().map(Node::name),
                        pick == null ? Stream.empty() : pick.leftOut().stream())
                .toList();
        names = Names.of("node", all);
    }

    /** The ids of the nodes that a name or pattern means, in order. */
    IntStream nodes(Value name) {
        return NamePatterns.indices(name, all, names).filter(id -> id < nodes);
    }

    /** Whether an item may come to nothing. It has then been checked already, with all the candidates. */
    boolean lacksSome() {
        return all.size() > nodes;
    }
}
