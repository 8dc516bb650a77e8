package org.crosslink.internal.search.rolling;

import java.util.List;
import java.util.stream.IntStream;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Pair;
import org.crosslink.internal.model.Shell;
import org.crosslink.internal.model.Sightlines;
import org.jspecify.annotations.Nullable;

/** The cross links that a search may use: any, or a fixed pattern whose links are up whenever they can be. */
public final class Backbone {
    public static final Backbone FREE = new Backbone(null);

    private final int @Nullable [] sortedPairs;

    /** Null leaves the cross links free. */
    Backbone(int @Nullable [] sortedPairs) {
        this.sortedPairs = sortedPairs;
    }

    /**
     * +Grid: each satellite of a shell is joined to the next in its plane, and to the one in its slot of the next
     * plane. A star's seam is left open.
     */
    public static Backbone plusGrid(Network network, List<Shell> shells) {
        IntStream.Builder pairs = IntStream.builder();
        for (Shell shell : shells) {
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
        return new Backbone(pairs.build().sorted().distinct().toArray());
    }

    boolean isFixed() {
        return sortedPairs != null;
    }

    /** Leaves out the other lines between satellites. */
    Sightlines restrict(Network network, Sightlines lines) {
        int[] pairs = sortedPairs;
        if (pairs == null) {
            return lines;
        }
        Sightlines.Builder kept = new Sightlines.Builder();
        int next = 0;
        for (int line = 0; line < lines.size(); line++) {
            while (next < pairs.length && pairs[next] < lines.pair(line)) {
                next++;
            }
            if (!network.isSatellite(lines.to(line)) || (next < pairs.length && pairs[next] == lines.pair(line))) {
                kept.add(lines.from(line), lines.to(line), lines.rangeKm(line), lines.types(line));
            }
        }
        return kept.build();
    }
}
