package org.crosslink.internal.io.result;

import static org.crosslink.internal.io.result.SummaryText.count;
import static org.crosslink.internal.io.result.SummaryText.percent;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.crosslink.internal.io.table.TableWriter;
import org.crosslink.internal.model.Demand;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Pair;
import org.crosslink.internal.model.Timeline;
import org.crosslink.internal.score.Evaluation;
import org.crosslink.internal.score.traffic.Latencies;
import org.crosslink.internal.score.traffic.TrafficEvaluation;
import org.crosslink.internal.score.traffic.TrafficFigures;

/** The figures of a plan for a demand, as they stand in {@code summary.json}, {@code steps.csv} and on the screen. */
final class TrafficSummary {
    private static final List<Integer> PERCENTILES = List.of(50, 90, 95, 99);

    private final Evaluation evaluation;
    private final TrafficEvaluation traffic;
    private final TrafficFigures mean;
    private final Network network;

    TrafficSummary(Evaluation evaluation, TrafficEvaluation traffic) {
        this.evaluation = evaluation;
        this.traffic = traffic;
        mean = traffic.mean();
        network = evaluation.scenario().network();
    }

    /** The score is phi, and the bound stands for the ideal, so that the keys of every summary are here too. */
    Json figures(Json json) {
        Json latency = new Json().put("mean", mean.latencyMs());
        PERCENTILES.forEach(
                percent -> latency.put("p" + percent, traffic.latencies().percentileMs(percent)));
        return json.put("objective", "traffic")
                .put("score", traffic.phi())
                .put("ideal_score", traffic.bound())
                .put("lower_bound", traffic.bound())
                .put("max_gap_to_best", traffic.phi() - traffic.bound())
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

    Json problem(Json json) {
        Demand demand = traffic.demand();
        return json.put(
                        "weights",
                        new Json().put("stretch", demand.stretchWeight()).put("hops", demand.hopsWeight()))
                .put("sites", sites())
                .put("pairs", demand.flows().size());
    }

    private int sites() {
        return network.nodes().size() - network.relays();
    }

    void writeSteps(Writer out) throws IOException {
        TableWriter table = new TableWriter(
                out,
                List.of(
                        "time_s",
                        "phi",
                        "lower_bound",
                        "stretch",
                        "hops",
                        "latency_ms",
                        "demand_served",
                        "ideal_demand_served",
                        "time_at_ideal_connectivity"));
        for (int step = 0; step < traffic.steps().size(); step++) {
            TrafficFigures each = traffic.steps().get(step).figures();
            table.number(evaluation.scenario().timeline().secondsAt(step));
            for (double value : new double[] {
                each.phi(traffic.demand()),
                each.bound(traffic.demand()),
                each.stretch(),
                each.hops(),
                each.latencyMs(),
                each.served(),
                each.servable(),
                each.connected()
            }) {
                if (Double.isNaN(value)) {
                    table.text("");
                } else {
                    StepsTable.number(table, value);
                }
            }
            table.endRow();
        }
    }

    List<String> lines() {
        Timeline timeline = evaluation.scenario().timeline();
        List<String> lines = new ArrayList<>();
        lines.add("Plan          " + count(evaluation.plan().contacts().size(), "contact") + " for "
                + count(network.satellites(), "satellite")
                + (network.stations() > 0 ? ", " + count(network.stations(), "station") : "") + " and "
                + count(sites(), "site") + ", over " + count(timeline.steps(), "step") + " of " + timeline.stepSeconds()
                + " s");
        lines.add("Demand        " + percent(mean.served()) + " served, of "
                + count(traffic.demand().flows().size(), "pair")
                + (mean.served() < 1 ? " (no plan serves more than " + percent(mean.servable()) + ")" : ""));
        if (mean.served() > 0) {
            lines.addAll(routeLines());
        }
        lines.add("Connectivity  the ideal's for " + percent(mean.connected()) + " of the time");
        double terminals = IntStream.range(0, network.ports())
                .mapToDouble(network::terminalsAt)
                .sum();
        double hourly = traffic.repointings() * 3600.0 / timeline.horizonSeconds() / terminals;
        lines.add("Re-pointings  " + traffic.repointings()
                + (hourly > 0 ? String.format(Locale.ROOT, ", or %.1f an hour for each terminal", hourly) : ""));
        return lines;
    }

    private List<String> routeLines() {
        double gap = traffic.phi() - traffic.bound();
        Latencies latencies = traffic.latencies();
        return List.of(
                String.format(
                        Locale.ROOT,
                        "Phi           %.4f (stretch %.4f, hops %.4f)",
                        traffic.phi(),
                        mean.stretch(),
                        mean.hops()),
                String.format(
                        Locale.ROOT,
                        "Bound         %.4f for the demand served: at most %.4f from the best possible",
                        traffic.bound(),
                        gap),
                String.format(
                        Locale.ROOT,
                        "Latency       mean %.1f ms, median %.1f, 95th percentile %.1f, 99th %.1f, worst %.1f",
                        mean.latencyMs(),
                        latencies.percentileMs(50),
                        latencies.percentileMs(95),
                        latencies.percentileMs(99),
                        latencies.percentileMs(100)));
    }
}
