package org.crosslink.internal.objective.latency;

import java.lang.ref.SoftReference;
import java.util.function.IntToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * The length of each satellite's route in a step's ideal, which saves listing the step's lines of sight again. It is
 * only a cache: it gives way when memory is short, and so plays no part in what a {@link StepIdeal} equals.
 */
public final class IdealRoutes {
    public static final IdealRoutes UNKNOWN = new IdealRoutes(null);

    private static final int MM_PER_METRE = 1000;
    private static final int NONE = -1;

    private final SoftReference<int @Nullable []> metres;

    private IdealRoutes(int @Nullable [] metres) {
        this.metres = new SoftReference<>(metres);
    }

    /** Ranges from orbits are whole metres, which take half the room. Other lengths are not kept. */
    static IdealRoutes of(Topology routed) {
        int[] metres = new int[routed.satellites];
        for (int satellite = 0; satellite < metres.length; satellite++) {
            metres[satellite] = routed.hasRoute(satellite) ? (int) (routed.distanceMm(satellite) / MM_PER_METRE) : NONE;
            if (millimetres(metres[satellite]) != routed.distanceMm(satellite)) {
                return UNKNOWN;
            }
        }
        return new IdealRoutes(metres);
    }

    private static long millimetres(int metres) {
        return metres == NONE ? Topology.NO_ROUTE : (long) metres * MM_PER_METRE;
    }

    /** By satellite, as in {@link Topology#distanceMm}; null if they must be worked out anew. */
    @Nullable
    IntToLongFunction lengthsMm() {
        int[] known = metres.get();
        return known == null ? null : satellite -> millimetres(known[satellite]);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof IdealRoutes;
    }

    @Override
    public int hashCode() {
        return 0;
    }
}
