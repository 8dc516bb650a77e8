package org.crosslink.internal.geometry;

/** A position, from the Earth's centre. Whoever returns one names its frame. */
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

    Vector minus(Vector other) {
        return new Vector(xKm - other.xKm, yKm - other.yKm, zKm - other.zKm);
    }

    double lengthKm() {
        return Math.sqrt(xKm * xKm + yKm * yKm + zKm * zKm);
    }
}
