package org.crosslink.internal.output.result;

import static org.crosslink.internal.output.result.SummaryText.count;
import static org.crosslink.internal.output.result.SummaryText.percent;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Timeline;
import org.crosslink.internal.objective.Evaluation;
import org.crosslink.internal.objective.Latencies;
import org.crosslink.internal.objective.traffic.TrafficEvaluation;
import org.crosslink.internal.objective.traffic.TrafficFigures;

/** The few lines that tell a person how well a plan serves a demand. */
final class TrafficText {
    private TrafficText() {}

    static List<String> of(Evaluation evaluation, TrafficEvaluation traffic) {
        Network network = evaluation.scenario().network();
        TrafficFigures mean = traffic.mean();
        Timeline timeline = evaluation.scenario().timeline();
        List<String> lines = new ArrayList<>();
        lines.add(SummaryText.availabilityOfDemand(traffic.service().orElseThrow()));
        lines.add("Plan          " + count(evaluation.plan().contacts().size(), "contact") + " for "
                + count(network.satellites(), "satellite")
                + (network.stations() > 0 ? ", " + count(network.stations(), "station") : "") + " and "
                + count(network.nodes().size() - network.linkable(), "site") + ", over "
                + count(timeline.steps(), "step")
                + " of " + timeline.stepSeconds()
                + " s");
        lines.add("Demand        " + percent(mean.served()) + " served, of "
                + count(traffic.demand().flows().size(), "pair")
                + (mean.served() < 1 ? " (no plan serves more than " + percent(mean.servable()) + ")" : ""));
        if (mean.served() > 0) {
            lines.addAll(routeLines(traffic));
        }
        if (mean.connected() < 1 - 1e-12) {
            lines.add("Connectivity  for " + percent(mean.connected())
                    + " of the time, the links join all the nodes that could be joined");
        }
        double terminals = network.nodes().subList(0, network.linkable()).stream()
                .flatMap(node -> node.terminals().values().stream())
                .mapToDouble(Integer::doubleValue)
                .sum();
        double hourly = traffic.repointings() * 3600.0 / timeline.horizonSeconds() / terminals;
        lines.add("Re-pointings  " + traffic.repointings()
                + (hourly > 0 ? String.format(Locale.ROOT, ", or %.1f per terminal per hour", hourly) : ""));
        return lines;
    }

    private static List<String> routeLines(TrafficEvaluation traffic) {
        TrafficFigures mean = traffic.mean();
        Latencies latencies = traffic.latencies();
        return List.of(
                String.format(
                        Locale.ROOT,
                        "Phi           %.4f, where lower is better, from a mean stretch of %.4f and %.4f hops",
                        traffic.phi(),
                        mean.stretch(),
                        mean.hops()),
                String.format(
                        Locale.ROOT,
                        "Bound         no plan serves the same demand with a phi below %.4f",
                        traffic.bound()),
                String.format(
                        Locale.ROOT,
                        "Latency       mean %.1f ms, median %.1f, 95th percentile %.1f, 99th %.1f, peak %.1f",
                        mean.latencyMs(),
                        latencies.percentileMs(50),
                        latencies.percentileMs(95),
                        latencies.percentileMs(99),
                        latencies.percentileMs(100)));
    }
}
