package org.crosslink.internal.search.delivery;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** How often each kind of move is drawn. Those that have lately gained most for their work are drawn more. */
final class Odds {
    /** A kind's usual odds are changed by no more than this factor. */
    private static final double RANGE = 4;
    /** The share of its record that a kind takes into the next round. */
    private static final double MEMORY = 0.8;

    // By kind.
    private final double[] gains = new double[Kind.values().length];
    private final double[] work = new double[gains.length];

    void note(Kind kind, boolean hasGained, long itsWork) {
        gains[kind.ordinal()] += hasGained ? 1 : 0;
        work[kind.ordinal()] += (double) itsWork;
    }

    void learnFrom(List<Odds> round) {
        for (int kind = 0; kind < gains.length; kind++) {
            gains[kind] *= MEMORY;
            work[kind] *= MEMORY;
            for (Odds other : round) {
                gains[kind] += other.gains[kind];
                work[kind] += other.work[kind];
            }
        }
    }

    /** Each kind, as many times as its odds. */
    Kind[] deck(boolean hasCrossLinks) {
        double usual =
                (1 + Arrays.stream(gains).sum()) / (1 + Arrays.stream(work).sum());
        return Arrays.stream(Kind.values())
                .filter(kind -> hasCrossLinks || !kind.needsCrossLinks)
                .flatMap(kind -> {
                    double factor = (1 + gains[kind.ordinal()]) / (1 + usual * work[kind.ordinal()]);
                    return Collections.nCopies(
                            (int) Math.ceil(kind.odds * Math.max(1 / RANGE, Math.min(RANGE, factor))), kind)
                            .stream();
                })
                .toArray(Kind[]::new);
    }
}
