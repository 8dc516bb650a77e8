package org.crosslink.internal.geometry;

/** How a satellite holds its body. Z points at the Earth's centre in both. */
public enum Attitude {
    /** Y is Z cross the inertial velocity, so X is forward. */
    NADIR,
    /** Y is Z cross the Sun's direction, so X leans toward the Sun. */
    YAW_STEERING
}
