package org.crosslink.internal.output.result;

/**
 * Two stations that are joined in the steps [firstStep, endStep): all of them, but for a table's gaps and outages.
 *
 * @param mbps infinite if it has no limit
 */
public record TerrestrialLink(int from, int to, double lengthKm, int firstStep, int endStep, double mbps) {
    public TerrestrialLink(int from, int to, double lengthKm, int firstStep, int endStep) {
        this(from, to, lengthKm, firstStep, endStep, Double.POSITIVE_INFINITY);
    }
}
