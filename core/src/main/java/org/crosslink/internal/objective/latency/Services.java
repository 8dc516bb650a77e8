package org.crosslink.internal.objective.latency;

import java.util.List;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.objective.Service;

/**
 * How the satellites reach the main station, in a plan or in the ideal.
 *
 * @param groups as in {@link Network#groups}
 * @param satellites by id
 */
public record Services(Service whole, List<Service> groups, List<Service> satellites) {}
