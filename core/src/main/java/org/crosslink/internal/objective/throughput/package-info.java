/** The throughput objective: how much of a demand the links carry at once, and a bound. */
@NullMarked
package org.crosslink.internal.objective.throughput;

import org.jspecify.annotations.NullMarked;
