package org.crosslink.internal.search.anneal;

import java.util.stream.IntStream;
import org.crosslink.internal.run.Rng;

/** Exponential variates from a table: quicker than a logarithm, and the same on every machine. */
final class Chance {
    private static final int SIZE = 4096;
    private static final double[] QUANTILES = IntStream.range(0, SIZE)
            .mapToDouble(i -> -StrictMath.log((i + 0.5) / SIZE))
            .toArray();

    private Chance() {}

    static double exponential(Rng rng) {
        return QUANTILES[rng.nextInt(SIZE)];
    }
}
