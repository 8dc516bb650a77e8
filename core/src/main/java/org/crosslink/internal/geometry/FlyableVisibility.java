package org.crosslink.internal.geometry;

import java.util.List;
import java.util.stream.Stream;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Pair;
import org.crosslink.internal.model.Sightlines;
import org.crosslink.internal.model.Visibility;
import org.jspecify.annotations.Nullable;

/** Of some lines of sight, those that two real terminals can serve throughout their step. */
public final class FlyableVisibility implements Visibility {
    private final Visibility given;
    private final Optics optics;
    private final Network network;

    public FlyableVisibility(Visibility given, Optics optics) {
        this.given = given;
        this.optics = optics;
        network = optics.network();
    }

    @Override
    public Sightlines at(int step) {
        return flyable(given.at(step), step);
    }

    @Override
    public Sightlines among(int step, int[] pairs) {
        return flyable(given.among(step, pairs), step);
    }

    private Sightlines flyable(Sightlines lines, int step) {
        return lines.without(network, pair -> {
            int hidden = 0;
            for (int types = network.sharedTypes(Pair.low(pair), Pair.high(pair)); types != 0; types &= types - 1) {
                boolean serves = serves(Pair.low(pair), Pair.high(pair), Integer.numberOfTrailingZeros(types), step);
                hidden |= serves ? 0 : Integer.lowestOneBit(types);
            }
            return hidden;
        });
    }

    @Override
    public Probe probe(int step) {
        Probe probe = given.probe(step);
        return new Probe() {
            @Override
            public double rangeKm(int a, int b, int type) {
                double km = probe.rangeKm(a, b, type);
                return km >= 0 && serves(a, b, type, step) ? km : -1;
            }

            @Override
            public double roughRangeKm(int a, int b, int type) {
                return probe.rangeKm(a, b, type);
            }
        };
    }

    private boolean serves(int a, int b, int type, int step) {
        double from = (double) step * optics.stepSeconds();
        return optics.serves(a, b, type, from, from + optics.stepSeconds());
    }

    Visibility given() {
        return given;
    }

    @Override
    public @Nullable Probe regardlessOfTypes(int step) {
        return given.regardlessOfTypes(step);
    }

    @Override
    public Probe apartFromGeometry(int step) {
        return given.apartFromGeometry(step);
    }

    @Override
    public List<Double> limits() {
        return given.limits().isEmpty()
                ? List.of()
                : Stream.concat(given.limits().stream(), optics.numbers().boxed())
                        .toList();
    }
}
