package org.crosslink.internal.orbit;

/** A position, from the Earth's centre. Whoever returns one names its frame. */
public record Vector(double xKm, double yKm, double zKm) {
    double lengthKm() {
        return Math.sqrt(xKm * xKm + yKm * yKm + zKm * zKm);
    }
}
