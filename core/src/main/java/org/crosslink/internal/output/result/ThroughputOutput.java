package org.crosslink.internal.output.result;

import static org.crosslink.internal.output.result.SummaryText.count;
import static org.crosslink.internal.output.result.SummaryText.percent;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Pair;
import org.crosslink.internal.model.Request;
import org.crosslink.internal.model.Timeline;
import org.crosslink.internal.objective.Evaluation;
import org.crosslink.internal.objective.throughput.LinkLoad;
import org.crosslink.internal.objective.throughput.StepThroughput;
import org.crosslink.internal.objective.throughput.ThroughputEvaluation;
import org.crosslink.internal.objective.throughput.ThroughputEvaluation.PairShare;
import org.crosslink.internal.output.result.SatellitesTable.Figure;

/** The results of a plan that carries a demand within the rates of its links. */
final class ThroughputOutput implements ObjectiveOutput {
    private static final List<Integer> PERCENTILES = List.of(50, 90, 95, 99);
    /** statistics.txt has them all. */
    private static final int PAIRS_IN_SUMMARY = 5000;

    /** A pair that gets this share is served in full. */
    private static final double ALL = 0.9999;

    private final Evaluation evaluation;
    private final ThroughputEvaluation throughput;
    private final Origin origin;
    private final Network network;
    private final Timeline timeline;

    ThroughputOutput(Evaluation evaluation, ThroughputEvaluation throughput, Origin origin) {
        this.evaluation = evaluation;
        this.throughput = throughput;
        this.origin = origin;
        network = evaluation.scenario().network();
        timeline = evaluation.scenario().timeline();
    }

    /** The score is what is not served, and the bound stands for the ideal, so that the keys of every summary are here too. */
    @Override
    public void putFigures(Json summary) {
        Json latency = new Json().put("mean", throughput.meanLatencyMs());
        PERCENTILES.forEach(
                percent -> latency.put("p" + percent, throughput.latencies().percentileMs(percent)));
        summary.put("objective", "throughput")
                .put("score", throughput.score())
                .put("ideal_score", throughput.lowerBound())
                .put("lower_bound", throughput.lowerBound())
                .put("max_gap_to_best", throughput.score() - throughput.lowerBound())
                .put("bound_with_transitions", throughput.lowerBound())
                .put("gap_with_transitions", throughput.score() - throughput.lowerBound())
                .put("demand_gbps", throughput.askedGbps())
                .put("throughput_gbps", throughput.throughputGbps())
                .put("plan_bound_gbps", throughput.planBoundGbps())
                .put("throughput_bound_gbps", throughput.boundGbps())
                .put("demand_served", throughput.served())
                .put(
                        "least_share",
                        throughput.pairs().stream()
                                .findFirst()
                                .map(PairShare::share)
                                .orElse(null))
                .put("pairs_served_in_full", servedInFull())
                .put("latency_ms", latency.put("max", throughput.latencies().percentileMs(100)))
                .put("full_links", throughput.fullLinks())
                .put("time_at_ideal_connectivity", throughput.timeAtIdealConnectivity())
                .put("contacts", evaluation.plan().contacts().size())
                .put("steps", timeline.steps())
                .put(
                        "least_served",
                        throughput.pairs().stream()
                                .limit(PAIRS_IN_SUMMARY)
                                .map(this::pair)
                                .toList())
                .put(
                        "fullest_links",
                        throughput.fullest().stream().map(this::link).toList());
    }

    private long servedInFull() {
        return throughput.pairs().stream().filter(pair -> pair.share() >= ALL).count();
    }

    private Json pair(PairShare pair) {
        Request request = pair.request();
        return new Json()
                .put("from", network.name(request.from()))
                .put("to", request.isToAnyStation() ? null : network.name(request.to()))
                .put("demand_mbps", rounded(request.rateMbps()))
                .put("served_mbps", rounded(pair.servedMbps()))
                .put("share", rounded(pair.share()));
    }

    private Json link(LinkLoad load) {
        return new Json()
                .put("from", network.name(Pair.low(load.pair())))
                .put("to", network.name(Pair.high(load.pair())))
                .put("load_mbps", rounded(load.mbps()))
                .put("rate_mbps", Float.isFinite(load.capacityMbps()) ? rounded(load.capacityMbps()) : Double.NaN)
                .put("full_s", rounded(load.fullSeconds()));
    }

    private static double rounded(double value) {
        return Math.rint(1e6 * value) / 1e6;
    }

    @Override
    public void putService(Json summary) {
        double mostServed = Math.min(1, throughput.boundGbps() / throughput.askedGbps());
        ServiceOutput.putOfDemand(throughput.service().orElseThrow(), mostServed, network, summary);
    }

    @Override
    public void putProblem(Json problem) {
        problem.put("sites", network.nodes().size() - network.linkable())
                .put("pairs", throughput.pairs().size());
    }

    @Override
    public List<String> lines() {
        List<String> lines = new ArrayList<>();
        lines.add(SummaryText.availabilityOfDemand(throughput.service().orElseThrow()));
        lines.add("Plan          " + count(evaluation.plan().contacts().size(), "contact") + " for "
                + count(network.satellites(), "satellite") + " and "
                + count(throughput.pairs().size(), "pair") + ", over " + count(timeline.steps(), "step") + " of "
                + timeline.stepSeconds() + " s");
        lines.add("Throughput    " + rate(throughput.throughputGbps()) + " of " + rate(throughput.askedGbps()) + " ("
                + percent(throughput.served()) + ")");
        double gap = 1 - throughput.throughputGbps() / throughput.boundGbps();
        lines.add("Bound         "
                + (gap >= 0.00005
                        ? String.format(
                                Locale.ROOT,
                                "no plan carries more than %s: this one is within %.2f%% of that",
                                rate(throughput.boundGbps()),
                                100 * gap)
                        : "no plan carries more"));
        if (throughput.throughputGbps() > 0) {
            PairShare least = throughput.pairs().get(0);
            lines.add(String.format(Locale.ROOT, "Pairs         %,d served in full", servedInFull())
                    + (least.share() >= ALL
                            ? ""
                            : "; the least served is " + inWords(least.request()) + ", with "
                                    + percent(least.share())));
            lines.add(String.format(
                    Locale.ROOT,
                    "Latency       mean %.2f ms, 95th percentile %.2f ms, peak %.2f ms",
                    throughput.meanLatencyMs(),
                    throughput.latencies().percentileMs(95),
                    throughput.latencies().percentileMs(100)));
            lines.add("Full links    " + (throughput.fullLinks() > 0 ? fullLinksInWords() : "none"));
        }
        return lines;
    }

    private String inWords(Request request) {
        return network.name(request.from()) + " to "
                + (request.isToAnyStation() ? "any station" : network.name(request.to()));
    }

    private String fullLinksInWords() {
        int longest = throughput.fullest().get(0).pair();
        return String.format(
                Locale.ROOT,
                "%,.1f at a time on average; %s - %s is full for longest",
                throughput.fullLinks(),
                network.name(Pair.low(longest)),
                network.name(Pair.high(longest)));
    }

    private static String rate(double gbps) {
        return String.format(Locale.ROOT, gbps > 0 && gbps < 1 ? "%.3g Gbit/s" : "%,.1f Gbit/s", gbps);
    }

    /** The report's tables are about the main station, which a demand has no use for. Every pair stands in their place. */
    @Override
    public String statistics() {
        StringBuilder text = new StringBuilder(String.join("\n", SummaryText.of(evaluation, origin)));
        text.append("\n\n  Served  Asked (Mbit/s)  Served (Mbit/s)  Pair\n");
        for (PairShare pair : throughput.pairs()) {
            text.append(String.format(
                    Locale.ROOT,
                    "%7.2f%% %15.3f %16.3f  %s\n",
                    100 * pair.share(),
                    pair.request().rateMbps(),
                    pair.servedMbps(),
                    inWords(pair.request())));
        }
        return text.toString();
    }

    @Override
    public void writeSteps(Writer out) throws IOException {
        StepsTable table = new StepsTable(
                out,
                timeline,
                List.of("throughput_gbps", "plan_bound_gbps", "throughput_bound_gbps", "latency_ms", "full_links"));
        for (StepThroughput step : throughput.steps()) {
            table.row(new double[] {
                step.carriedGbps(), step.planBoundGbps(), step.boundGbps(), step.latencyMs(), step.fullLinks()
            });
        }
    }

    @Override
    public List<Figure> bySatellite() {
        return List.of(new Figure("load_mbps", satellite -> rounded(throughput.mbpsThrough(satellite))));
    }

    @Override
    public StoredResult stored() {
        return StoredResult.of(evaluation.scenario(), evaluation.plan()).withSiteRangeKm(throughput.siteRangeKm());
    }
}
