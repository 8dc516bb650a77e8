package org.crosslink.internal.geometry;

/**
 * What three samples tell of a line of sight through a short interval: it stays close to the straight line from its
 * first value to its last.
 *
 * <p>Along that line its direction follows a great circle, on which the product with any unit vector is a sinusoid. So
 * over an angle θ that product strays at most θ²/8 beyond its values at the two ends. The bend adds its own angle. Both
 * fall fourfold when the interval is halved, so a limit that the ends leave open is soon settled.
 */
final class Chord {
    /** A parabola bends most in the middle. This allows for a curve that is not quite one. */
    private static final double BEND_FACTOR = 1.5;

    /** A bend in both directions does not show in the middle. In a minute of the lowest orbit it is under this share. */
    private static final double UNSEEN_BEND = 5e-5;

    /** Up to this squared distance of the two unit vectors, their squared angle is at most 1.03 times it. */
    private static final double WIDEST_SQUARED = 0.25;

    // The directions at the two ends.
    final double firstX;
    final double firstY;
    final double firstZ;
    final double lastX;
    final double lastY;
    final double lastZ;

    // The range never leaves these.
    final double nearestKm;
    final double farthestKm;

    /** How far the product of the direction and a unit vector can stray beyond its values at the ends. */
    final double slack;

    /** The angle from the first direction to the last is at least this. */
    final double leastTurnRad;

    /** The direction never turns faster than this, for each length of the interval. */
    final double fastestTurnRad;

    /** Takes the line at the start, in the middle and at the end, and the interval's share of a slice. */
    Chord(Vector first, Vector middle, Vector last, double width) {
        double firstKm = first.lengthKm();
        double lastKm = last.lengthKm();
        double perFirst = 1 / firstKm;
        double perLast = 1 / lastKm;
        firstX = first.xKm() * perFirst;
        firstY = first.yKm() * perFirst;
        firstZ = first.zKm() * perFirst;
        lastX = last.xKm() * perLast;
        lastY = last.yKm() * perLast;
        lastZ = last.zKm() * perLast;
        double bendKm = BEND_FACTOR * middle.plus(-0.5, first).plus(-0.5, last).lengthKm()
                + UNSEEN_BEND
                        * width
                        * width
                        * width
                        * (firstKm + 4 * last.minus(first).lengthKm());
        nearestKm = first.nearestKm(last) - bendKm;
        farthestKm = Math.max(firstKm, lastKm) + bendKm;
        Vector apart = new Vector(lastX - firstX, lastY - firstY, lastZ - firstZ);
        double apartSquared = apart.dot(apart);
        leastTurnRad = Math.sqrt(apartSquared);
        boolean isTame = nearestKm > 0 && apartSquared < WIDEST_SQUARED;
        double perNearest = 1 / nearestKm;
        slack = isTame ? 1.03 * apartSquared / 8 + bendKm * perNearest : Double.POSITIVE_INFINITY;
        // On the straight line the rate is the swept area over the squared range. A parabola's slope is four times its
        // height.
        fastestTurnRad = isTame
                ? (firstKm * lastKm * leastTurnRad * perNearest + 4 * bendKm) * perNearest
                : Double.POSITIVE_INFINITY;
    }

    double firstDot(Vector unit) {
        return firstX * unit.xKm() + firstY * unit.yKm() + firstZ * unit.zKm();
    }

    double lastDot(Vector unit) {
        return lastX * unit.xKm() + lastY * unit.yKm() + lastZ * unit.zKm();
    }
}
