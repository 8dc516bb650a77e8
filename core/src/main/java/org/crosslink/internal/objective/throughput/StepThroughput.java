package org.crosslink.internal.objective.throughput;

import java.util.List;

/**
 * One step's figures, as means over it.
 *
 * @param planBoundGbps no routes on this plan's links carry more
 * @param boundGbps no plan carries more
 * @param latencyMs weighted by rate; NaN if nothing is carried
 * @param loads the links that carry anything, the fullest first. In a long plan of a large network, only the first few
 */
public record StepThroughput(
        double carriedGbps,
        double planBoundGbps,
        double boundGbps,
        double latencyMs,
        double fullLinks,
        List<LinkLoad> loads) {}
