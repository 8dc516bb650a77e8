package org.crosslink.internal.model;

/**
 * A row of the throughput objective's demand.
 *
 * @param from a site
 * @param to another site, or {@link Network#NONE} for any station
 */
public record Request(int from, int to, double rateMbps) {
    public Request {
        if (from == to || !(rateMbps > 0) || Double.isInfinite(rateMbps)) {
            throw new IllegalArgumentException("no demand asks for " + rateMbps + " Mbit/s from " + from + " to " + to);
        }
    }

    public boolean isToAnyStation() {
        return to == Network.NONE;
    }
}
