package org.crosslink.internal.model;

import java.util.Arrays;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The pairs of nodes whose link is to be up whenever the rules allow. */
public final class Pins {
    public static final Pins NONE = of();

    private final int[] pairs;

    private Pins(int[] pairs) {
        this.pairs = pairs;
    }

    /** Takes {@link Pair} ids in any order. One that is given twice counts once. */
    public static Pins of(int... pairs) {
        return new Pins(Arrays.stream(pairs).sorted().distinct().toArray());
    }

    /** A copy of the {@link Pair} ids, in rising order. */
    public int[] pairs() {
        return pairs.clone();
    }

    public boolean contains(int pair) {
        return Arrays.binarySearch(pairs, pair) >= 0;
    }

    public boolean isEmpty() {
        return pairs.length == 0;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Pins pins && Arrays.equals(pairs, pins.pairs);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(pairs);
    }

    @Override
    public String toString() {
        return Arrays.stream(pairs)
                .mapToObj(pair -> Pair.low(pair) + "-" + Pair.high(pair))
                .collect(Collectors.joining(", ", "Pins[", "]"));
    }
}
