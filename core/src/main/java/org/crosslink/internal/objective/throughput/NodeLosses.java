package org.crosslink.internal.objective.throughput;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Pair;
import org.crosslink.internal.model.Plan;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.run.Run;

/**
 * The throughput that a plan loses without each satellite or station. Every node gets an estimate from the prices, and
 * those that seem worst, or in a small problem all, are taken out and solved again.
 */
public final class NodeLosses {
    /** The work that solving again may take, were each node as dear as the plan. See {@link CheapestRoutes#work}. */
    private static final double WORK = 2e9;

    private static final int FEWEST_SOLVED = 4;
    /** The horizon is cut into this many parts whatever the number of threads, so that sums keep their order. */
    private static final int MOST_PARTS = 48;

    /** A flow this close to its bound is small enough to be solved to the end again. */
    private static final double CLOSED = 1e-4;

    private static final MaxFlow.Accuracy TO_THE_END = new MaxFlow.Accuracy(1e-6, 0, 100);
    private static final MaxFlow.Accuracy FEW_ROUNDS = new MaxFlow.Accuracy(0, 0, 7);

    /**
     * One node's figures, as means over the horizon.
     *
     * @param relayedGbps what passes through it or ends there, which is the most that can be lost
     * @param isSolved if not, the loss is an estimate
     */
    public record Loss(int node, double lostGbps, double relayedGbps, boolean isSolved) {}

    private final PlanFlows flows;
    private final Network network;
    private final Run run;

    private NodeLosses(Scenario scenario, Plan plan, Run run) {
        flows = new PlanFlows(scenario, plan);
        network = scenario.network();
        this.run = run;
    }

    /** By node, for a legal plan. */
    public static List<Loss> of(Scenario scenario, Plan plan, Run run) {
        return new NodeLosses(scenario, plan, run).losses();
    }

    private List<Loss> losses() {
        int nodes = network.linkable();
        double[] first = meanOverTime(2 * nodes + 1, (flow, figures) -> {
            double[] relayed = relayedMbps(flow.routes);
            System.arraycopy(relayed, 0, figures, 0, nodes);
            System.arraycopy(estimatedMbps(flow, relayed), 0, figures, nodes, nodes);
            figures[2 * nodes] = (double) flow.flow.work();
        });
        List<Loss> estimates = IntStream.range(0, nodes)
                .mapToObj(node -> new Loss(node, first[nodes + node] / 1000, first[node] / 1000, first[node] == 0))
                .toList();
        double planWork = first[2 * nodes] * flows.scenario.timeline().steps();
        BitSet chosen = worst(estimates, (int) Math.min(nodes, Math.max(FEWEST_SOLVED, WORK / planWork)));
        double[] solved = meanOverTime(nodes, (flow, figures) -> solveWithout(chosen, flow, figures));
        return estimates.stream()
                .map(loss -> chosen.get(loss.node())
                        ? new Loss(loss.node(), solved[loss.node()] / 1000, loss.relayedGbps(), true)
                        : loss)
                .toList();
    }

    /** In turn, the next worst by the estimate and the next that relays most. */
    private static BitSet worst(List<Loss> losses, int count) {
        List<Loss> byEstimate = highestFirst(losses, Loss::lostGbps);
        List<Loss> byRelayed = highestFirst(losses, Loss::relayedGbps);
        BitSet chosen = new BitSet();
        for (int i = 0; chosen.cardinality() < count; i++) {
            chosen.set((i % 2 == 0 ? byEstimate : byRelayed).get(i / 2).node());
        }
        return chosen;
    }

    private static List<Loss> highestFirst(List<Loss> losses, ToDoubleFunction<Loss> figure) {
        return losses.stream()
                .sorted(Comparator.comparingDouble(figure).reversed())
                .toList();
    }

    private double[] meanOverTime(int size, BiConsumer<MaxFlow, double[]> figuresOf) {
        double horizon = (double) flows.scenario.timeline().horizonSeconds();
        double[][] parts = new double[Math.min(MOST_PARTS, flows.spans())][size];
        run.forEach("Losses", parts.length, (part, member) -> {
            for (int span = part; span < flows.spans(); span += parts.length) {
                flows.visit(span, (step, lines, standing) -> stretch -> {
                    double[] figures = new double[size];
                    figuresOf.accept(stretch.flow(), figures);
                    Arrays.setAll(parts[part], i -> parts[part][i] + figures[i] * stretch.seconds() / horizon);
                });
            }
        });
        return IntStream.range(0, size)
                .mapToDouble(
                        i -> Arrays.stream(parts).mapToDouble(part -> part[i]).sum())
                .toArray();
    }

    private double[] relayedMbps(Routes routes) {
        double[] mbps = new double[network.nodes().size()];
        for (int route = 0; route < routes.size(); route++) {
            for (char node : routes.nodes(route)) {
                mbps[node] += routes.mbps(route);
            }
        }
        return mbps;
    }

    /** What the dual says that a node's own limits are worth, and all the traffic of a site that has no other satellite. */
    private double[] estimatedMbps(MaxFlow flow, double[] relayedMbps) {
        Channels channels = flow.routes.channels;
        double[] mbps = new double[relayedMbps.length];
        for (int edge = 0; edge < channels.edges; edge++) {
            int low = Pair.low(channels.pair[edge]);
            int high = Pair.high(channels.pair[edge]);
            double worth = flow.prices[edge] * flow.routes.loadMbps[edge];
            boolean isOnlyLine =
                    high >= network.linkable() && channels.firstArc[high + 1] - channels.firstArc[high] == 1;
            mbps[low] += isOnlyLine ? relayedMbps[high] : worth;
            mbps[high] += worth;
        }
        BitSet counted = new BitSet();
        for (int edge = 0; edge < channels.edges; edge++) {
            int pool = channels.lowPool[edge];
            if (!counted.get(pool)) {
                counted.set(pool);
                mbps[Pair.low(channels.pair[edge])] += flow.prices[pool] * flow.routes.loadMbps[pool];
            }
        }
        Arrays.setAll(mbps, node -> Math.min(mbps[node], relayedMbps[node]));
        return mbps;
    }

    /** A large flow goes on improving, so one without a node is held against one that has had as many rounds more. */
    private void solveWithout(BitSet nodes, MaxFlow flow, double[] lostMbps) {
        Channels channels = flow.routes.channels;
        double[] relayed = relayedMbps(flow.routes);
        boolean isClosed = flow.carriedMbps() >= (1 - CLOSED) * flow.boundMbps();
        MaxFlow.Accuracy accuracy = isClosed ? TO_THE_END : FEW_ROUNDS;
        double wholeMbps = (isClosed ? flow : new MaxFlow(channels, flows.commodities, accuracy, flow)).carriedMbps();
        nodes.stream().filter(node -> relayed[node] > 0).forEach(node -> {
            double lost =
                    wholeMbps - new MaxFlow(channels.without(node), flows.commodities, accuracy, flow).carriedMbps();
            lostMbps[node] = lost < TO_THE_END.gap() * wholeMbps ? 0 : Math.min(lost, relayed[node]);
        });
    }
}
