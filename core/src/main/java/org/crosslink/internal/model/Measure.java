package org.crosslink.internal.model;

/**
 * How a link stands against one limit at one instant. Lengths are in km, angles in degrees and rates in degrees a second.
 *
 * @param node the end at which it is measured; {@link Network#NONE} for a limit of the line
 * @param terminal as in {@link Network#terminalsOf}; {@link Network#NONE} unless the limit is of a field of regard
 * @param bound of a range of angles, the nearer end
 * @param margin how far the value is within the bound: negative outside it, and NaN if a satellite has no position
 */
public record Measure(Limit limit, int node, int terminal, double value, double bound, double margin) {}
