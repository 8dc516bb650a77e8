package org.crosslink.internal.search.stream.throughput;

import org.crosslink.internal.graph.Graph;
import org.crosslink.internal.objective.throughput.Channels;

/**
 * The survey of a frame.
 *
 * @param visible the links that could be up
 * @param standing what is up in any plan
 */
public record StepChoices(Graph visible, Channels standing) {}
