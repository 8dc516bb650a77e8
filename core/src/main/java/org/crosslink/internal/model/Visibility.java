package org.crosslink.internal.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Who sees whom, step by step. A step may be computed anew at each call; any thread may ask for any step. */
@FunctionalInterface
public interface Visibility {
    Sightlines at(int step);

    /**
     * A step's lines of sight for at least these pairs, and its terrestrial links. Where a step has millions of visible
     * pairs, this is the way to look at the few that a plan uses.
     *
     * @param pairs in any order, repeats allowed
     */
    default Sightlines among(int step, int[] pairs) {
        return at(step);
    }

    /** Answers for single pairs of one step. Any thread may ask. */
    @FunctionalInterface
    interface Probe {
        /** The range of two nodes that share a type, if they are visible for it; else a negative number. */
        double rangeKm(int a, int b, int type);

        /** Quicker than that, but it may give a range where the limits of real terminals rule a link out. */
        default double roughRangeKm(int a, int b, int type) {
            return rangeKm(a, b, type);
        }

        /** As {@link #rangeKm(int, int, int)}, for any type that they share. */
        default double rangeKm(Network network, int a, int b) {
            double km = -1;
            for (int types = network.sharedTypes(a, b); types != 0 && km < 0; types &= types - 1) {
                km = rangeKm(a, b, Integer.numberOfTrailingZeros(types));
            }
            return km;
        }
    }

    /** The way to follow a few links into the future. From orbits, it computes nothing but the step's positions. */
    default Probe probe(int step) {
        Sightlines lines = at(step);
        return (a, b, type) -> {
            int line = lines.indexOf(Pair.of(a, b));
            return line >= 0 && (lines.types(line) >> type & 1) != 0 ? lines.rangeKm(line) : -1;
        };
    }

    /**
     * Negative for a link that a file or an outage rules out of a step. An acquisition needs no more of a step than that,
     * since {@link Pointing} answers for the orbits at any instant.
     */
    default Probe apartFromGeometry(int step) {
        return probe(step);
    }

    /** A probe that also answers for a type that the two nodes do not share; null if {@link #at} lists such pairs anyway. */
    default @Nullable Probe regardlessOfTypes(int step) {
        return null;
    }

    /** The lines that real terminals can serve throughout their steps. Only those from orbits alone can change. */
    default Visibility atEveryInstant() {
        return this;
    }

    /**
     * The numbers from which, with the nodes' positions, every step follows; none if the steps are given one by one. They
     * tell one input from another without computing any step.
     */
    default List<Double> limits() {
        return List.of();
    }

    /** The same lines, with step 0 so much later. */
    default Visibility from(int firstStep) {
        Visibility whole = this;
        return new Visibility() {
            @Override
            public Sightlines at(int step) {
                return whole.at(firstStep + step);
            }

            @Override
            public Sightlines among(int step, int[] pairs) {
                return whole.among(firstStep + step, pairs);
            }

            @Override
            public Probe probe(int step) {
                return whole.probe(firstStep + step);
            }

            @Override
            public Probe apartFromGeometry(int step) {
                return whole.apartFromGeometry(firstStep + step);
            }
        };
    }

    /** Steps that are already in memory. */
    static Visibility of(List<Sightlines> steps) {
        return List.copyOf(steps)::get;
    }

    /** These lines, with every step worked out already. */
    default Visibility held(List<Sightlines> steps) {
        Visibility source = this;
        return new Visibility() {
            @Override
            public Sightlines at(int step) {
                return steps.get(step);
            }

            @Override
            public Probe apartFromGeometry(int step) {
                return source.apartFromGeometry(step);
            }

            @Override
            public @Nullable Probe regardlessOfTypes(int step) {
                return source.regardlessOfTypes(step);
            }
        };
    }
}
