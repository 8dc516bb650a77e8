package org.crosslink.internal.model;

/**
 * A unit vector in a node's body frame. A satellite's X is forward, Y to the right and Z toward the Earth's centre; a
 * station's are north, east and down.
 *
 * @param azimuthDeg from X toward Y, from -180 to 180
 * @param elevationDeg positive toward -Z
 */
public record Direction(double x, double y, double z, double azimuthDeg, double elevationDeg) {
    /** That of a vector of any length. */
    public static Direction of(double x, double y, double z) {
        double length = Math.sqrt(x * x + y * y + z * z);
        return new Direction(
                x / length,
                y / length,
                z / length,
                Math.toDegrees(StrictMath.atan2(y, x)),
                Math.toDegrees(StrictMath.atan2(-z, Math.sqrt(x * x + y * y))));
    }

    public static Direction toward(double azimuthDeg, double elevationDeg) {
        double azimuth = Math.toRadians(azimuthDeg);
        double elevation = Math.toRadians(elevationDeg);
        double level = StrictMath.cos(elevation);
        return of(level * StrictMath.cos(azimuth), level * StrictMath.sin(azimuth), -StrictMath.sin(elevation));
    }

    /** The angle between the two. Unlike an arc cosine, this keeps its digits when they are close. */
    public double angleDeg(Direction other) {
        double apart = square(x - other.x) + square(y - other.y) + square(z - other.z);
        return Math.toDegrees(2 * StrictMath.atan2(Math.sqrt(apart), Math.sqrt(Math.max(0, 4 - apart))));
    }

    private static double square(double value) {
        return value * value;
    }
}
