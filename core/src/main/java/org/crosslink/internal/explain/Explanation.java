package org.crosslink.internal.explain;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.crosslink.internal.model.Family;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Scenario;

/** Says in a few lines whether two nodes can be linked at an instant, why, and until when. It looks at no plan. */
public final class Explanation {
    private Explanation() {}

    /** Takes two different nodes, and a time from 0 to before the end of the horizon, which counts in milliseconds. */
    public static List<String> of(Scenario scenario, int a, int b, Duration time) {
        Network network = scenario.network();
        double seconds = time.toMillis() / 1000.0;
        Instant start = scenario.timeline().start();
        List<String> lines = new ArrayList<>();
        lines.add(network.name(a) + " and " + network.name(b) + " at " + Words.seconds(seconds)
                + (start == null ? "" : " (" + start.plusMillis(time.toMillis()) + ")"));
        boolean hasSite = Math.max(a, b) >= network.linkable();
        if (hasSite && !network.isSatellite(Math.min(a, b))) {
            lines.add("No link is ever possible: a site is served by satellites only");
        } else if (hasSite || (network.isStation(a) && network.isStation(b))) {
            lines.addAll(
                    new PlainLine(scenario, a, b).at(seconds).lines(hasSite ? "service to the site" : "ground link"));
        } else if (network.sharedTypes(a, b) == 0) {
            lines.add("No link is ever possible: " + mismatch(network, a, b));
        } else {
            for (int types = network.sharedTypes(a, b); types != 0; types &= types - 1) {
                int type = Integer.numberOfTrailingZeros(types);
                lines.addAll(new TerminalLink(new Listing(scenario, a, b, type))
                        .at(seconds)
                        .lines(network.types().get(type)));
            }
            IntStream.of(a, b)
                    .filter(node -> !network.isRelay(node))
                    .forEach(node -> lines.add(network.name(node) + " does not relay: it sends only its own traffic"));
        }
        return lines;
    }

    private static String mismatch(Network network, int a, int b) {
        if (!network.isRelay(a) && !network.isRelay(b)) {
            return "neither of the two relays, so it could carry nothing";
        }
        Family family = network.isSatellite(a) && network.isSatellite(b) ? Family.CROSS : Family.DOWN;
        return "they share no " + family.label() + " type. " + carried(network, a, family) + ", and "
                + carried(network, b, family);
    }

    private static String carried(Network network, int node, Family family) {
        String types = IntStream.range(0, network.types().size())
                .filter(type -> network.family(type) == family && network.terminals(node, type) > 0)
                .mapToObj(network.types()::get)
                .collect(Collectors.joining(", "));
        return network.name(node) + " has " + (types.isEmpty() ? "none" : types);
    }
}
