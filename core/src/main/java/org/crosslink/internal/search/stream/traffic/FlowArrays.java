package org.crosslink.internal.search.stream.traffic;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.crosslink.internal.model.Demand;
import org.crosslink.internal.model.Flow;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.run.Rng;

/**
 * The flows that the search plans for. Each is turned so that few sites are targets, since a target costs a table in
 * every step. Of a very large demand it is a sample; the other flows are served by keeping the network connected.
 */
final class FlowArrays {
    private static final int MOST_FLOWS = 20_000;
    private static final long MOST_TABLE_ENTRIES = 16_000_000;

    final int size;
    final int[] source;
    final int[] target;
    /** Shares of the demand. */
    final double[] weight;
    /** Points of phi. */
    final double[] pricePerKm;

    final double pricePerHop;
    /** The distinct targets. */
    final int[] targets;

    private FlowArrays(Network network, Demand demand, List<Flow> flows) {
        size = flows.size();
        source = new int[size];
        target = new int[size];
        double total = flows.stream().mapToDouble(Flow::weight).sum();
        weight = flows.stream().mapToDouble(flow -> flow.weight() / total).toArray();
        pricePerKm = flows.stream()
                .mapToDouble(flow -> demand.stretchWeight() / flow.distanceKm())
                .toArray();
        pricePerHop = demand.hopsWeight();
        int[] uses = new int[network.nodes().size()];
        for (Flow flow : flows) {
            uses[flow.from()]++;
            uses[flow.to()]++;
        }
        for (int i = 0; i < size; i++) {
            int low = Math.min(flows.get(i).from(), flows.get(i).to());
            int high = Math.max(flows.get(i).from(), flows.get(i).to());
            target[i] = uses[low] >= uses[high] ? low : high;
            source[i] = low + high - target[i];
        }
        targets = Arrays.stream(target).distinct().toArray();
    }

    static FlowArrays of(Network network, Demand demand, long seed) {
        for (int most = MOST_FLOWS; ; most /= 2) {
            FlowArrays flows = new FlowArrays(network, demand, sample(demand.flows(), most, seed));
            if ((long) flows.targets.length * network.linkable() <= MOST_TABLE_ENTRIES) {
                return flows;
            }
        }
    }

    /** Priority sampling (Duffield, Lund and Thorup, 2007): heavy flows stay, and some light ones stand for all. */
    private static List<Flow> sample(List<Flow> flows, int most, long seed) {
        if (flows.size() <= most) {
            return flows;
        }
        Rng rng = new Rng(seed);
        double[] priority = new double[flows.size()];
        Arrays.setAll(priority, i -> flows.get(i).weight() / (1 - rng.nextDouble()));
        double threshold = Arrays.stream(priority).sorted().toArray()[priority.length - most];
        return IntStream.range(0, priority.length)
                .filter(i -> priority[i] >= threshold)
                .mapToObj(flows::get)
                .map(flow -> new Flow(flow.from(), flow.to(), Math.max(flow.weight(), threshold), flow.distanceKm()))
                .toList();
    }

    double phi(int flow, double km, int hops) {
        return pricePerKm[flow] * km + pricePerHop * hops;
    }
}
