package org.crosslink.internal.objective.throughput;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A flow that keeps every limit. Each path is cut by its worst overload, and then takes back what room is left. */
final class Routes {
    /** A path that carries less than this share of its commodity is the solver's rounding, and is left out. */
    private static final double NEGLIGIBLE = 1e-9;

    final Channels channels;
    /** By limit. */
    final double[] loadMbps;
    /** By commodity. */
    final double[] servedMbps;

    private final Commodities commodities;
    private final List<Path> paths = new ArrayList<>();
    private final int[] commodityOf;
    private final double[] mbps;

    Routes(PathFlow flow) {
        channels = flow.channels;
        commodities = flow.commodities;
        loadMbps = new double[channels.limits()];
        servedMbps = new double[commodities.size()];
        commodityOf = new int[flow.paths.stream().mapToInt(List::size).sum()];
        mbps = new double[commodityOf.length];
        double[] wantedMbps = new double[channels.limits()];
        for (int commodity = 0; commodity < servedMbps.length; commodity++) {
            for (Path path : flow.paths.get(commodity)) {
                if (path.edges.length > 0 && path.mbps > NEGLIGIBLE * commodities.mbps(commodity)) {
                    commodityOf[paths.size()] = commodity;
                    paths.add(path);
                    path.load(wantedMbps, path.mbps);
                }
            }
        }
        for (int route = 0; route < size(); route++) {
            double overload = 1;
            for (int limit : paths.get(route).limits) {
                overload = Math.max(overload, wantedMbps[limit] / channels.capacityMbps[limit]);
            }
            raise(route, paths.get(route).mbps / overload);
        }
        for (int route = 0; route < size(); route++) {
            Path path = paths.get(route);
            double room = Double.POSITIVE_INFINITY;
            for (int i = 0; i < path.limits.length; i++) {
                room = Math.min(
                        room, (channels.capacityMbps[path.limits[i]] - loadMbps[path.limits[i]]) / path.draws[i]);
            }
            raise(route, room);
        }
    }

    private void raise(int route, double mostMbps) {
        int commodity = commodityOf[route];
        double more = Math.min(mostMbps, commodities.mbps(commodity) - servedMbps[commodity]);
        if (more > 0) {
            mbps[route] += more;
            servedMbps[commodity] += more;
            paths.get(route).load(loadMbps, more);
        }
    }

    int size() {
        return paths.size();
    }

    double totalMbps() {
        return Arrays.stream(servedMbps).sum();
    }

    double mbps(int route) {
        return mbps[route];
    }

    /** Unlike {@link #loadMbps}, it also has the edges without a limit. */
    double[] mbpsByEdge() {
        double[] byEdge = new double[channels.edges];
        for (int route = 0; route < size(); route++) {
            for (int edge : edges(route)) {
                byEdge[edge] += mbps[route];
            }
        }
        return byEdge;
    }

    double km(int route) {
        return paths.get(route).km;
    }

    /** The caller must not change them. */
    int[] edges(int route) {
        return paths.get(route).edges;
    }

    /** In the direction of its request. */
    char[] nodes(int route) {
        int[] edges = edges(route);
        int node = commodities.far(commodityOf[route]);
        boolean startsFar = commodities.requests().get(commodityOf[route]).from() == node;
        char[] nodes = new char[edges.length + 1];
        for (int hop = 0; hop <= edges.length; hop++) {
            nodes[startsFar ? hop : edges.length - hop] = (char) node;
            node = hop < edges.length ? channels.otherEnd(edges[hop], node) : node;
        }
        return nodes;
    }
}
