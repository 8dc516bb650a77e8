package org.crosslink.internal.output.result;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.objective.survival.Element;
import org.crosslink.internal.objective.survival.Failure;
import org.crosslink.internal.objective.survival.Survival;
import org.crosslink.internal.objective.survival.Survival.Verdict;

/** Whether a plan survives any single loss, for the summary and in words. */
public final class SurvivalOutput {
    private static final int INTERVALS_LISTED = 100;
    private static final int INTERVALS_PRINTED = 3;
    private static final int VICTIMS_PRINTED = 3;
    private static final String INDENT = " ".repeat(14);

    private final Network network;
    private final Survival survival;

    public SurvivalOutput(Network network, Survival survival) {
        this.network = network;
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
        Element lost = failure.lost();
        return new Json()
                .put("start_s", failure.startSeconds())
                .put("end_s", failure.endSeconds())
                .put("kind", Summary.label(lost.kind(network)))
                .put(
                        "lost",
                        lost.isLink()
                                ? List.of(network.name(lost.node()), network.name(lost.other()))
                                : List.of(network.name(lost.node())))
                .put("cut_off", failure.cutOff())
                .put("whom", victims(network, failure))
                .put("ideal_survives", failure.idealSurvives())
                .put("cause", Summary.label(failure.cause()));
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
        return lines("Survival      ", "a satellite or cross link", survival.inSpace(), failuresShown);
    }

    /** Likewise, with the ground's losses too. */
    public List<String> anywhere(int failuresShown) {
        return lines("With ground   ", "any link or node but the main station", survival.anywhere(), failuresShown);
    }

    private List<String> lines(String label, String losses, Verdict verdict, int failuresShown) {
        List<String> lines = new ArrayList<>();
        lines.add(label
                + (verdict.survives()
                        ? "yes: it survives the loss of " + losses + " at every instant"
                        : "no: it survives the loss of " + losses + " for "
                                + SummaryText.percent(verdict.timeSurviving()) + " of the time; the ideal for "
                                + SummaryText.percent(verdict.idealTimeSurviving())));
        List<Survival.Interval> ideal = verdict.idealFailing();
        if (!ideal.isEmpty()) {
            lines.add(INDENT + "not even the ideal survives "
                    + ideal.stream()
                            .limit(INTERVALS_PRINTED)
                            .map(each -> during((double) each.startSeconds(), (double) each.endSeconds()))
                            .collect(Collectors.joining(", "))
                    + more(ideal.size() - INTERVALS_PRINTED));
        }
        if (!verdict.survives() && verdict.survivesWherePossible()) {
            lines.add(INDENT + "the lines of sight and the terminal counts account for every failure");
        }
        verdict.worst().stream().limit(failuresShown).forEach(failure -> lines.add(INDENT + line(failure)));
        return lines;
    }

    private String line(Failure failure) {
        List<String> named =
                victims(network, failure).stream().limit(VICTIMS_PRINTED).toList();
        String share = network.isSatellite(failure.victims().get(0).from())
                ? ""
                : String.format(Locale.ROOT, ", %.3g%% of the demand", 100 * failure.cutOff());
        String cause = switch (failure.cause()) {
            case IDEAL -> "as in the ideal";
            case TERMINALS -> "too few terminals for a second route";
            case PLAN -> failure.idealSurvives() ? "the ideal survives it" : "the ideal keeps some of them";
        };
        return during(failure.startSeconds(), failure.endSeconds()) + ", losing " + describe(network, failure.lost())
                + " cuts off " + String.join(", ", named) + more(failure.victimCount() - named.size()) + share + " ("
                + cause + ")";
    }

    private static String more(int count) {
        return count > 0 ? " and " + count + " more" : "";
    }

    private static String during(double startSeconds, double endSeconds) {
        return "from " + plain(startSeconds) + " to " + plain(endSeconds) + " s";
    }

    private static String plain(double seconds) {
        return BigDecimal.valueOf(seconds).stripTrailingZeros().toPlainString();
    }
}
