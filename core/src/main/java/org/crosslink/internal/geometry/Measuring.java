package org.crosslink.internal.geometry;

import static org.crosslink.internal.model.Network.NONE;

import java.util.ArrayList;
import java.util.List;
import org.crosslink.internal.model.Direction;
import org.crosslink.internal.model.Family;
import org.crosslink.internal.model.FieldOfRegard;
import org.crosslink.internal.model.Limit;
import org.crosslink.internal.model.Measure;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Sightlines;
import org.crosslink.internal.model.Terminal;
import org.jspecify.annotations.Nullable;

/** Holds one link against each of its limits at one instant, in plain angles. It shares no test with {@link EndTest}. */
final class Measuring {
    /** A rate is taken over this long on each side of the instant. */
    private static final double RATE_SECONDS = 0.001;

    private final Network network;
    private final int type;
    private final LinkLimits limits;
    private final double share;
    private final double sliceSeconds;
    private final List<Measure> measures = new ArrayList<>();

    Measuring(Network network, int type, LinkLimits limits, double share, double sliceSeconds) {
        this.network = network;
        this.type = type;
        this.limits = limits;
        this.share = share;
        this.sliceSeconds = sliceSeconds;
    }

    List<Measure> measures() {
        return measures;
    }

    void line(Leg one, Leg other) {
        double km = one.at(share).lineTo(other.at(share)).lengthKm();
        if (network.family(type) == Family.CROSS && limits.grazingAltitudeKm() > -Earth.RADIUS_KM) {
            atLeast(
                    Limit.EARTH,
                    NONE,
                    NONE,
                    one.at(share).clearanceKm(other.at(share)) - Earth.RADIUS_KM,
                    limits.grazingAltitudeKm());
        }
        if (limits.maxRangeKm() < Sightlines.MAX_RANGE_KM) {
            atMost(Limit.MAX_RANGE, NONE, NONE, km, limits.maxRangeKm());
        }
        if (limits.minRangeKm() > 0) {
            atLeast(Limit.MIN_RANGE, NONE, NONE, km, limits.minRangeKm());
        }
    }

    void end(int node, Leg own, Leg far, @Nullable Skyline skyline) {
        Direction seen = seen(own, far, share);
        if (limits.sunExclusionDeg() > 0) {
            double angleDeg = own.at(share)
                    .lineTo(far.at(share))
                    .direction()
                    .angleDeg(own.sunAt(share).direction());
            atLeast(Limit.SUN, node, NONE, angleDeg, limits.sunExclusionDeg());
        }
        if (limits.maxTrackingDegPerSecond() < Double.POSITIVE_INFINITY) {
            double aside = RATE_SECONDS / sliceSeconds;
            double rate = seen(own, far, share - aside).angleDeg(seen(own, far, share + aside)) / (2 * RATE_SECONDS);
            atMost(Limit.TRACKING, node, NONE, rate, limits.maxTrackingDegPerSecond());
        }
        if (skyline != null) {
            sky(node, seen, skyline);
        }
        List<Terminal> terminals = network.nodes().get(node).named().isEmpty() ? List.of() : network.terminalsOf(node);
        for (int terminal = 0; terminal < terminals.size(); terminal++) {
            if (terminals.get(terminal).serves(network.types().get(type))) {
                field(node, terminal, seen, terminals.get(terminal).field());
            }
        }
    }

    private static Direction seen(Leg own, Leg far, double share) {
        return own.at(share).sees(far.at(share)).direction();
    }

    private void sky(int node, Direction seen, Skyline skyline) {
        double leastDeg = Math.max(limits.minElevationDeg(), skyline.minElevationDeg());
        if (leastDeg > -90) {
            atLeast(Limit.MIN_ELEVATION, node, NONE, seen.elevationDeg(), leastDeg);
        }
        if (skyline.maxElevationDeg() < 90) {
            atMost(Limit.MAX_ELEVATION, node, NONE, seen.elevationDeg(), skyline.maxElevationDeg());
        }
        if (!skyline.horizon().isEmpty()) {
            atLeast(Limit.HORIZON, node, NONE, seen.elevationDeg(), skyline.horizonDeg(seen.azimuthDeg()));
        }
    }

    private void field(int node, int terminal, Direction seen, FieldOfRegard field) {
        FieldOfRegard.Span stops = field.stops();
        if (stops != null) {
            within(Limit.AZIMUTH, node, terminal, stops.unwoundDeg(seen.azimuthDeg()), stops);
        }
        FieldOfRegard.Span elevation = field.elevation();
        if (elevation != null) {
            within(Limit.ELEVATION, node, terminal, seen.elevationDeg(), elevation);
        }
        FieldOfRegard.Cone cone = field.cone();
        if (cone != null) {
            atMost(Limit.CONE, node, terminal, seen.angleDeg(cone.axis()), cone.halfAngleDeg());
        }
    }

    private void within(Limit limit, int node, int terminal, double value, FieldOfRegard.Span span) {
        if (value - span.fromDeg() < span.toDeg() - value) {
            atLeast(limit, node, terminal, value, span.fromDeg());
        } else {
            atMost(limit, node, terminal, value, span.toDeg());
        }
    }

    private void atLeast(Limit limit, int node, int terminal, double value, double bound) {
        measures.add(new Measure(limit, node, terminal, value, bound, value - bound));
    }

    private void atMost(Limit limit, int node, int terminal, double value, double bound) {
        measures.add(new Measure(limit, node, terminal, value, bound, bound - value));
    }
}
