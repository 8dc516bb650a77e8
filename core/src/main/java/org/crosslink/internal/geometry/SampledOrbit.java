package org.crosslink.internal.geometry;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import org.orekit.time.AbsoluteDate;

/** A satellite's path as an ephemeris file gives it: arcs of samples, with manoeuvres or gaps between them. */
public final class SampledOrbit implements Orbit {
    /** How far an arc is extended. Plans start on whole seconds, and ephemerides often do not. */
    private static final double SLACK_SECONDS = 1;

    /** Successive predictions for one satellite differ by kilometres. Paths that are this far apart are of two. */
    private static final double SAME_SATELLITE_KM = 100;

    /** Dates between which the path is known. */
    public record Span(Instant from, Instant to) {}

    /** An arc, and the part of it that may be used, in seconds from the origin. */
    record Piece(Arc arc, double from, double to) {}

    private final AbsoluteDate origin;
    private final NavigableMap<Double, Piece> pieceByStart = new TreeMap<>();
    private final Piece first;
    private final int samples;

    SampledOrbit(AbsoluteDate origin, List<Piece> pieces, int samples) {
        this.origin = origin;
        this.samples = samples;
        pieces.sort(Comparator.comparingDouble(Piece::from));
        double reached = Double.NEGATIVE_INFINITY;
        for (Piece piece : pieces) {
            if (piece.to() > reached) {
                pieceByStart.put(piece.from(), piece);
                reached = piece.to();
            }
        }
        first = pieces.get(0);
    }

    /** The first date that is covered. */
    @Override
    public Instant epoch() {
        return instant(first.from());
    }

    @Override
    public Track from(Instant start) {
        double offsetSeconds = Utc.date(start).durationFrom(origin);
        return seconds -> temeAt(offsetSeconds + seconds);
    }

    public int samples() {
        return samples;
    }

    /** The unbroken spans, in order. */
    public List<Span> spans() {
        List<Span> spans = new ArrayList<>();
        double from = first.from();
        double to = first.to();
        for (Piece piece : pieceByStart.values()) {
            if (piece.from() > to + SLACK_SECONDS) {
                spans.add(new Span(instant(from), instant(to)));
                from = piece.from();
            }
            to = piece.to();
        }
        spans.add(new Span(instant(from), instant(to)));
        return spans;
    }

    public boolean covers(Instant start, Instant end) {
        long slack = (long) SLACK_SECONDS;
        return spans().stream()
                .anyMatch(span -> start.plusSeconds(slack).isAfter(span.from())
                        && end.minusSeconds(slack).isBefore(span.to()));
    }

    /**
     * This path, continued by one that starts no earlier. That one takes over where the two overlap, unless it ends first.
     *
     * @throws OrbitDataException if the two are far apart where they meet
     */
    public SampledOrbit followedBy(SampledOrbit later) {
        double shift = later.origin.durationFrom(origin);
        List<Piece> pieces = new ArrayList<>(pieceByStart.values());
        Piece last = pieces.get(pieces.size() - 1);
        List<Piece> added = later.pieceByStart.values().stream()
                .map(piece -> new Piece(piece.arc().laterBy(shift), piece.from() + shift, piece.to() + shift))
                .toList();
        pieces.addAll(added);
        Piece next = added.get(0);
        if (next.from() <= last.to() + SLACK_SECONDS) {
            double overlapEnd = Math.min(last.to(), added.get(added.size() - 1).to());
            for (double seconds : new double[] {next.from(), overlapEnd}) {
                requireSame(temeAt(seconds), later.temeAt(seconds - shift), seconds);
            }
        } else if (last.to() == last.arc().lastSeconds()
                && next.from() == next.arc().firstSeconds()) {
            // A day's file mostly ends one sample before midnight.
            Arc bridge = last.arc().bridgeTo(next.arc());
            if (bridge != null) {
                requireSame(last.arc().temeAt(next.from()), next.arc().temeAt(next.from()), next.from());
                pieces.add(new Piece(bridge, last.to(), next.from()));
            }
        }
        return new SampledOrbit(origin, pieces, samples + later.samples);
    }

    private void requireSame(@Nullable Vector one, @Nullable Vector other, double seconds) {
        double apartKm = one == null || other == null ? 0 : one.minus(other).lengthKm();
        if (apartKm > SAME_SATELLITE_KM) {
            throw new OrbitDataException(
                    "the two are " + Math.round(apartKm) + " km apart at " + instant(seconds),
                    "Remove one of the files or, if they are of two satellites, give each its own name.");
        }
    }

    /** The osculating semi-major axis at the epoch, less the Earth's equatorial radius. */
    public double altitudeKm() {
        double inverseAxis = 2 / early(0).getNorm() - earlyVelocity().getNormSq() / Earth.MU_KM3_PER_S2;
        return 1 / inverseAxis - Earth.RADIUS_KM;
    }

    /** Osculating, at the epoch. */
    public double inclinationDeg() {
        return 90 - Math.toDegrees(early(0).crossProduct(earlyVelocity()).getDelta());
    }

    private Vector3D earlyVelocity() {
        return early(0.5).subtract(early(-0.5));
    }

    private Vector3D early(double seconds) {
        Vector position = first.arc().temeAt(first.from() + seconds);
        return new Vector3D(position.xKm(), position.yKm(), position.zKm());
    }

    private @Nullable Vector temeAt(double seconds) {
        Map.Entry<Double, Piece> started = pieceByStart.floorEntry(seconds);
        if (started == null || seconds > started.getValue().to() + SLACK_SECONDS) {
            started = pieceByStart.floorEntry(seconds + SLACK_SECONDS);
        }
        // A leap second within the plan takes its end one second further.
        if (started == null || seconds > started.getValue().to() + 2 * SLACK_SECONDS) {
            return null;
        }
        Vector position = started.getValue().arc().temeAt(seconds);
        return position.lengthKm() > Earth.RADIUS_KM ? position : null;
    }

    private Instant instant(double seconds) {
        return instant(origin, seconds);
    }

    static Instant instant(AbsoluteDate origin, double seconds) {
        return Utc.instant(origin.shiftedBy(seconds + 0.5e-6)).truncatedTo(ChronoUnit.MICROS);
    }
}
