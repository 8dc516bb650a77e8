package org.crosslink.internal.siting;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Sightlines;

/** A link that a station could have in a step, by the type with the highest rate. */
record DownLine(int satellite, int type, double km, double mbps) {
    private static final DownLine[] NONE = {};

    /** For each station in the order of their ids, the fastest first, and then the shortest. */
    static DownLine[][] byStation(Scenario scenario, int step, Sightlines lines) {
        Network network = scenario.network();
        List<List<DownLine>> found = new ArrayList<>();
        for (int station = 0; station < network.stations(); station++) {
            found.add(new ArrayList<>());
        }
        for (int line = 0; line < lines.size(); line++) {
            if (network.isStation(lines.to(line)) && lines.usableTypes(network, line) != 0) {
                int type = fastestType(scenario, step, lines, line);
                found.get(lines.to(line) - network.satellites())
                        .add(new DownLine(
                                lines.from(line),
                                type,
                                lines.rangeKm(line),
                                scenario.data().rates().mbps(step, lines, line, type)));
            }
        }
        found.forEach(own ->
                own.sort(Comparator.comparingDouble(DownLine::mbps).reversed().thenComparingDouble(DownLine::km)));
        return found.stream().map(own -> own.toArray(NONE)).toArray(DownLine[][]::new);
    }

    /** Of a line that some type can use, down or cross. */
    static int fastestType(Scenario scenario, int step, Sightlines lines, int line) {
        int fastest = Network.NONE;
        double most = -1;
        for (int types = lines.usableTypes(scenario.network(), line); types != 0; types &= types - 1) {
            int type = Integer.numberOfTrailingZeros(types);
            double mbps = scenario.data().rates().mbps(step, lines, line, type);
            if (mbps > most) {
                fastest = type;
                most = mbps;
            }
        }
        return fastest;
    }
}
