package org.crosslink.internal.objective.traffic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.Stream;
import org.crosslink.internal.model.Contact;
import org.crosslink.internal.model.ContactSweep;
import org.crosslink.internal.model.Demand;
import org.crosslink.internal.model.Pair;
import org.crosslink.internal.model.Plan;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.objective.Figures;
import org.crosslink.internal.objective.Interruptions;
import org.crosslink.internal.objective.Latencies;
import org.crosslink.internal.objective.RouteSink;
import org.crosslink.internal.objective.Service;
import org.crosslink.internal.objective.delivery.DeliveryEvaluation;
import org.crosslink.internal.objective.latency.LatencyEvaluation;
import org.crosslink.internal.objective.throughput.ThroughputEvaluation;
import org.crosslink.internal.rules.TerminalUse;
import org.crosslink.internal.run.Run;

/** The traffic figures of a legal plan, worked out from its contacts alone, whichever method made it. */
public final class TrafficEvaluation implements Figures {
    /** Steps that are routed at once. Their sums are taken in order, so threads change no digit. */
    private static final int BLOCK = 16;

    private static final int BUSIEST_KEPT = 30;

    /** The share of the demand that the link between a {@link Pair} carries, as a mean over some time. */
    public record Load(int pair, double share) {}

    /** One step's figures, and its busiest links, the busiest first. */
    public record Step(TrafficFigures figures, List<Load> busiest) {}

    private final Scenario scenario;
    private final Plan plan;
    private final Demand demand;
    private final List<Step> steps = new ArrayList<>();
    private final Latencies latencies = Latencies.binned();
    private final Interruptions interruptions;
    private final double[] nodeLoads;
    private final List<Load> busiest;
    private final TrafficFigures mean;
    private final int repointings;
    private double siteRangeKm;

    /** Evaluates a plan that passes the rules, for a scenario that has a demand. */
    public TrafficEvaluation(Scenario scenario, Plan plan, Run run) {
        this.scenario = scenario;
        this.plan = plan;
        demand = Objects.requireNonNull(scenario.demand());
        interruptions = new Interruptions(demand.flows().size());
        nodeLoads = new double[scenario.network().linkable()];
        int count = scenario.timeline().steps();
        ContactSweep sweep = new ContactSweep(plan.contacts(), scenario.timeline());
        Map<Integer, Double> loads = new HashMap<>();
        TrafficFigures sum = TrafficFigures.ZERO;
        AtomicInteger done = new AtomicInteger();
        while (steps.size() < count) {
            int first = steps.size();
            StepTraffic[] block = new StepTraffic[Math.min(BLOCK, count - first)];
            List<List<Contact>> touching = Stream.generate(() -> List.copyOf(sweep.next()))
                    .limit(block.length)
                    .toList();
            run.team().forEach(block.length, (i, member) -> {
                block[i] = new StepTraffic(scenario, first + i, touching.get(i));
                run.progress().report("Traffic", done.incrementAndGet(), count);
            });
            for (StepTraffic step : block) {
                steps.add(new Step(step.figures, busiest(step.loads)));
                sum = sum.plus(step.figures, 1);
                siteRangeKm = Math.max(siteRangeKm, step.siteRangeKm);
                latencies.addAll(step.latencies);
                interruptions.append(step.interruptions);
                Arrays.setAll(nodeLoads, node -> nodeLoads[node] + step.nodeLoads[node]);
                step.loads.forEach((pair, share) -> loads.merge(pair, share / count, Double::sum));
            }
        }
        mean = sum.over(count);
        busiest = busiest(loads);
        repointings = new TerminalUse(scenario, plan).repointings();
    }

    private static List<Load> busiest(Map<Integer, Double> loads) {
        return loads.entrySet().stream()
                .map(entry -> new Load(entry.getKey(), entry.getValue()))
                .sorted(Comparator.comparingDouble(Load::share).reversed().thenComparingInt(Load::pair))
                .limit(BUSIEST_KEPT)
                .toList();
    }

    @Override
    public <T> T match(
            Function<LatencyEvaluation, T> latency,
            Function<TrafficEvaluation, T> traffic,
            Function<DeliveryEvaluation, T> delivery,
            Function<ThroughputEvaluation, T> throughput) {
        return traffic.apply(this);
    }

    /** The share of the demand that the ideal serves and the plan does not. */
    @Override
    public double shortfall() {
        return Math.max(0, mean.servable() - mean.served());
    }

    @Override
    public double score() {
        return phi();
    }

    @Override
    public double lowerBound() {
        return bound();
    }

    @Override
    public double timeAtIdealConnectivity() {
        return mean.connected();
    }

    @Override
    public double meanLatencyMs() {
        return mean.latencyMs();
    }

    @Override
    public void routes(RouteSink sink) {
        SiteRoutes.follow(scenario, demand, plan, sink);
    }

    @Override
    public Optional<Service> service() {
        return Optional.of(Service.of(mean.served(), mean.latencyMs(), latencies, interruptions.longestSeconds()));
    }

    /** The share of the demand that passes through a satellite or station, as a mean over the horizon. */
    public double shareThrough(int node) {
        return nodeLoads[node] / steps.size();
    }

    /** Over the whole horizon. */
    public TrafficFigures mean() {
        return mean;
    }

    public Demand demand() {
        return demand;
    }

    public double phi() {
        return mean.phi(demand);
    }

    public double bound() {
        return mean.bound(demand);
    }

    public List<Step> steps() {
        return Collections.unmodifiableList(steps);
    }

    public Latencies latencies() {
        return latencies;
    }

    /** The links that carry most over the whole horizon, the busiest first. */
    public List<Load> busiest() {
        return busiest;
    }

    /** The range of the farthest satellite that a site ever sees. */
    public double siteRangeKm() {
        return siteRangeKm;
    }

    /** The turns of a terminal from one node to another. A terminal's first contact is not one. */
    public int repointings() {
        return repointings;
    }
}
