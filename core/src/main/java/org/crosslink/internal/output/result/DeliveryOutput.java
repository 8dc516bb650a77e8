package org.crosslink.internal.output.result;

import static org.crosslink.internal.output.result.SummaryText.count;
import static org.crosslink.internal.output.result.SummaryText.duration;
import static org.crosslink.internal.output.result.SummaryText.percent;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Timeline;
import org.crosslink.internal.objective.Evaluation;
import org.crosslink.internal.objective.delivery.Delivered;
import org.crosslink.internal.objective.delivery.DeliveryEvaluation;
import org.crosslink.internal.objective.delivery.DeliveryEvaluation.SatelliteShare;
import org.crosslink.internal.objective.delivery.DeliveryEvaluation.StationShare;
import org.crosslink.internal.objective.delivery.Holdings;
import org.crosslink.internal.objective.delivery.Waits;
import org.crosslink.internal.output.result.SatellitesTable.Figure;

/** The results of a plan that delivers stored data. */
final class DeliveryOutput implements ObjectiveOutput {
    /** The keys of a group that satellites.csv has too. */
    private static final List<String> SATELLITE_COLUMNS = List.of(
            "offered_gbit",
            "delivered_gbit",
            "delivered_share",
            "lost_gbit",
            "on_board_gbit",
            "mean_wait_s",
            "p95_wait_s",
            "max_wait_s");

    private final Evaluation evaluation;
    private final DeliveryEvaluation delivery;
    private final Origin origin;
    private final Delivered delivered;
    private final Network network;
    private final Timeline timeline;

    DeliveryOutput(Evaluation evaluation, DeliveryEvaluation delivery, Origin origin) {
        this.evaluation = evaluation;
        this.delivery = delivery;
        this.origin = origin;
        delivered = delivery.delivered();
        network = evaluation.scenario().network();
        timeline = evaluation.scenario().timeline();
    }

    /** The score is what is not delivered, and the bound stands for the ideal, so that the keys of every summary are here too. */
    @Override
    public void putFigures(Json summary) {
        summary.put("objective", "delivery")
                .put("score", delivery.score())
                .put("ideal_score", delivery.lowerBound())
                .put("lower_bound", delivery.lowerBound())
                .put("max_gap_to_best", delivery.boundGbit() - delivered.gbit())
                .put("bound_with_transitions", delivery.lowerBound())
                .put("gap_with_transitions", delivery.boundGbit() - delivered.gbit())
                .put("offered_gbit", delivered.offeredGbit())
                .put("delivered_gbit", delivered.gbit())
                .put("delivered_bound_gbit", delivery.boundGbit())
                .put("delivered_share", delivered.gbit() / delivered.offeredGbit())
                .put("lost_gbit", delivery.lostGbit())
                .put("on_board_gbit", delivery.onBoardGbit())
                .put("mean_wait_s", delivered.meanWaitSeconds())
                .put("p95_wait_s", rounded(delivery.waits().percentileSeconds(95)))
                .put("max_wait_s", rounded(delivery.waits().longestSeconds()))
                .put("delivered_wait_s", waits(delivery.deliveredWaits()))
                .put(
                        "least_share",
                        leastServed(delivery.satellites())
                                .map(SatelliteShare::share)
                                .orElse(null))
                .put(
                        "longest_gap_s",
                        longestAlone(delivery.satellites())
                                .map(SatelliteShare::longestGapSeconds)
                                .orElse(null))
                .put("time_at_ideal_connectivity", delivery.timeAtIdealConnectivity())
                .put("contacts", evaluation.plan().contacts().size())
                .put("steps", timeline.steps())
                .put(
                        "satellites",
                        delivery.satellites().stream().map(this::satellite).toList())
                .put("stations", delivery.stations().stream().map(this::station).toList());
    }

    @Override
    public void putService(Json summary) {
        List<Json> groups = byPart(network.groups().size(), network::groupOf);
        summary.put("groups", ServiceOutput.groups(network, groups::get));
    }

    /** The figures of each of so many sets of satellites. */
    private List<Json> byPart(int parts, IntUnaryOperator partOfSatellite) {
        List<Waits> all = delivery.waits().split(parts, partOfSatellite);
        List<Waits> arrived = delivery.deliveredWaits().split(parts, partOfSatellite);
        Map<Integer, List<SatelliteShare>> members = delivery.satellites().stream()
                .collect(Collectors.groupingBy(share -> partOfSatellite.applyAsInt(share.satellite())));
        return IntStream.range(0, parts)
                .mapToObj(part -> figures(members.getOrDefault(part, List.of()), all.get(part), arrived.get(part)))
                .toList();
    }

    /** Volumes and waits are of the data that these satellites make, but for what they lose and hold. */
    private Json figures(List<SatelliteShare> members, Waits all, Waits arrived) {
        double end = (double) timeline.horizonSeconds();
        Holdings holdings = delivery.holdings();
        double offered = sum(members, SatelliteShare::offeredGbit);
        double gbit = Math.min(offered, sum(members, SatelliteShare::deliveredGbit));
        return new Json()
                .put("offered_gbit", rounded(offered))
                .put("delivered_gbit", rounded(gbit))
                .put("delivered_share", rounded(gbit / offered))
                .put("lost_gbit", rounded(sum(members, each -> holdings.lostGbit(each.satellite(), end))))
                .put("on_board_gbit", rounded(sum(members, each -> holdings.heldGbit(each.satellite(), end))))
                .put("mean_wait_s", rounded(all.meanSeconds()))
                .put("p95_wait_s", rounded(all.percentileSeconds(95)))
                .put("max_wait_s", rounded(all.longestSeconds()))
                .put("delivered_wait_s", waits(arrived))
                .put(
                        "least_share",
                        leastServed(members).map(each -> rounded(each.share())).orElse(null))
                .put(
                        "longest_gap_s",
                        longestAlone(members)
                                .map(each -> rounded(each.longestGapSeconds()))
                                .orElse(null));
    }

    private static double sum(List<SatelliteShare> shares, ToDoubleFunction<SatelliteShare> figure) {
        return shares.stream().mapToDouble(figure).sum();
    }

    private static Json waits(Waits waits) {
        return new Json()
                .put("mean", rounded(waits.meanSeconds()))
                .put("p50", rounded(waits.percentileSeconds(50)))
                .put("p95", rounded(waits.percentileSeconds(95)))
                .put("max", rounded(waits.longestSeconds()));
    }

    private Json satellite(SatelliteShare share) {
        Holdings holdings = delivery.holdings();
        return new Json()
                .put("name", network.name(share.satellite()))
                .put("offered_gbit", rounded(share.offeredGbit()))
                .put("delivered_gbit", rounded(share.deliveredGbit()))
                .put("share", rounded(share.share()))
                .put("lost_gbit", rounded(holdings.lostGbit(share.satellite(), (double) timeline.horizonSeconds())))
                .put("most_held_gbit", rounded(holdings.mostHeldGbit(share.satellite())))
                .put("mean_wait_s", rounded(share.meanWaitSeconds()))
                .put("contacts", share.contacts())
                .put("longest_gap_s", rounded(share.longestGapSeconds()));
    }

    private Json station(StationShare share) {
        return new Json()
                .put("name", network.name(share.station()))
                .put("delivered_gbit", rounded(share.deliveredGbit()))
                .put("share", rounded(share.deliveredGbit() / delivered.gbit()))
                .put("contacts", share.contacts())
                .put("contact_s", rounded(share.contactSeconds()));
    }

    private static double rounded(double value) {
        return Math.rint(1e6 * value) / 1e6;
    }

    private static Stream<SatelliteShare> sources(List<SatelliteShare> shares) {
        return shares.stream().filter(share -> share.offeredGbit() > 0);
    }

    private static Optional<SatelliteShare> leastServed(List<SatelliteShare> shares) {
        return sources(shares).min(Comparator.comparingDouble(SatelliteShare::share));
    }

    private static Optional<SatelliteShare> longestAlone(List<SatelliteShare> shares) {
        return sources(shares).max(Comparator.comparingDouble(SatelliteShare::longestGapSeconds));
    }

    @Override
    public void putProblem(Json problem) {
        problem.put("sources", sources(delivery.satellites()).count());
    }

    @Override
    public List<String> lines() {
        List<String> lines = new ArrayList<>();
        lines.add("Plan          " + count(evaluation.plan().contacts().size(), "contact") + " for "
                + count(network.satellites(), "satellite") + " and " + count(network.stations(), "station") + ", over "
                + count(timeline.steps(), "step") + " of " + timeline.stepSeconds() + " s");
        lines.add("Delivered     " + volume(delivered.gbit()) + " of " + volume(delivered.offeredGbit())
                + (delivered.offeredGbit() > 0
                        ? " (" + percent(delivered.gbit() / delivered.offeredGbit()) + ")"
                        : ""));
        double gap = 1 - delivered.gbit() / delivery.boundGbit();
        lines.add("Bound         "
                + (gap >= 0.00005
                        ? String.format(
                                Locale.ROOT,
                                "no plan delivers more than %s: this one is within %.2f%% of that",
                                volume(delivery.boundGbit()),
                                100 * gap)
                        : "no plan delivers more"));
        lines.add("Undelivered   " + volume(delivery.lostGbit()) + " lost to full storage, and "
                + volume(delivery.onBoardGbit()) + " on board at the end");
        if (delivered.gbit() > 0) {
            lines.add("Wait          " + inWords(delivery.waits()));
            if (delivery.lostGbit() > 0) {
                lines.add("              that counts lost data as waiting until the end; delivered data alone has "
                        + inWords(delivery.deliveredWaits()));
            }
            leastServed(delivery.satellites())
                    .ifPresent(share -> lines.add("Least served  " + network.name(share.satellite()) + ", with "
                            + percent(share.share()) + " of its data delivered"));
            longestAlone(delivery.satellites())
                    .ifPresent(share -> lines.add("Longest gap   " + duration(share.longestGapSeconds())
                            + " without a contact, for " + network.name(share.satellite())));
            delivery.stations().stream()
                    .max(Comparator.comparingDouble(StationShare::deliveredGbit))
                    .ifPresent(share -> lines.add("Top station   " + network.name(share.station()) + ", which receives "
                            + percent(share.deliveredGbit() / delivered.gbit())));
        }
        lines.addAll(groupLines());
        return lines;
    }

    private List<String> groupLines() {
        List<Json> groups = byPart(network.groups().size(), network::groupOf);
        return GroupLines.of(
                network,
                List.of("delivered", "share", "mean wait", "95th percentile", "longest gap"),
                group -> cells(groups.get(group)),
                group -> groups.get(group).number("delivered_share"));
    }

    private static List<String> cells(Json group) {
        return group.number("offered_gbit") > 0
                ? List.of(
                        volume(group.number("delivered_gbit")),
                        percent(group.number("delivered_share")),
                        duration(group.number("mean_wait_s")),
                        duration(group.number("p95_wait_s")),
                        duration(group.number("longest_gap_s")))
                : List.of("no data", "-", "-", "-", "-");
    }

    private static String inWords(Waits waits) {
        return "mean " + duration(waits.meanSeconds()) + ", 95th percentile " + duration(waits.percentileSeconds(95))
                + ", longest " + duration(waits.longestSeconds());
    }

    private static String volume(double gbit) {
        return String.format(Locale.ROOT, gbit > 0 && gbit < 1 ? "%.3g Gbit" : "%,.1f Gbit", gbit);
    }

    /** The report's tables are about the main station, which delivery has no use for. */
    @Override
    public String statistics() {
        return String.join("\n", SummaryText.of(evaluation, origin)) + "\n";
    }

    /** The volumes are those of each step, but for what is on board at its end. */
    @Override
    public void writeSteps(Writer out) throws IOException {
        StepsTable table = new StepsTable(out, timeline, List.of("delivered_gbit", "lost_gbit", "on_board_gbit"));
        Holdings holdings = delivery.holdings();
        double lostBefore = 0;
        for (int step = 0; step < timeline.steps(); step++) {
            double end = (double) timeline.secondsAt(step + 1);
            double arriving = 0;
            double lost = 0;
            double held = 0;
            for (int station = network.satellites(); station < network.linkable(); station++) {
                arriving += delivery.arrivingGbit(station, step);
            }
            for (int satellite = 0; satellite < network.satellites(); satellite++) {
                lost += holdings.lostGbit(satellite, end);
                held += holdings.heldGbit(satellite, end);
            }
            table.row(new double[] {arriving, Math.max(0, lost - lostBefore), held});
            lostBefore = lost;
        }
    }

    @Override
    public List<Figure> bySatellite() {
        List<Json> own = byPart(network.satellites(), satellite -> satellite);
        List<Figure> columns = new ArrayList<>();
        for (String key : SATELLITE_COLUMNS) {
            columns.add(new Figure(key, satellite -> own.get(satellite).number(key)));
        }
        columns.add(new Figure(
                "most_held_gbit", satellite -> rounded(delivery.holdings().mostHeldGbit(satellite))));
        return columns;
    }

    @Override
    public StoredResult stored() {
        return StoredResult.of(evaluation.scenario(), evaluation.plan());
    }
}
