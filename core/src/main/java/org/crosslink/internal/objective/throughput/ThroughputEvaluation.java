package org.crosslink.internal.objective.throughput;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.crosslink.internal.model.Plan;
import org.crosslink.internal.model.Request;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Sightlines;
import org.crosslink.internal.objective.Connectivity;
import org.crosslink.internal.objective.Figures;
import org.crosslink.internal.objective.Interruptions;
import org.crosslink.internal.objective.Latencies;
import org.crosslink.internal.objective.RouteSink;
import org.crosslink.internal.objective.Service;
import org.crosslink.internal.objective.delivery.DeliveryEvaluation;
import org.crosslink.internal.objective.latency.LatencyEvaluation;
import org.crosslink.internal.objective.latency.StepBound;
import org.crosslink.internal.objective.traffic.TrafficEvaluation;
import org.crosslink.internal.run.Run;

/** The throughput of a legal plan, worked out from its contacts alone. All rates are means over the horizon. */
public final class ThroughputEvaluation implements Figures {
    /** Spans that are solved at once. Their sums are taken in order, so threads change no digit. */
    private static final int LARGEST_BATCH = 16;

    private static final int FULLEST_KEPT = 30;
    /** Those of a span with more than its share are worked out again, if they are asked for. */
    private static final long MOST_ROUTES_KEPT = 600_000;

    private static final double BYTES_PER_ROUTE = 80;
    private static final double BYTES_PER_LOAD = 36;
    private static final double BYTES_PER_LINE = 24;
    private static final double BYTES_PER_RELAXED_LINE = 200;

    /** One pair of ends, with all its rows of the demand together, and what it gets. */
    public record PairShare(Request request, double servedMbps) {
        public double share() {
            return Math.min(1, servedMbps / request.rateMbps());
        }
    }

    private final PlanFlows flows;
    private final List<StepThroughput> steps = new ArrayList<>();
    private final Latencies latencies = Latencies.binned();
    private final Interruptions interruptions;
    private final double[] linkMbitByNode;
    private final Map<Integer, List<SpanFigures.Route>> routesBySpan = new HashMap<>();
    private final List<PairShare> pairs;
    private final List<LinkLoad> fullest;
    private final double timeAtIdealConnectivity;
    private double siteRangeKm;

    public ThroughputEvaluation(Scenario scenario, Plan plan, List<StepBound> bounds, Run run) {
        flows = new PlanFlows(scenario, plan);
        Sightlines firstLines = scenario.visibility().at(0);
        ThroughputBound bound = new ThroughputBound(scenario, flows.commodities, flows.accuracy.work(), firstLines);
        double fitting = (double) Runtime.getRuntime().maxMemory() / 2 / spanBytes(scenario, firstLines.size());
        int batchSize = (int) Math.max(1, Math.min(LARGEST_BATCH, fitting));
        Loads loads = new Loads();
        double[] servedMbit = new double[flows.commodities.size()];
        interruptions = new Interruptions(servedMbit.length);
        AtomicInteger done = new AtomicInteger();
        for (int first = 0; first < flows.spans(); first += batchSize) {
            int offset = first;
            SpanFigures[] batch = new SpanFigures[Math.min(batchSize, flows.spans() - first)];
            run.team().forEach(batch.length, (i, member) -> {
                batch[i] = new SpanFigures(flows, bound, offset + i, MOST_ROUTES_KEPT / flows.spans());
                run.progress().report("Throughput", done.incrementAndGet(), flows.spans());
            });
            for (int i = 0; i < batch.length; i++) {
                steps.addAll(batch[i].steps);
                loads.addAll(batch[i].loads);
                siteRangeKm = Math.max(siteRangeKm, batch[i].siteRangeKm);
                latencies.addAll(batch[i].latencies);
                interruptions.append(batch[i].interruptions);
                for (int commodity = 0; commodity < servedMbit.length; commodity++) {
                    servedMbit[commodity] += batch[i].servedMbit[commodity];
                }
                if (batch[i].hasAllRoutes()) {
                    routesBySpan.put(first + i, batch[i].routes);
                }
            }
        }
        double horizon = (double) scenario.timeline().horizonSeconds();
        pairs = IntStream.range(0, servedMbit.length)
                .mapToObj(each -> new PairShare(flows.commodities.requests().get(each), servedMbit[each] / horizon))
                .sorted(Comparator.comparingDouble(PairShare::share)
                        .thenComparingDouble(pair -> -pair.request().rateMbps()))
                .toList();
        linkMbitByNode = loads.mbitByNode(scenario.network().nodes().size());
        fullest = loads.fullest(FULLEST_KEPT);
        timeAtIdealConnectivity = Connectivity.timeAtIdeal(scenario, plan, bounds);
    }

    /** An estimate of the heap that an evaluation needs on one thread. */
    public static double leastBytes(Scenario scenario, double pairsPerStep) {
        double steps = scenario.timeline().steps();
        return spanBytes(scenario, pairsPerStep)
                + BYTES_PER_ROUTE
                        * Math.min(
                                MOST_ROUTES_KEPT,
                                4 * steps * scenario.data().requests().size())
                + BYTES_PER_LOAD * Math.min(SpanFigures.MOST_LOADS_KEPT, steps * pairsPerStep);
    }

    private static double spanBytes(Scenario scenario, double pairsPerStep) {
        return BYTES_PER_RELAXED_LINE * Math.min(pairsPerStep, ThroughputBound.MOST_LINES)
                + BYTES_PER_LINE * pairsPerStep
                + 2 * PathFlow.BYTES_PER_COMMODITY * scenario.data().requests().size();
    }

    private double mean(ToDoubleFunction<StepThroughput> figure) {
        return steps.stream().mapToDouble(figure).average().orElseThrow();
    }

    public double askedGbps() {
        return flows.commodities.totalMbps() / 1000;
    }

    /** What {@link #routes} carry. */
    public double throughputGbps() {
        return mean(StepThroughput::carriedGbps);
    }

    /** The share of the demand that is carried. */
    public double served() {
        return Math.min(1, throughputGbps() / askedGbps());
    }

    /** What passes through a satellite: in by one link, and out by another. */
    public double mbpsThrough(int satellite) {
        return linkMbitByNode[satellite]
                / 2
                / (double) flows.scenario.timeline().horizonSeconds();
    }

    @Override
    public Optional<Service> service() {
        return Optional.of(Service.of(served(), meanLatencyMs(), latencies, interruptions.longestSeconds()));
    }

    /** No routes on this plan's links carry more. */
    public double planBoundGbps() {
        return mean(StepThroughput::planBoundGbps);
    }

    /** No plan carries more. */
    public double boundGbps() {
        return mean(StepThroughput::boundGbps);
    }

    /** The range of the farthest satellite that a site ever sees. */
    public double siteRangeKm() {
        return siteRangeKm;
    }

    /** How many links are full at a time. */
    public double fullLinks() {
        return mean(StepThroughput::fullLinks);
    }

    public List<StepThroughput> steps() {
        return Collections.unmodifiableList(steps);
    }

    /** The least served first. */
    public List<PairShare> pairs() {
        return pairs;
    }

    /** A few links: those that are full for longest, and then the fullest. */
    public List<LinkLoad> fullest() {
        return fullest;
    }

    /** Weighted by rate. */
    public Latencies latencies() {
        return latencies;
    }

    @Override
    public void routes(RouteSink sink) {
        for (int span = 0; span < flows.spans(); span++) {
            List<SpanFigures.Route> kept = routesBySpan.get(span);
            if (kept != null) {
                kept.forEach(route -> route.tell(sink));
            } else {
                flows.visit(
                        span,
                        (step, lines, standing) -> stretch -> IntStream.range(
                                        0, stretch.flow().routes.size())
                                .forEach(route -> new SpanFigures.Route(stretch, route).tell(sink)));
            }
        }
    }

    @Override
    public double shortfall() {
        return 0;
    }

    /** What is not served, in Gbit/s. */
    @Override
    public double score() {
        return Math.max(0, askedGbps() - throughputGbps());
    }

    @Override
    public double lowerBound() {
        return Math.min(score(), Math.max(0, askedGbps() - boundGbps()));
    }

    @Override
    public double timeAtIdealConnectivity() {
        return timeAtIdealConnectivity;
    }

    @Override
    public double meanLatencyMs() {
        return mean(step -> step.carriedGbps() > 0 ? step.carriedGbps() * step.latencyMs() : 0) / throughputGbps();
    }

    @Override
    public <T> T match(
            Function<LatencyEvaluation, T> latency,
            Function<TrafficEvaluation, T> traffic,
            Function<DeliveryEvaluation, T> delivery,
            Function<ThroughputEvaluation, T> throughput) {
        return throughput.apply(this);
    }
}
