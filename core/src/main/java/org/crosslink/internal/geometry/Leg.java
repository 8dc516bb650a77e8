package org.crosslink.internal.geometry;

/**
 * One node's motion through a slice of time, of a minute at most: the cubic through four of its positions, which in low
 * orbit is within centimetres of it. A share of the slice runs from 0 to 1. It is all NaN for a satellite that is lost.
 */
final class Leg {
    /** Gives a body its axes. */
    @FunctionalInterface
    interface Body {
        Pose pose(Vector position, Vector velocity, Vector sun);
    }

    final int slice;

    /** At the middle of the slice. It moves by a thousandth of a degree in all of it. */
    final Vector sun;

    private final Vector sunMoved;
    private final Body body;

    // Newton's differences, for steps of a third.
    private final Vector start;
    private final Vector first;
    private final Vector second;
    private final Vector third;

    // Most questions are about the whole slice.
    private final Pose atStart;
    private final Pose atMiddle;
    private final Pose atEnd;

    /** Takes the positions at the start, after one and two thirds, and at the end, and the Sun at the first and last. */
    Leg(int slice, Vector[] km, Vector firstSun, Vector lastSun, Body body) {
        this.slice = slice;
        sunMoved = lastSun.minus(firstSun);
        sun = firstSun.plus(0.5, sunMoved);
        this.body = body;
        start = km[0];
        first = km[1].minus(km[0]);
        Vector middle = km[2].minus(km[1]);
        second = middle.minus(first);
        third = km[3].minus(km[2]).minus(middle).minus(second);
        atStart = between(0);
        atMiddle = between(0.5);
        atEnd = between(1);
    }

    boolean isLost() {
        return Double.isNaN(third.xKm());
    }

    Pose at(double share) {
        return share == 0 ? atStart : share == 1 ? atEnd : share == 0.5 ? atMiddle : between(share);
    }

    /** The yaw depends on it keenly when it is nearly overhead, and must not jump from one slice to the next. */
    Vector sunAt(double share) {
        return sun.plus(share - 0.5, sunMoved);
    }

    private Pose between(double share) {
        double s = 3 * share;
        Vector position = start.plus(s, first).plus(s * (s - 1) / 2, second).plus(s * (s - 1) * (s - 2) / 6, third);
        Vector velocity = first.plus(s - 0.5, second).plus((s * (3 * s - 6) + 2) / 6, third);
        return body.pose(position, velocity, sunAt(share));
    }
}
