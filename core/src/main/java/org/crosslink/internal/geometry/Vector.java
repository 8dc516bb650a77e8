package org.crosslink.internal.geometry;

import org.crosslink.internal.model.Direction;

/** A position from the Earth's centre, a line between two, or a direction. Whoever returns one names its frame. */
public record Vector(double xKm, double yKm, double zKm) {
    /** The three numbers of an array from an index on. */
    static Vector read(double[] km, int index) {
        return new Vector(km[index], km[index + 1], km[index + 2]);
    }

    void write(double[] km, int index) {
        km[index] = xKm;
        km[index + 1] = yKm;
        km[index + 2] = zKm;
    }

    public Vector minus(Vector other) {
        return new Vector(xKm - other.xKm, yKm - other.yKm, zKm - other.zKm);
    }

    public double lengthKm() {
        return Math.sqrt(xKm * xKm + yKm * yKm + zKm * zKm);
    }

    /** This and a multiple of another. */
    Vector plus(double times, Vector other) {
        return new Vector(xKm + times * other.xKm, yKm + times * other.yKm, zKm + times * other.zKm);
    }

    Vector times(double factor) {
        return new Vector(factor * xKm, factor * yKm, factor * zKm);
    }

    double dot(Vector other) {
        return xKm * other.xKm + yKm * other.yKm + zKm * other.zKm;
    }

    Vector cross(Vector other) {
        return new Vector(
                yKm * other.zKm - zKm * other.yKm,
                zKm * other.xKm - xKm * other.zKm,
                xKm * other.yKm - yKm * other.xKm);
    }

    Vector unit() {
        return times(1 / lengthKm());
    }

    Direction direction() {
        return Direction.of(xKm, yKm, zKm);
    }

    /** The length of the shortest vector on the straight line from this one to another. */
    double nearestKm(Vector other) {
        Vector way = other.minus(this);
        double approach = -dot(way);
        double whole = way.dot(way);
        return plus(approach <= 0 ? 0 : approach >= whole ? 1 : approach / whole, way)
                .lengthKm();
    }
}
