package org.crosslink.internal.model;

import java.util.Map;

/**
 * What limits the traffic between sites and satellites, beside each line's own rate.
 *
 * @param mbpsByNode the most that a satellite exchanges with all sites together, or a site with all satellites
 * @param linksBySite a site uses only so many of the satellites that it could: the nearest
 */
public record SiteLimits(Map<Integer, Double> mbpsByNode, Map<Integer, Integer> linksBySite) {
    public static final SiteLimits NONE = new SiteLimits(Map.of(), Map.of());

    public SiteLimits {
        mbpsByNode = Map.copyOf(mbpsByNode);
        linksBySite = Map.copyOf(linksBySite);
    }

    /** Infinite for a node without a limit. */
    public double mbps(int node) {
        return mbpsByNode.getOrDefault(node, Double.POSITIVE_INFINITY);
    }

    public int links(int site) {
        return linksBySite.getOrDefault(site, Integer.MAX_VALUE);
    }
}
