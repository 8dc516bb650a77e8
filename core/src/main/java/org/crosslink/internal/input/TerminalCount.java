package org.crosslink.internal.input;

import java.util.Map;
import org.crosslink.internal.input.text.Place;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Node;
import org.crosslink.internal.model.Scenario;

/** Holds nodes to {@link Network#MAX_DISTINCT_TERMINALS} wherever a plan must tell their terminals apart. */
public final class TerminalCount {
    private TerminalCount() {}

    /** Checks the counts of a node that has named terminals. */
    public static void checkNamed(Map<String, Integer> counts, Place place) {
        check("this node", counts, "some are named or serve several types", place);
    }

    /** Checks every node of a scenario, and gives it back. */
    public static Scenario checked(Scenario scenario, Place place) {
        if (scenario.tellsTerminalsApart()) {
            for (Node node : scenario.network().nodes()) {
                check(
                        Place.quote(node.name()),
                        node.terminals(),
                        "the scenario has an acquisition, a slew, a field of regard or a terminal of several types",
                        place);
            }
        }
        return scenario;
    }

    private static void check(String node, Map<String, Integer> counts, String reason, Place place) {
        long count = counts.values().stream().mapToLong(Integer::longValue).sum();
        if (count > Network.MAX_DISTINCT_TERMINALS) {
            throw place.error(
                    node + " has " + count + " terminals, which a plan must tell apart since " + reason,
                    "Give a node at most " + Network.MAX_DISTINCT_TERMINALS + ", of all types together.");
        }
    }
}
