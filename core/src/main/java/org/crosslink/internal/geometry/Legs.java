package org.crosslink.internal.geometry;

import java.util.Arrays;
import java.util.List;
import org.crosslink.internal.model.Timeline;
import org.jspecify.annotations.Nullable;

/** The nodes' {@link Leg}s, made as they are asked for. A bounded ring keeps each node's recent ones. */
final class Legs {
    private static final double LONGEST_SLICE_SECONDS = 60;
    private static final int RING_BYTES = 64 << 20;
    private static final int BYTES_PER_LEG = 600;
    private static final int FEWEST_SLOTS = 8;

    /** A whole number of them make a step. */
    final double sliceSeconds;

    private final Ephemeris ephemeris;
    private final int slices;
    private final int slots;
    private final Leg.Body[] bodies;

    /** By slot, then node. Threads may race to fill an entry: a leg is immutable, and theirs are alike. */
    private final @Nullable Leg[] ring;

    /** Takes the attitudes in the order of the satellites. */
    Legs(Ephemeris ephemeris, List<Attitude> attitudes, int nodes) {
        this.ephemeris = ephemeris;
        Timeline timeline = ephemeris.timeline();
        int perStep = (int) Math.ceil(timeline.stepSeconds() / LONGEST_SLICE_SECONDS);
        sliceSeconds = (double) timeline.stepSeconds() / perStep;
        slices = (int) Math.min(Integer.MAX_VALUE, (long) perStep * timeline.steps());
        slots = Math.min(slices, Math.max(FEWEST_SLOTS, RING_BYTES / BYTES_PER_LEG / nodes));
        ring = new Leg[slots * nodes];
        bodies = new Leg.Body[nodes];
        Arrays.setAll(
                bodies,
                node -> node < attitudes.size()
                        ? satellite(attitudes.get(node))
                        : station(ephemeris.stations().get(node - attitudes.size())));
    }

    private static Leg.Body satellite(Attitude attitude) {
        return (position, velocity, sun) ->
                Pose.of(position, position.times(-1), attitude == Attitude.NADIR ? velocity : sun);
    }

    /** The vertical lies in the plane of the Earth's axis and the station, and north leans toward that axis. */
    private static Leg.Body station(Location location) {
        double sin = StrictMath.sin(Math.toRadians(location.latitudeDeg()));
        double cos = StrictMath.cos(Math.toRadians(location.latitudeDeg()));
        Vector axis = new Vector(0, 0, 1);
        return (position, velocity, sun) -> {
            Vector outward = new Vector(position.xKm(), position.yKm(), 0).unit();
            return Pose.of(
                    position,
                    outward.times(-cos).plus(-sin, axis),
                    outward.times(-sin).plus(cos, axis));
        };
    }

    double mostBytes() {
        return (double) BYTES_PER_LEG * ring.length;
    }

    /** The slice that holds an instant, or starts at it. */
    int sliceAt(double seconds) {
        return (int) Math.floor(seconds / sliceSeconds + 1e-9);
    }

    /** Likewise, but the one that ends at the instant if the horizon, or what is known of either node, ends there too. */
    int sliceOfBoth(int a, int b, double seconds) {
        int slice = sliceAt(seconds);
        boolean isLast = share(slice, seconds) == 0
                && (slice == slices || of(a, slice).isLost() || of(b, slice).isLost());
        return isLast ? slice - 1 : slice;
    }

    /** How far through a slice an instant is, with an end for anything beyond it or all but on it. */
    double share(int slice, double seconds) {
        double share = seconds / sliceSeconds - slice;
        return share < 1e-9 ? 0 : share > 1 - 1e-9 ? 1 : share;
    }

    Leg of(int node, int slice) {
        int at = Math.floorMod(slice, slots) * bodies.length + node;
        Leg leg = ring[at];
        if (leg == null || leg.slice != slice) {
            Vector[] km = new Vector[4];
            Arrays.setAll(km, third -> ephemeris.temeAt(node, (slice + third / 3.0) * sliceSeconds));
            leg = new Leg(slice, km, sunBefore(slice), sunBefore(slice + 1), bodies[node]);
            ring[at] = leg;
        }
        return leg;
    }

    private Vector sunBefore(int slice) {
        return Sun.direction(ephemeris.start(), slice * sliceSeconds);
    }
}
