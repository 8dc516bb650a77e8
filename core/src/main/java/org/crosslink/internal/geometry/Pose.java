package org.crosslink.internal.geometry;

/** Where a node is in TEME, and its body's axes there. */
record Pose(
        double xKm,
        double yKm,
        double zKm,
        double forwardX,
        double forwardY,
        double forwardZ,
        double rightX,
        double rightY,
        double rightZ,
        double downX,
        double downY,
        double downZ) {

    /** Z is the first vector, and Y is Z cross the second. Neither need be of length 1. */
    static Pose of(Vector position, Vector down, Vector ahead) {
        Vector z = down.unit();
        Vector y = z.cross(ahead).unit();
        Vector x = y.cross(z);
        return new Pose(
                position.xKm(),
                position.yKm(),
                position.zKm(),
                x.xKm(),
                x.yKm(),
                x.zKm(),
                y.xKm(),
                y.yKm(),
                y.zKm(),
                z.xKm(),
                z.yKm(),
                z.zKm());
    }

    Vector position() {
        return new Vector(xKm, yKm, zKm);
    }

    Vector forward() {
        return new Vector(forwardX, forwardY, forwardZ);
    }

    Vector down() {
        return new Vector(downX, downY, downZ);
    }

    /** The line to another node, in TEME. */
    Vector lineTo(Pose other) {
        return new Vector(other.xKm - xKm, other.yKm - yKm, other.zKm - zKm);
    }

    /** The line to another node, in this body's frame. */
    Vector sees(Pose other) {
        double x = other.xKm - xKm;
        double y = other.yKm - yKm;
        double z = other.zKm - zKm;
        return new Vector(
                forwardX * x + forwardY * y + forwardZ * z,
                rightX * x + rightY * y + rightZ * z,
                downX * x + downY * y + downZ * z);
    }

    /** The distance from the Earth's centre to the nearest point of the line to another node. */
    double clearanceKm(Pose other) {
        return position().nearestKm(other.position());
    }
}
