package org.crosslink.internal.geometry;

import java.time.Instant;

/** How far the Earth has turned at one moment, which is all that parts its own axes from TEME's. */
record Spin(double cos, double sin) {
    static Spin at(Instant time) {
        double angle = Earth.rotationRad(time);
        return new Spin(StrictMath.cos(angle), StrictMath.sin(angle));
    }

    Vector toTeme(Vector fixed) {
        return new Vector(cos * fixed.xKm() - sin * fixed.yKm(), sin * fixed.xKm() + cos * fixed.yKm(), fixed.zKm());
    }

    Vector toEarthFixed(Vector teme) {
        return new Vector(cos * teme.xKm() + sin * teme.yKm(), cos * teme.yKm() - sin * teme.xKm(), teme.zKm());
    }
}
