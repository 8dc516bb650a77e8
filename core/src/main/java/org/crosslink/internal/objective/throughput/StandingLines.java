package org.crosslink.internal.objective.throughput;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Sightlines;
import org.crosslink.internal.model.SiteLimits;

/** The lines that need no terminal, and so are the same in every plan: those of sites, and the terrestrial links. */
public final class StandingLines {
    private StandingLines() {}

    /** Those among a step's lines, within the {@link SiteLimits}. */
    public static Channels of(Scenario scenario, int step, Sightlines lines) {
        Network network = scenario.network();
        SiteLimits limits = scenario.data().siteLimits();
        int[] poolOf = new int[network.nodes().size()];
        double[] poolMbps = new double[1 + limits.mbpsByNode().size()];
        poolMbps[Channels.NO_POOL] = Double.POSITIVE_INFINITY;
        for (int node = 0, pool = Channels.NO_POOL; node < poolOf.length; node++) {
            if (limits.mbpsByNode().containsKey(node)) {
                poolOf[node] = ++pool;
                poolMbps[pool] = limits.mbps(node);
            }
        }
        Channels.Builder standing = new Channels.Builder(network, poolMbps);
        Map<Integer, List<Integer>> linesBySite = new TreeMap<>();
        for (int line = 0; line < lines.size(); line++) {
            if (lines.isTerrestrial(network, line)) {
                standing.add(lines.pair(line), lines.rangeKm(line), rateMbps(scenario, step, lines, line));
            } else if (lines.to(line) >= network.linkable()
                    && network.isRelay(lines.from(line))
                    && rateMbps(scenario, step, lines, line) > 0) {
                linesBySite
                        .computeIfAbsent(lines.to(line), site -> new ArrayList<>())
                        .add(line);
            }
        }
        linesBySite.forEach((site, own) -> own.stream()
                .sorted(Comparator.comparingDouble(lines::rangeKm))
                .limit(limits.links(site))
                .forEach(line -> standing.add(
                        lines.pair(line),
                        lines.rangeKm(line),
                        rateMbps(scenario, step, lines, line),
                        poolOf[lines.from(line)],
                        poolOf[site],
                        1)));
        return standing.build();
    }

    private static double rateMbps(Scenario scenario, int step, Sightlines lines, int line) {
        return scenario.data().rates().mbps(step, lines, line, Network.NONE);
    }
}
