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
import org.crosslink.internal.objective.survival.Element;
import org.crosslink.internal.run.Run;

/**
 * The throughput that a plan loses without each of some nodes, or of some links. Every one gets an estimate from the prices, and
 * those that seem worst, or in a small problem all, are taken out and solved again.
 */
public final class FlowLosses {
    /** The work that solving again may take, were each loss as dear as the plan. See {@link CheapestRoutes#work}. */
    private static final double WORK = 2e9;

    private static final int FEWEST_SOLVED = 4;
    /** The horizon is cut into this many parts whatever the number of threads, so that sums keep their order. */
    private static final int MOST_PARTS = 48;

    /** A flow this close to its bound is small enough to be solved to the end again. */
    private static final double CLOSED = 1e-4;

    private static final MaxFlow.Accuracy TO_THE_END = new MaxFlow.Accuracy(1e-6, 0, 100);
    private static final MaxFlow.Accuracy FEW_ROUNDS = new MaxFlow.Accuracy(0, 0, 7);

    /**
     * One loss's figures, as means over the horizon.
     *
     * @param relayedGbps what passes through it or ends there, which is the most that can be lost
     * @param isSolved if not, the loss is an estimate
     */
    public record Loss(Element lost, double lostGbps, double relayedGbps, boolean isSolved) {}

    private final PlanFlows flows;
    private final Network network;
    private final List<Element> elements;
    private final Run run;

    private FlowLosses(Scenario scenario, Plan plan, List<Element> elements, Run run) {
        this.elements = elements;
        flows = new PlanFlows(scenario, plan);
        network = scenario.network();
        this.run = run;
    }

    /** In the order of the elements, for a legal plan. */
    public static List<Loss> of(Scenario scenario, Plan plan, List<Element> elements, Run run) {
        return elements.isEmpty() ? List.of() : new FlowLosses(scenario, plan, elements, run).losses();
    }

    private List<Loss> losses() {
        int count = elements.size();
        double[] first = meanOverTime(2 * count + 1, (flow, figures) -> {
            double[] relayed = relayedMbps(flow.routes);
            double[] estimated = estimatedMbps(flow, relayed);
            double[] byEdge = flow.routes.mbpsByEdge();
            for (int i = 0; i < count; i++) {
                Element lost = elements.get(i);
                figures[i] = carriedMbps(lost, flow, relayed, byEdge);
                figures[count + i] = lost.isLink() ? worthMbps(lost, flow) : estimated[lost.node()];
            }
            figures[2 * count] = (double) flow.flow.work();
        });
        List<Loss> estimates = IntStream.range(0, count)
                .mapToObj(i -> new Loss(elements.get(i), first[count + i] / 1000, first[i] / 1000, first[i] == 0))
                .toList();
        double planWork = first[2 * count] * flows.scenario.timeline().steps();
        BitSet chosen = worst(estimates, (int) Math.min(count, Math.max(FEWEST_SOLVED, WORK / planWork)));
        double[] solved = meanOverTime(count, (flow, figures) -> solveWithout(chosen, flow, figures));
        return IntStream.range(0, count)
                .mapToObj(i -> chosen.get(i)
                        ? new Loss(elements.get(i), solved[i] / 1000, first[i] / 1000, true)
                        : estimates.get(i))
                .toList();
    }

    /** In turn, the next worst by the estimate and the next that relays most. */
    private static BitSet worst(List<Loss> losses, int count) {
        List<Integer> byEstimate = highestFirst(losses, Loss::lostGbps);
        List<Integer> byRelayed = highestFirst(losses, Loss::relayedGbps);
        BitSet chosen = new BitSet();
        for (int i = 0; chosen.cardinality() < count; i++) {
            chosen.set((i % 2 == 0 ? byEstimate : byRelayed).get(i / 2));
        }
        return chosen;
    }

    private static List<Integer> highestFirst(List<Loss> losses, ToDoubleFunction<Loss> figure) {
        return IntStream.range(0, losses.size())
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -figure.applyAsDouble(losses.get(i))))
                .toList();
    }

    private static double carriedMbps(Element lost, MaxFlow flow, double[] relayedMbps, double[] edgeMbps) {
        if (!lost.isLink()) {
            return relayedMbps[lost.node()];
        }
        int edge = flow.routes.channels.edge(lost.node(), lost.other());
        return edge == Network.NONE ? 0 : edgeMbps[edge];
    }

    /** What the dual says that a link's rate is worth. */
    private static double worthMbps(Element link, MaxFlow flow) {
        int edge = flow.routes.channels.edge(link.node(), link.other());
        return edge == Network.NONE ? 0 : Math.min(1, flow.prices[edge]) * flow.routes.loadMbps[edge];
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

    /** A large flow goes on improving, so one after a loss is held against one that has had as many rounds more. */
    private void solveWithout(BitSet chosen, MaxFlow flow, double[] lostMbps) {
        Channels channels = flow.routes.channels;
        double[] relayed = relayedMbps(flow.routes);
        double[] byEdge = flow.routes.mbpsByEdge();
        boolean isClosed = flow.carriedMbps() >= (1 - CLOSED) * flow.boundMbps();
        MaxFlow.Accuracy accuracy = isClosed ? TO_THE_END : FEW_ROUNDS;
        double wholeMbps = (isClosed ? flow : new MaxFlow(channels, flows.commodities, accuracy, flow)).carriedMbps();
        chosen.stream().forEach(i -> {
            double carried = carriedMbps(elements.get(i), flow, relayed, byEdge);
            if (carried > 0) {
                Channels rest = channels.without(elements.get(i)::breaks);
                double lost = wholeMbps - new MaxFlow(rest, flows.commodities, accuracy, flow).carriedMbps();
                lostMbps[i] = lost < TO_THE_END.gap() * wholeMbps ? 0 : Math.min(lost, carried);
            }
        });
    }
}
