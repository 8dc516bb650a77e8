package org.crosslink.internal.output.result;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crosslink.internal.input.text.Decimals;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.objective.Objective;
import org.crosslink.internal.objective.latency.LatencyObjective;
import org.crosslink.internal.objective.survival.Element;
import org.crosslink.internal.objective.survival.Failure;
import org.crosslink.internal.objective.survival.Survival;
import org.crosslink.internal.objective.survival.Survival.Verdict;

/** Whether a plan survives any single loss, for the summary and in words. */
public final class SurvivalOutput {
    private static final int INTERVALS_LISTED = 100;
    private static final int INTERVALS_PRINTED = 3;
    private static final int VICTIMS_PRINTED = 3;

    private final Network network;
    private final boolean sparesMainStation;
    private final double horizonSeconds;
    private final Survival survival;

    public SurvivalOutput(Scenario scenario, Survival survival) {
        network = scenario.network();
        horizonSeconds = (double) scenario.timeline().horizonSeconds();
        sparesMainStation = Objective.of(scenario) instanceof LatencyObjective;
        this.survival = survival;
    }

    /** The summary's {@code survival}. */
    public Json json() {
        return json(survival.inSpace()).put("any_loss", json(survival.anywhere()));
    }

    private Json json(Verdict verdict) {
        Json byCause = new Json();
        for (Failure.Cause cause : Failure.Cause.values()) {
            byCause.put(Summary.label(cause), verdict.timeFailing(cause));
        }
        return new Json()
                .put("survives", verdict.survives())
                .put("survives_where_possible", verdict.survivesWherePossible())
                .put("time_surviving", verdict.timeSurviving())
                .put("ideal_time_surviving", verdict.idealTimeSurviving())
                .put("time_failing", byCause)
                .put("failures", verdict.failures())
                .put("worst", verdict.worst().stream().map(this::json).toList())
                .put(
                        "ideal_fails",
                        verdict.idealFailing().stream()
                                .limit(INTERVALS_LISTED)
                                .map(each -> new Json()
                                        .put("start_s", each.startSeconds())
                                        .put("end_s", each.endSeconds()))
                                .toList());
    }

    private Json json(Failure failure) {
        Json interval = new Json().put("start_s", failure.startSeconds()).put("end_s", failure.endSeconds());
        return putLost(interval, network, failure.lost())
                .put("cut_off", failure.cutOff())
                .put("whom", victims(network, failure))
                .put("ideal_survives", failure.idealSurvives())
                .put("cause", Summary.label(failure.cause()));
    }

    /** Adds the kind of what is lost, and its name or those of its ends. */
    public static Json putLost(Json json, Network network, Element lost) {
        return json.put("kind", Summary.label(lost.kind(network)))
                .put(
                        "lost",
                        lost.isLink()
                                ? List.of(network.name(lost.node()), network.name(lost.other()))
                                : List.of(network.name(lost.node())));
    }

    /** A satellite's name, or the sites at the ends of a row of the demand. */
    public static List<String> victims(Network network, Failure failure) {
        return failure.victims().stream()
                .map(victim -> network.name(victim.from())
                        + (victim.to() == Network.NONE ? "" : " to " + network.name(victim.to())))
                .toList();
    }

    /** Such as "cross link A - B". */
    public static String describe(Network network, Element lost) {
        return Summary.label(lost.kind(network)).replace('_', ' ') + " " + network.name(lost.node())
                + (lost.isLink() ? " - " + network.name(lost.other()) : "");
    }

    /** The verdict on satellites and cross links, with so many of the worst failures. */
    public List<String> inSpace(int failuresShown) {
        return lines(
                "Survival      ",
                "any one satellite or cross link",
                survival.inSpace(),
                first(survival.inSpace().worst().stream(), failuresShown));
    }

    /** That, and the verdict with the ground's losses too, with those of its worst failures that are the ground's. */
    public List<String> bothVerdicts(int failuresShown) {
        String losses =
                sparesMainStation ? "any one link or node but the main station" : "any one satellite, station or link";
        Verdict anywhere = survival.anywhere();
        List<String> lines = new ArrayList<>(inSpace(failuresShown));
        List<String> withGround = lines(
                "With ground   ",
                losses,
                anywhere,
                first(
                        anywhere.worst().stream()
                                .filter(each -> !each.lost().kind(network).isInSpace()),
                        failuresShown));
        // What the first verdict has said is not said again.
        lines.addAll(withGround.stream().filter(line -> !lines.contains(line)).toList());
        return lines;
    }

    private static List<Failure> first(Stream<Failure> failures, int count) {
        return failures.limit(count).toList();
    }

    private List<String> lines(String label, String losses, Verdict verdict, List<Failure> shown) {
        List<String> lines = new ArrayList<>();
        lines.add(label
                + (verdict.survives()
                        ? "yes: it always survives the loss of " + losses
                        : "no: it survives the loss of " + losses + " for "
                                + SummaryText.percent(verdict.timeSurviving()) + " of the time (ideal "
                                + SummaryText.percent(verdict.idealTimeSurviving()) + ")"));
        List<Survival.Interval> ideal = verdict.idealFailing();
        if (!ideal.isEmpty()) {
            lines.add(SummaryText.INDENT + "not even the ideal survives "
                    + ideal.stream()
                            .limit(INTERVALS_PRINTED)
                            .map(each -> during((double) each.startSeconds(), (double) each.endSeconds()))
                            .collect(Collectors.joining(", "))
                    + more(ideal.size() - INTERVALS_PRINTED));
        }
        if (verdict.timeFailing(Failure.Cause.IDEAL) + verdict.timeFailing(Failure.Cause.TERMINALS) > 0) {
            lines.add(SummaryText.INDENT
                    + (verdict.survivesWherePossible()
                            ? "every failure is forced by the lines of sight or by too few terminals"
                            : "for " + SummaryText.duration(verdict.timeFailing(Failure.Cause.PLAN) * horizonSeconds)
                                    + ", neither the lines of sight nor too few terminals force the failure"));
        }
        shown.forEach(failure -> lines.add(SummaryText.INDENT + line(failure)));
        return lines;
    }

    private String line(Failure failure) {
        List<String> named =
                victims(network, failure).stream().limit(VICTIMS_PRINTED).toList();
        String share =
                sparesMainStation ? "" : String.format(Locale.ROOT, ", %.3g%% of the demand", 100 * failure.cutOff());
        String cause = switch (failure.cause()) {
            case IDEAL -> "the ideal fails too";
            case TERMINALS -> "too few terminals for a second route";
            case PLAN -> failure.idealSurvives() ? "the ideal survives it" : "the ideal cuts off fewer";
        };
        return during(failure.startSeconds(), failure.endSeconds()) + ", losing " + describe(network, failure.lost())
                + " cuts off " + String.join(", ", named) + more(failure.victimCount() - named.size()) + share + " ("
                + cause + ")";
    }

    private static String more(int count) {
        return count > 0 ? " and " + count + " more" : "";
    }

    private static String during(double startSeconds, double endSeconds) {
        return "from " + Decimals.plain(startSeconds) + " to " + Decimals.plain(endSeconds) + " s";
    }
}
