package org.crosslink.internal.geometry;

/** The forces that move a {@link KeplerOrbit}. */
public enum Motion {
    /** The Earth's oblateness turns the node and the perigee, and changes the period. */
    J2,
    /** A point mass: the ellipse stays fixed in space. */
    TWO_BODY
}
