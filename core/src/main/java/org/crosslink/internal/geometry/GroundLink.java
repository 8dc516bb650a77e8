package org.crosslink.internal.geometry;

/** A terrestrial link between two stations, by their node ids. */
public record GroundLink(int from, int to, double lengthKm) {}
