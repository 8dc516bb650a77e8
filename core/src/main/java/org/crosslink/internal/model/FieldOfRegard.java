package org.crosslink.internal.model;

import org.jspecify.annotations.Nullable;

/**
 * Where a terminal can point, in its node's body frame. All the parts that are given must hold.
 *
 * @param azimuth it may pass 180 degrees. A terminal that has one turns about two axes, and any other the shortest way
 */
public record FieldOfRegard(
        @Nullable Span azimuth,
        @Nullable Span elevation,
        @Nullable Cone cone) {
    public static final FieldOfRegard ANYWHERE = new FieldOfRegard(null, null, null);

    /** A range of angles, with both its ends. */
    public record Span(double fromDeg, double toDeg) {
        public Span {
            if (!(fromDeg < toDeg)) {
                throw new IllegalArgumentException("no angle lies from " + fromDeg + " to " + toDeg);
            }
        }

        public double widthDeg() {
            return toDeg - fromDeg;
        }

        /** The same azimuth, counted within half a turn of the middle. */
        public double unwoundDeg(double azimuthDeg) {
            double middle = (fromDeg + toDeg) / 2;
            return middle + withinHalfTurn(azimuthDeg - middle);
        }
    }

    /** The directions within an angle of an axis. */
    public record Cone(double azimuthDeg, double elevationDeg, double halfAngleDeg) {
        public Direction axis() {
            return Direction.toward(azimuthDeg, elevationDeg);
        }
    }

    /** The azimuths, unless they go all the way round. */
    public @Nullable Span stops() {
        return azimuth != null && azimuth.widthDeg() < 360 ? azimuth : null;
    }

    /** The angle of a slew. Two axes turn at once, and the azimuth never passes through the part that is ruled out. */
    public double slewDeg(Direction from, Direction to) {
        if (azimuth == null) {
            return from.angleDeg(to);
        }
        double swing = stops() == null
                ? withinHalfTurn(to.azimuthDeg() - from.azimuthDeg())
                : azimuth.unwoundDeg(to.azimuthDeg()) - azimuth.unwoundDeg(from.azimuthDeg());
        return Math.max(Math.abs(swing), Math.abs(to.elevationDeg() - from.elevationDeg()));
    }

    /** No slew between two directions within it is wider. */
    public double widestSlewDeg() {
        if (azimuth == null) {
            return cone == null ? 180 : Math.min(180, 2 * cone.halfAngleDeg());
        }
        return Math.max(stops() == null ? 180 : azimuth.widthDeg(), elevation == null ? 180 : elevation.widthDeg());
    }

    private static double withinHalfTurn(double degrees) {
        return degrees - 360 * Math.rint(degrees / 360);
    }
}
