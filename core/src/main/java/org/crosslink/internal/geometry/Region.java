package org.crosslink.internal.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.crosslink.internal.model.Direction;
import org.crosslink.internal.model.FieldOfRegard;

/** A set of directions as the caps of a sphere that bound it, which takes no trigonometry to test. */
final class Region {
    /** Lets a direction lie on the edge, as an in-plane neighbour does on an azimuth of 0. */
    private static final double EDGE_RAD = 1e-8;

    /** The directions whose product with the axis is at least this. */
    private record Cap(Vector axis, double least) {
        double first(Chord chord) {
            return chord.firstDot(axis) - least;
        }

        double last(Chord chord) {
            return chord.lastDot(axis) - least;
        }
    }

    private final Cap[] allOf;

    /** The two sides of a range of azimuths that is wider than half a turn; else none. */
    private final Cap[] eitherOf;

    Region(FieldOfRegard field) {
        List<Cap> all = new ArrayList<>();
        List<Cap> either = new ArrayList<>();
        FieldOfRegard.Span stops = field.stops();
        if (stops != null) {
            List<Cap> sides = stops.widthDeg() > 180 ? either : all;
            sides.add(cap(Direction.toward(stops.fromDeg() + 90, 0), 90));
            sides.add(cap(Direction.toward(stops.toDeg() - 90, 0), 90));
        }
        FieldOfRegard.Span elevation = field.elevation();
        if (elevation != null && elevation.fromDeg() > -90) {
            all.add(cap(Direction.toward(0, 90), 90 - elevation.fromDeg()));
        }
        if (elevation != null && elevation.toDeg() < 90) {
            all.add(cap(Direction.toward(0, -90), 90 + elevation.toDeg()));
        }
        FieldOfRegard.Cone cone = field.cone();
        if (cone != null && cone.halfAngleDeg() < 180) {
            all.add(cap(cone.axis(), cone.halfAngleDeg()));
        }
        allOf = all.toArray(Cap[]::new);
        eitherOf = either.toArray(Cap[]::new);
    }

    private static Cap cap(Direction axis, double halfAngleDeg) {
        return new Cap(
                new Vector(axis.x(), axis.y(), axis.z()), StrictMath.cos(Math.toRadians(halfAngleDeg) + EDGE_RAD));
    }

    boolean isEverywhere() {
        return allOf.length + eitherOf.length == 0;
    }

    /** Negative if an end of the chord is outside, and at least its slack if all of it is inside. */
    double depth(Chord chord) {
        double depth = Double.POSITIVE_INFINITY;
        for (Cap cap : allOf) {
            depth = least(depth, least(cap.first(chord), cap.last(chord)));
        }
        if (eitherOf.length == 0) {
            return depth;
        }
        Cap one = eitherOf[0];
        Cap other = eitherOf[1];
        boolean endsAreIn =
                (one.first(chord) >= 0 || other.first(chord) >= 0) && (one.last(chord) >= 0 || other.last(chord) >= 0);
        double onOneSide =
                Math.max(least(one.first(chord), one.last(chord)), least(other.first(chord), other.last(chord)));
        return least(depth, endsAreIn ? Math.max(0, onOneSide) : -1);
    }

    /** Quicker than {@link Math#min}, whose care for NaN is not needed here. */
    private static double least(double one, double other) {
        return one < other ? one : other;
    }

    /** False only if no part of the chord comes within a further slack of it. */
    boolean mayTouch(Chord chord, double moreSlack) {
        Predicate<Cap> touches = cap -> Math.max(cap.first(chord), cap.last(chord)) + chord.slack + moreSlack >= 0;
        return Arrays.stream(allOf).allMatch(touches)
                && (eitherOf.length == 0 || Arrays.stream(eitherOf).anyMatch(touches));
    }
}
