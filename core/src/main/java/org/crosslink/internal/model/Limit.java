package org.crosslink.internal.model;

/** What can keep a terminal from a target at an instant. */
public enum Limit {
    // Of the line between two nodes.
    EARTH,
    MAX_RANGE,
    MIN_RANGE,
    // Of one end.
    SUN,
    TRACKING,
    // Of a station.
    MIN_ELEVATION,
    MAX_ELEVATION,
    HORIZON,
    // Of one terminal's field of regard.
    AZIMUTH,
    ELEVATION,
    CONE
}
