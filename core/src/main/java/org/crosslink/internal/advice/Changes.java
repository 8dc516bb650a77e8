package org.crosslink.internal.advice;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Terminal;
import org.crosslink.internal.objective.latency.Change;
import org.crosslink.internal.objective.latency.ForcedLoss;

/**
 * The changes that are worth trying for an outage.
 *
 * @param terminals how many of the likeliest to add, one at a time
 * @param types how many of the likeliest to speed up, one at a time
 * @param quarters the shorter times to try, in quarters of the present one
 */
record Changes(int terminals, int types, List<Integer> quarters) {
    static final Changes FEW = new Changes(3, 1, List.of(2, 0));
    static final Changes MANY = new Changes(10, 4, List.of(3, 2, 1, 0));

    /** Takes the ports with the likeliest first. Of two changes that do as well, the earlier is the one to advise. */
    List<Change> of(ForcedLoss proof, List<Integer> ports, Scenario scenario) {
        Network network = scenario.network();
        List<Change> changes = new ArrayList<>();
        ports.stream()
                .flatMap(port -> oneMoreAt(port, network))
                .distinct()
                .limit(terminals)
                .forEach(changes::add);
        // What the steps are proved to lose one by one, they lose at any transition time.
        if (proof.pointSeconds() > 0) {
            ports.stream()
                    .map(network::typeOf)
                    .distinct()
                    .map(type -> shorterTimes(type, scenario))
                    .filter(times -> !times.isEmpty())
                    .limit(types)
                    .forEach(changes::addAll);
        }
        return changes;
    }

    /** One for each kind of terminal in a port. */
    private static Stream<Change> oneMoreAt(int port, Network network) {
        int node = network.nodeOf(port);
        String type = network.types().get(network.typeOf(port));
        List<Terminal> all = network.terminalsOf(node);
        Set<Terminal> kinds = new HashSet<>();
        List<Change> changes = new ArrayList<>();
        IntStream.range(0, all.size() < Network.MAX_DISTINCT_TERMINALS ? all.size() : 0)
                .forEach(id -> {
                    Terminal each = all.get(id);
                    if (each.serves(type) && kinds.add(new Terminal("", each.type(), each.also(), each.field()))) {
                        changes.add(new Change.OneMoreTerminal(node, id));
                    }
                });
        return changes.stream();
    }

    /** Of a transition and an acquisition, it shortens the longer. */
    private List<Change> shorterTimes(int type, Scenario scenario) {
        String name = scenario.network().types().get(type);
        long transition = scenario.transitions().millis(name);
        long acquisition = scenario.realTerminals().acquisition().millis(name);
        long millis = Math.max(transition, acquisition);
        return quarters.stream()
                .map(quarter -> millis * quarter / 4)
                .filter(shorter -> shorter < millis)
                .distinct()
                .<Change>map(shorter -> new Change.ShorterTime(type, acquisition > transition, shorter))
                .toList();
    }
}
