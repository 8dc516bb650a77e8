package org.crosslink.internal.objective.throughput;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.crosslink.internal.model.Network;

/**
 * Traffic on paths, which seeks the cheapest at the prices of its own {@link Congestion}. It may overload a limit. Each
 * commodity also has a path without edges, for what is not served, at a cost of 1. Paths are found as they are needed
 * (column generation), and traffic moves between them by gradient projection (Bertsekas and Gafni, 1983).
 */
public final class PathFlow {
    /** Its list, and about three paths of ten hops. */
    public static final double BYTES_PER_COMMODITY = 800;

    /** Costs that differ by less are equal. */
    private static final double ROUNDING = 1e-11;

    /**
     * What is asked of routes beside their prices.
     *
     * @param fairness what is not served costs up to this much more, as its share of a commodity rises
     */
    public record Tolls(double perHop, double perKm, double fairness) {
        Tolls times(double factor) {
            return new Tolls(perHop * factor, perKm * factor, fairness * factor);
        }
    }

    final Channels channels;
    final Commodities commodities;
    final Congestion congestion;
    /** By commodity. The first of each is the path without edges. */
    final List<List<Path>> paths;

    private final double stiffness;
    private final double firstMultiplier;
    private Tolls tolls;
    private long work;

    /** Serves nothing yet. See {@link Congestion} for the two numbers. */
    public PathFlow(Channels channels, Commodities commodities, Tolls tolls, double stiffness, double firstMultiplier) {
        this.channels = channels;
        this.commodities = commodities;
        this.tolls = tolls;
        this.stiffness = stiffness;
        this.firstMultiplier = firstMultiplier;
        congestion = new Congestion(channels, stiffness, firstMultiplier);
        congestion.reprice();
        paths = Stream.<List<Path>>generate(() -> new ArrayList<>(3))
                .limit(commodities.size())
                .toList();
        for (int commodity = 0; commodity < paths.size(); commodity++) {
            Path unserved = new Path(channels, new int[0]);
            unserved.mbps = commodities.mbps(commodity);
            paths.get(commodity).add(unserved);
        }
    }

    /** A flow that starts with those of these paths and multipliers that other channels, with the same pools, have too. */
    public PathFlow movedTo(Channels others) {
        PathFlow moved = new PathFlow(others, commodities, tolls, stiffness, firstMultiplier);
        int[] edgeThere = channels.edgesIn(others);
        for (int limit = 0; limit < channels.limits(); limit++) {
            int there = limit < channels.edges ? edgeThere[limit] : limit - channels.edges + others.edges;
            if (there != Network.NONE && Double.isFinite(others.capacityMbps[there])) {
                moved.congestion.multiplier[there] = congestion.multiplier[limit];
            }
        }
        for (int commodity = 0; commodity < paths.size(); commodity++) {
            List<Path> own = paths.get(commodity);
            for (int i = 1; i < own.size(); i++) {
                moved.inherit(commodity, own.get(i), edgeThere);
            }
        }
        moved.congestion.reprice();
        return moved;
    }

    private void inherit(int commodity, Path earlier, int[] edgeHere) {
        int[] edges = new int[earlier.edges.length];
        for (int hop = 0; hop < edges.length; hop++) {
            edges[hop] = edgeHere[earlier.edges[hop]];
            if (edges[hop] == Network.NONE) {
                return;
            }
        }
        Path unserved = paths.get(commodity).get(0);
        Path path = new Path(channels, edges);
        path.mbps = Math.min(earlier.mbps, unserved.mbps);
        unserved.mbps -= path.mbps;
        path.load(congestion.loadMbps, path.mbps);
        paths.get(commodity).add(path);
    }

    void setTolls(Tolls others) {
        tolls = others;
    }

    /** Trees at this flow's prices and tolls, as they are when each is grown. */
    public CheapestRoutes cheapestRoutes() {
        return new CheapestRoutes(channels, congestion.price, tolls.perHop(), tolls.perKm());
    }

    /** Gives each commodity its cheapest path, moves traffic onto it, and drops the paths that carry nothing. */
    public void addPaths() {
        CheapestRoutes tree = cheapestRoutes();
        for (Commodities.Group group : commodities.groups()) {
            double dearest = 0;
            for (int commodity : group.members()) {
                dearest = Math.max(dearest, dearestCost(commodity));
            }
            tree.growFrom(group.root(), dearest);
            for (int commodity : group.members()) {
                List<Path> own = paths.get(commodity);
                if (tree.cost(commodities.far(commodity)) < Math.min(dearest, dearestCost(commodity) - ROUNDING)) {
                    offer(own, tree.edgesFrom(commodities.far(commodity)));
                }
                balance(commodity);
                own.removeIf(path -> path.mbps <= 0 && path.edges.length > 0);
            }
        }
        work += tree.work();
    }

    private void offer(List<Path> own, int[] edges) {
        for (int i = 0; i < own.size(); i++) {
            if (Arrays.equals(own.get(i).edges, edges)) {
                return;
            }
        }
        own.add(new Path(channels, edges));
    }

    /** The most that any of a commodity's traffic costs: what a new path must undercut. */
    private double dearestCost(int commodity) {
        List<Path> own = paths.get(commodity);
        double dearest = 0;
        for (int i = 0; i < own.size(); i++) {
            dearest = own.get(i).mbps > 0 ? Math.max(dearest, cost(commodity, own.get(i))) : dearest;
        }
        return dearest;
    }

    private double cost(int commodity, Path path) {
        return toll(commodity, path) + path.price(congestion.price);
    }

    private double toll(int commodity, Path path) {
        return path.edges.length == 0
                ? 1 + tolls.fairness() * path.mbps / commodities.mbps(commodity)
                : tolls.perHop() * path.edges.length + tolls.perKm() * path.km;
    }

    /** Moves each commodity's traffic toward the cheapest of the paths that it has. */
    public void balance() {
        for (int commodity = 0; commodity < paths.size(); commodity++) {
            balance(commodity);
        }
    }

    private void balance(int commodity) {
        List<Path> own = paths.get(commodity);
        if (own.size() == 1) {
            return;
        }
        Path cheapest = own.get(0);
        double least = cost(commodity, cheapest);
        for (int i = 1; i < own.size(); i++) {
            double cost = cost(commodity, own.get(i));
            work += 4 + own.get(i).limits.length;
            if (cost < least) {
                least = cost;
                cheapest = own.get(i);
            }
        }
        for (int i = 0; i < own.size(); i++) {
            Path path = own.get(i);
            if (path != cheapest && path.mbps > 0) {
                double mbps = congestion.shift(
                        path,
                        cheapest,
                        toll(commodity, cheapest) - toll(commodity, path),
                        i == 0 || cheapest == own.get(0) ? tolls.fairness() / commodities.mbps(commodity) : 0,
                        path.mbps);
                path.mbps -= mbps;
                cheapest.mbps += mbps;
                work += 4L * (path.limits.length + cheapest.limits.length);
            }
        }
    }

    public Channels channels() {
        return channels;
    }

    public double loadMbps(int edge) {
        return congestion.loadMbps[edge];
    }

    public double price(int edge) {
        return congestion.price[edge];
    }

    /** What the traffic minimises while the multipliers stand still: what is not served, the tolls and the penalties. */
    public double costMbps() {
        double sum = congestion.penalty();
        for (int commodity = 0; commodity < paths.size(); commodity++) {
            for (Path path : paths.get(commodity)) {
                sum += path.mbps * (path.edges.length == 0 ? (1 + toll(commodity, path)) / 2 : toll(commodity, path));
            }
        }
        return sum;
    }

    /** See {@link CheapestRoutes#work}. */
    long work() {
        return work;
    }
}
