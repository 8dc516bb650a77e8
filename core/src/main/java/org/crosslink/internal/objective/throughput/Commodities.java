package org.crosslink.internal.objective.throughput;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Request;

/**
 * A demand with one request for each pair of ends: a link's rate is for both directions together, so repeated and reversed
 * rows add up. One end of each is its root, from which a single tree reaches the far ends of many.
 */
public final class Commodities {
    /** The root of the requests to any station. */
    public static final int ANY_STATION = Network.NONE;

    /** The commodities that share a root, the largest first. */
    public record Group(int root, List<Integer> members) {}

    private final List<Request> requests;
    private final double[] mbps;
    private final int[] far;
    private final List<Group> groups;

    public Commodities(List<Request> rows) {
        Map<Long, Request> merged = new TreeMap<>();
        for (Request row : rows) {
            long ends = (long) Math.min(row.from(), row.to()) << Integer.SIZE | Math.max(row.from(), row.to());
            merged.merge(
                    ends, row, (one, other) -> new Request(one.from(), one.to(), one.rateMbps() + other.rateMbps()));
        }
        requests = List.copyOf(merged.values());
        mbps = requests.stream().mapToDouble(Request::rateMbps).toArray();
        Map<Integer, Double> askedAt = new HashMap<>();
        for (Request request : requests) {
            askedAt.merge(request.from(), request.rateMbps(), Double::sum);
            askedAt.merge(request.to(), request.rateMbps(), Double::sum);
        }
        far = requests.stream()
                .mapToInt(request -> request.isToAnyStation()
                                || askedAt.getOrDefault(request.to(), 0.0) > askedAt.getOrDefault(request.from(), 0.0)
                        ? request.from()
                        : request.to())
                .toArray();
        groups = IntStream.range(0, far.length)
                .boxed()
                .sorted(Comparator.comparingDouble(commodity -> -mbps[commodity]))
                .collect(Collectors.groupingBy(this::root, TreeMap::new, Collectors.toList()))
                .entrySet()
                .stream()
                .map(entry -> new Group(entry.getKey(), List.copyOf(entry.getValue())))
                .sorted(Comparator.comparingDouble(group -> -askedAt.getOrDefault(group.root(), 0.0)))
                .toList();
    }

    public int size() {
        return far.length;
    }

    /** By commodity. */
    public List<Request> requests() {
        return requests;
    }

    public double mbps(int commodity) {
        return mbps[commodity];
    }

    public double totalMbps() {
        return Arrays.stream(mbps).sum();
    }

    /** The site at the end that is not the root. */
    public int far(int commodity) {
        return far[commodity];
    }

    private int root(int commodity) {
        return requests.get(commodity).from() ^ requests.get(commodity).to() ^ far[commodity];
    }

    /** The part of the demand that so many of the busiest roots have. */
    public Commodities ofBusiestRoots(int count) {
        return new Commodities(groups.stream()
                .limit(count)
                .flatMap(group -> group.members().stream())
                .map(requests::get)
                .toList());
    }

    /** The busiest root first. */
    public List<Group> groups() {
        return groups;
    }
}
