package org.crosslink.internal.siting;

import java.util.stream.IntStream;
import org.crosslink.internal.graph.Adjacency;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Sightlines;
import org.crosslink.internal.run.Rng;

/** The cross links that a screen takes to be up in a step, whichever stations are built. */
final class CrossLines {
    /** With this many lines at a satellite, more shorten its routes by next to nothing. */
    static final int DEGREE = 32;

    private CrossLines() {}

    /** The ideal's lines. Where both ends have more than {@link #DEGREE}, it keeps a sample that leaves them about as many. */
    static int[] thinned(Network network, Sightlines lines) {
        int[] degrees = new int[network.satellites()];
        usable(network, lines).forEach(line -> {
            degrees[lines.from(line)]++;
            degrees[lines.to(line)]++;
        });
        Rng rng = new Rng(0);
        return usable(network, lines)
                .filter(line -> rng.nextInt(Math.min(degrees[lines.from(line)], degrees[lines.to(line)])) < DEGREE)
                .toArray();
    }

    /** As many of some lines as the satellites have terminals for, taken in a random order. */
    static int[] withinTerminals(Network network, Sightlines lines, int[] some) {
        int[] free = IntStream.range(0, network.satellites())
                .map(network::crossTerminals)
                .toArray();
        int[] rest = some.clone();
        IntStream.Builder up = IntStream.builder();
        Rng rng = new Rng(0);
        for (int left = rest.length; left > 0; left--) {
            int drawn = rng.nextInt(left);
            int line = rest[drawn];
            rest[drawn] = rest[left - 1];
            if (free[lines.from(line)] > 0 && free[lines.to(line)] > 0) {
                free[lines.from(line)]--;
                free[lines.to(line)]--;
                up.add(line);
            }
        }
        return up.build().sorted().toArray();
    }

    /** Of the satellites, and one more node that is joined to none. */
    static Adjacency graph(Network network, Sightlines lines, int[] some) {
        Adjacency graph = new Adjacency(network.satellites() + 1);
        for (int line : some) {
            graph.link(lines.from(line), lines.to(line), lines.rangeKm(line));
        }
        return graph;
    }

    private static IntStream usable(Network network, Sightlines lines) {
        return IntStream.range(0, lines.size())
                .filter(line -> network.isSatellite(lines.to(line)) && lines.usableTypes(network, line) != 0);
    }
}
