package org.crosslink.internal.search.delivery;

import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** How often each kind of move is drawn. Those that have lately gained most for their work are drawn more. */
final class Odds {
    /** A kind's usual odds are changed by no more than this factor. */
    private static final double RANGE = 4;
    /** The share of its record that a kind takes into the next round. */
    private static final double MEMORY = 0.8;

    /** What one kind has done. */
    private static final class Tally {
        private double gains;
        private double work;
    }

    private final Map<MoveKind, Tally> tallies = new EnumMap<>(MoveKind.class);

    private Tally of(MoveKind kind) {
        return tallies.computeIfAbsent(kind, unused -> new Tally());
    }

    void note(MoveKind kind, boolean hasGained, long work) {
        Tally tally = of(kind);
        tally.gains += hasGained ? 1 : 0;
        tally.work += (double) work;
    }

    void learnFrom(List<Odds> round) {
        for (MoveKind kind : MoveKind.values()) {
            of(kind).gains = MEMORY * of(kind).gains
                    + round.stream().mapToDouble(other -> other.of(kind).gains).sum();
            of(kind).work = MEMORY * of(kind).work
                    + round.stream().mapToDouble(other -> other.of(kind).work).sum();
        }
    }

    /** Each kind, as many times as its odds. It changes nothing, so threads may ask at once. */
    MoveKind[] deck(boolean hasCrossLinks) {
        double usual =
                (1 + tallies.values().stream().mapToDouble(tally -> tally.gains).sum())
                        / (1
                                + tallies.values().stream()
                                        .mapToDouble(tally -> tally.work)
                                        .sum());
        return Arrays.stream(MoveKind.values())
                .filter(kind -> hasCrossLinks || !kind.needsCrossLinks)
                .flatMap(kind -> {
                    Tally tally = tallies.getOrDefault(kind, new Tally());
                    double factor = (1 + tally.gains) / (1 + usual * tally.work);
                    return Collections.nCopies(
                            (int) Math.ceil(kind.odds * Math.max(1 / RANGE, Math.min(RANGE, factor))), kind)
                            .stream();
                })
                .toArray(MoveKind[]::new);
    }
}
