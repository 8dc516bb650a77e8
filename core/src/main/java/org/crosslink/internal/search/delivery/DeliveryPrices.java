package org.crosslink.internal.search.delivery;

import java.util.List;

/**
 * What the delivery search weighs, all in Gbit times seconds of waiting.
 *
 * @param perGbit what a Gbit is worth for being delivered at all
 * @param perUnfairGbit a trifle, for {@link Forwarding#unfairnessGbit}
 * @param perContact another, so that no contact is made for nothing
 * @param perAcquisition by type
 */
record DeliveryPrices(double perGbit, double perUnfairGbit, double perContact, List<Double> perAcquisition) {}
