package org.crosslink.internal.output.result;

import static org.crosslink.internal.output.result.SummaryText.INDENT;
import static org.crosslink.internal.output.result.SummaryText.duration;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Terminal;
import org.crosslink.internal.model.Timeline;
import org.crosslink.internal.objective.latency.Change;
import org.crosslink.internal.objective.latency.LatencyEvaluation;
import org.crosslink.internal.objective.latency.LostTime;
import org.crosslink.internal.objective.latency.UnavoidableOutage;
import org.crosslink.internal.objective.latency.UnavoidableOutage.Check;
import org.crosslink.internal.objective.latency.UnavoidableOutage.Effect;
import org.crosslink.internal.objective.latency.UnavoidableOutage.Trial;

/** How much of the lost time no plan can avoid, and what would lift the worst of it: in the summary, and in print. */
final class AdviceOutput {
    private static final int OUTAGES_PRINTED = 2;
    private static final int PORTS_PRINTED = 3;
    private static final int PORTS_LISTED = 12;

    private final Network network;
    private final Timeline timeline;
    private final LostTime lost;
    private final List<UnavoidableOutage> outages;

    AdviceOutput(Scenario scenario, LatencyEvaluation figures) {
        network = scenario.network();
        timeline = scenario.timeline();
        lost = figures.lostTime();
        outages = figures.advice();
    }

    void putFigures(Json summary) {
        summary.put(
                        "lost_time",
                        new Json()
                                .put("satellite_seconds", lost.total())
                                .put("in_ideal", lost.inIdeal())
                                .put("unavoidable", lost.unavoidable())
                                .put("not_settled", lost.notSettled())
                                .put("outages", lost.outages().size()))
                .put("unavoidable_outages", outages.stream().map(this::json).toList());
    }

    private Json json(UnavoidableOutage outage) {
        Check check = outage.check();
        return span(outage.proof().firstStep(), outage.proof().endStep())
                .put("satellite_seconds", LostTime.rounded(outage.proof().satelliteSeconds()))
                .put("plan_satellite_seconds", outage.planLoss())
                .put("worst_s", timeline.secondsAt(outage.worstStep()))
                .put(
                        "terminals",
                        outage.ports().stream()
                                .limit(PORTS_LISTED)
                                .map(port -> new Json()
                                        .put("node", network.name(network.nodeOf(port)))
                                        .put("type", network.types().get(network.typeOf(port)))
                                        .put("count", network.terminalsAt(port)))
                                .toList())
                .put("terminals_not_listed", Math.max(0, outage.ports().size() - PORTS_LISTED))
                .put("terminals_from", outage.arePortsOfProof() ? "proof" : "plan")
                .put("check", check == null ? null : json(check));
    }

    private Json json(Check check) {
        return span(check.firstStep(), check.endStep())
                .put("satellite_seconds", check.unchangedLoss())
                .put("trials", check.trials().stream().map(this::json).toList());
    }

    private Json json(Trial trial) {
        Json json = new Json().put("change", words(trial.change()));
        if (trial.change() instanceof Change.OneMoreTerminal more) {
            json.put("node", network.name(more.node()))
                    .put("type", like(more).type())
                    .put("like", like(more).isSpecial() ? like(more).name() : null);
        } else if (trial.change() instanceof Change.ShorterTime shorter) {
            json.put("type", network.types().get(shorter.type())).put(noun(shorter) + "_s", shorter.millis() / 1000.0);
        }
        return json.put("satellite_seconds", trial.loss()).put("effect", Summary.label(trial.effect()));
    }

    private Json span(int firstStep, int endStep) {
        return new Json().put("start_s", timeline.secondsAt(firstStep)).put("end_s", timeline.secondsAt(endStep));
    }

    /** None if the plan loses no more than the ideal, since its causes then say it all. */
    List<String> lines() {
        List<String> lines = new ArrayList<>();
        if (lost.unavoidable() == 0 && lost.notSettled() == 0) {
            return lines;
        }
        lines.add("Lost time     "
                + (lost.inIdeal() > 0 ? "the ideal loses " + duration(lost.inIdeal()) + " too; of the rest, " : "")
                + (lost.unavoidable() == 0
                        ? "none is proved unavoidable"
                        : lost.notSettled() == 0
                                ? "all " + duration(lost.unavoidable()) + " is proved unavoidable"
                                : duration(lost.unavoidable()) + " is proved unavoidable"));
        if (lost.notSettled() > 0) {
            lines.add(INDENT + duration(lost.notSettled())
                    + " is not settled: a higher --effort may avoid it, or prove that no plan can");
        }
        int printed = Math.min(OUTAGES_PRINTED, outages.size());
        outages.subList(0, printed).forEach(outage -> lines.addAll(lines(outage)));
        int more = lost.outages().size() - printed;
        if (printed > 0 && more > 0) {
            long checked =
                    outages.stream().filter(outage -> outage.check() != null).count();
            lines.add(INDENT + "and " + more + " more"
                    + (checked == lost.outages().size()
                            ? " in summary.json"
                            : "; summary.json has the worst, and --advice all tries remedies for each"));
        }
        return lines;
    }

    private List<String> lines(UnavoidableOutage outage) {
        List<String> lines = new ArrayList<>();
        lines.add("Unavoidable   " + duration(outage.proof().satelliteSeconds()) + " between "
                + clock(outage.proof().firstStep()) + " and "
                + clock(outage.proof().endStep())
                + "; this plan loses most at " + clock(outage.worstStep()));
        if (!outage.ports().isEmpty()) {
            int more = outage.ports().size() - PORTS_PRINTED;
            lines.add(INDENT
                    + (outage.arePortsOfProof() ? "the bottleneck is the terminals of " : "terminals are in use at ")
                    + outage.ports().stream()
                            .limit(PORTS_PRINTED)
                            .map(port -> network.name(network.nodeOf(port)) + " (" + network.terminalsAt(port) + " "
                                    + network.types().get(network.typeOf(port)) + ")")
                            .collect(Collectors.joining(", "))
                    + (more > 0 ? " and " + more + " more" : ""));
        }
        Check check = outage.check();
        if (check == null) {
            lines.add(INDENT + "no remedy was tried; to try some, give --advice " + (outages.indexOf(outage) + 1));
        } else {
            lines.add(INDENT + "remedies were tried on " + clock(check.firstStep()) + " to " + clock(check.endStep())
                    + ", which loses " + duration(check.unchangedLoss()) + " without one");
            remedies(check).forEach(line -> lines.add(INDENT + line));
        }
        return lines;
    }

    /** The best terminal, and the best time that is not 0, which only shows what speed could do at all. */
    private List<String> remedies(Check check) {
        List<Trial> helping = check.trials().stream()
                .filter(trial -> trial.effect() != Effect.NONE)
                .toList();
        if (helping.isEmpty()) {
            return List.of("none of " + SummaryText.count(check.trials().size(), "single change") + " helped");
        }
        Stream<Trial> terminals = helping.stream().filter(trial -> trial.change() instanceof Change.OneMoreTerminal);
        Stream<Trial> times = Stream.of(false, true)
                .flatMap(isZero -> helping.stream()
                        .filter(trial -> trial.change() instanceof Change.ShorterTime shorter
                                && (shorter.millis() == 0) == isZero));
        return Stream.concat(terminals.findFirst().stream(), times.findFirst().stream())
                .map(trial -> "with " + words(trial.change()) + ", "
                        + (trial.loss() == 0 ? "nothing" : duration(trial.loss())) + " is lost")
                .toList();
    }

    private String words(Change change) {
        if (change instanceof Change.OneMoreTerminal more) {
            Terminal like = like(more);
            return "one more " + like.type() + " terminal" + (like.isSpecial() ? " like " + like.name() : "") + " on "
                    + network.name(more.node());
        }
        Change.ShorterTime shorter = (Change.ShorterTime) change;
        return "a " + network.types().get(shorter.type()) + " " + noun(shorter) + " of "
                + BigDecimal.valueOf(shorter.millis(), 3).stripTrailingZeros().toPlainString() + " s";
    }

    private Terminal like(Change.OneMoreTerminal more) {
        return network.terminalsOf(more.node()).get(more.like());
    }

    private static String noun(Change.ShorterTime shorter) {
        return shorter.ofAcquisition() ? "acquisition" : "transition";
    }

    /** The time since the start, as the page shows it. */
    private String clock(int step) {
        long seconds = timeline.secondsAt(step);
        return String.format(Locale.ROOT, "%d:%02d:%02d", seconds / 3600, seconds / 60 % 60, seconds % 60);
    }
}
