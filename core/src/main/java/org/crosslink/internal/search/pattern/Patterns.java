package org.crosslink.internal.search.pattern;

import java.util.stream.IntStream;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Pair;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Shell;

/** Cross links that repeat over the planes and slots of Walker shells. */
public final class Patterns {
    private Patterns() {}

    /**
     * +Grid: each satellite of a shell is joined to the next in its plane, and to the one in its slot of the next
     * plane. A star's seam is left open.
     */
    public static int[] plusGrid(Scenario scenario) {
        Network network = scenario.network();
        IntStream.Builder pairs = IntStream.builder();
        for (Shell shell : scenario.shells()) {
            for (int plane = 0; plane < shell.planes(); plane++) {
                for (int slot = 0; slot < shell.perPlane(); slot++) {
                    int satellite = network.id(shell.member(plane, slot));
                    pairs.add(Pair.of(satellite, network.id(shell.member(plane, slot + 1))));
                    if (plane + 1 < shell.planes()) {
                        pairs.add(Pair.of(satellite, network.id(shell.member(plane + 1, slot))));
                    } else if (!shell.hasSeam() && plane > 0) {
                        pairs.add(Pair.of(satellite, network.id(shell.member(0, slot + shell.phasing()))));
                    }
                }
            }
        }
        return pairs.build().distinct().toArray();
    }
}
