package org.crosslink.internal.output.result;

import static org.crosslink.internal.output.result.SummaryText.percent;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.crosslink.internal.model.Demand;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Pair;
import org.crosslink.internal.objective.Evaluation;
import org.crosslink.internal.objective.traffic.TrafficEvaluation;
import org.crosslink.internal.objective.traffic.TrafficFigures;
import org.crosslink.internal.output.result.SatellitesTable.Figure;

/** The results of a plan for a demand. */
final class TrafficOutput implements ObjectiveOutput {
    private static final List<Integer> PERCENTILES = List.of(50, 90, 95, 99);

    private final Evaluation evaluation;
    private final Origin origin;
    private final TrafficEvaluation traffic;
    private final TrafficFigures mean;
    private final Network network;

    TrafficOutput(Evaluation evaluation, TrafficEvaluation traffic, Origin origin) {
        this.origin = origin;
        this.evaluation = evaluation;
        this.traffic = traffic;
        mean = traffic.mean();
        network = evaluation.scenario().network();
    }

    /** The score is phi, and the bound stands for the ideal, so that the keys of every summary are here too. */
    @Override
    public void putFigures(Json summary) {
        Json latency = new Json().put("mean", mean.latencyMs());
        PERCENTILES.forEach(
                percent -> latency.put("p" + percent, traffic.latencies().percentileMs(percent)));
        summary.put("objective", "traffic")
                .put("score", traffic.phi())
                .put("ideal_score", traffic.bound())
                .put("lower_bound", traffic.bound())
                .put("max_gap_to_best", traffic.phi() - traffic.bound())
                .put("bound_with_transitions", traffic.bound())
                .put("gap_with_transitions", traffic.phi() - traffic.bound())
                .put("phi", traffic.phi())
                .put("stretch", mean.stretch())
                .put("hops", mean.hops())
                .put("demand_served", mean.served())
                .put("ideal_demand_served", mean.servable())
                .put("latency_ms", latency.put("max", traffic.latencies().percentileMs(100)))
                .put("time_at_ideal_connectivity", mean.connected())
                .put("contacts", evaluation.plan().contacts().size())
                .put("repointings", traffic.repointings())
                .put("steps", traffic.steps().size())
                .put("busiest_links", traffic.busiest().stream().map(this::link).toList());
    }

    private Json link(TrafficEvaluation.Load load) {
        return new Json()
                .put("from", network.name(Pair.low(load.pair())))
                .put("to", network.name(Pair.high(load.pair())))
                .put("demand_share", load.share());
    }

    @Override
    public void putService(Json summary) {
        ServiceOutput.putOfDemand(traffic.service().orElseThrow(), mean.servable(), network, summary);
    }

    @Override
    public void putProblem(Json problem) {
        Demand demand = traffic.demand();
        problem.put("weights", new Json().put("stretch", demand.stretchWeight()).put("hops", demand.hopsWeight()))
                .put("sites", network.nodes().size() - network.linkable())
                .put("pairs", demand.flows().size());
    }

    @Override
    public List<String> lines() {
        return TrafficText.of(evaluation, traffic);
    }

    /** The report's tables are about the main station, which a demand has no use for. */
    @Override
    public String statistics() {
        return String.join("\n", SummaryText.of(evaluation, origin)) + "\n";
    }

    @Override
    public void writeSteps(Writer out) throws IOException {
        StepsTable table = new StepsTable(
                out,
                evaluation.scenario().timeline(),
                List.of(
                        "phi",
                        "lower_bound",
                        "stretch",
                        "hops",
                        "latency_ms",
                        "demand_served",
                        "ideal_demand_served",
                        "time_at_ideal_connectivity"));
        for (TrafficEvaluation.Step step : traffic.steps()) {
            TrafficFigures each = step.figures();
            table.row(new double[] {
                each.phi(traffic.demand()),
                each.bound(traffic.demand()),
                each.stretch(),
                each.hops(),
                each.latencyMs(),
                each.served(),
                each.servable(),
                each.connected()
            });
        }
    }

    @Override
    public List<Figure> bySatellite() {
        return List.of(new Figure("demand_share", traffic::shareThrough));
    }

    @Override
    public StoredResult stored() {
        return StoredResult.of(evaluation.scenario(), evaluation.plan()).withSiteRangeKm(traffic.siteRangeKm());
    }
}
