package org.crosslink.internal.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.PrimitiveIterator;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.crosslink.internal.bound.Ideals;
import org.crosslink.internal.input.scenario.Requirement;
import org.crosslink.internal.input.text.Place;
import org.crosslink.internal.input.text.Suggestions;
import org.crosslink.internal.model.Plan;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.objective.Evaluation;
import org.crosslink.internal.objective.Objective;
import org.crosslink.internal.objective.latency.LatencyObjective;
import org.crosslink.internal.output.result.Summary;
import org.crosslink.internal.planning.Review;
import org.crosslink.internal.run.Progress;
import org.crosslink.internal.run.Run;
import org.crosslink.internal.run.Stop;
import org.crosslink.internal.run.Team;
import org.crosslink.internal.siting.Siting;

/**
 * Refuses a requirement on a figure that no run will have, before any is planned. The names are those of a real summary,
 * of an empty plan for one step, so no list of them has to be kept.
 */
final class KnownFigures {
    private static final String ACQUISITIONS = "acquisitions_per_terminal_hour.";

    private static final List<String> USUAL = List.of(
            RunSummary.AVAILABILITY,
            "throughput_gbps",
            RunSummary.LATENCY,
            "latency_p95_ms",
            "longest_outage_s",
            "survival.survives",
            "delivered_gbit",
            "delivered_share",
            "p95_wait_s",
            "least_share");

    private KnownFigures() {}

    static void check(Study study, Check check, Consumer<String> warnings) {
        Set<String> known = new LinkedHashSet<>(List.of(RunSummary.TERMINALS));
        if (study.prices() != null) {
            known.add(RunSummary.PRICE);
        }
        List<Requirement> unknown = new ArrayList<>(study.requirements());
        for (PrimitiveIterator.OfInt indices = study.coveringEveryValue().iterator();
                !unknown.isEmpty() && indices.hasNext(); ) {
            known.addAll(names(check.read(study.trial(indices.nextInt()), new Inputs(UnaryOperator.identity()))));
            unknown.removeIf(requirement -> known.contains(requirement.figure()));
        }
        if (!unknown.isEmpty()) {
            Requirement first = unknown.get(0);
            throw first.place()
                    .error("no run will have a figure " + Place.quote(first.figure()), remedy(first.figure(), known));
        }
        warnOfLatencyAlone(study.requirements(), known, warnings);
        warnOfWhatNoSearchAimsAt(study, check, warnings);
    }

    static Set<String> names(Scenario whole) {
        Scenario scenario = Siting.anyPick(whole).withFirstSteps(1);
        try (Team team = new Team(1)) {
            Run run = new Run(0, team, Stop.never(), Progress.SILENT);
            Evaluation empty = new Evaluation(scenario, new Plan(List.of()), Ideals.bounds(scenario, run), run);
            return new RunSummary(Summary.of(Review.brief(1).of(empty, run))).names();
        }
    }

    private static String remedy(String typed, Set<String> known) {
        Optional<String> whole =
                known.stream().filter(name -> name.endsWith("." + typed)).min(Comparator.comparingInt(String::length));
        if (whole.isPresent()) {
            return "Did you mean " + Place.quote(whole.get()) + "?";
        }
        List<String> parts =
                known.stream().filter(name -> name.startsWith(typed + ".")).toList();
        if (!parts.isEmpty()) {
            return Suggestions.remedy("", parts);
        }
        if (typed.startsWith("weather.") && known.stream().noneMatch(name -> name.startsWith("weather."))) {
            return "Give the scenario's stations some weather.";
        }
        String closest = Suggestions.closest(typed, known);
        return (closest != null
                        ? "Did you mean " + Place.quote(closest) + "?"
                        : "For this objective, the usual ones are "
                                + USUAL.stream().filter(known::contains).collect(Collectors.joining(", ")) + ".")
                + " Any figure of a run's summary.json will do.";
    }

    /** Such a requirement is met only by chance, so the answer would be a needlessly costly design, or none. */
    private static void warnOfWhatNoSearchAimsAt(Study study, Check check, Consumer<String> warnings) {
        for (Requirement each : study.requirements()) {
            boolean isOfSurvival = each.isFloor() && each.figure().matches("survival\\.(surviv|time_surviving).*");
            boolean isOfCrossAcquisitions = !each.isFloor() && each.figure().startsWith(ACQUISITIONS + "cross");
            if (!isOfSurvival && !isOfCrossAcquisitions) {
                continue;
            }
            Scenario first = check.read(study.trial(0), new Inputs(UnaryOperator.identity()));
            String start = each.place() + ": a requirement judges a plan, and does not steer the search. To plan for "
                    + each.figure() + ", add ";
            if (isOfSurvival && !varies(study, "survive") && Objective.of(first) instanceof LatencyObjective) {
                warnings.accept(start + "survive: [true] under 'vary'.");
            } else if (isOfCrossAcquisitions
                    && !varies(study, "(links\\..*)?max_acquisitions.*|acquisition_cost|method")
                    && first.caps().perTerminalHour(each.figure().substring(ACQUISITIONS.length())) > each.limit()) {
                warnings.accept(start + "max_acquisitions: [" + each.shown(each.limit()) + "] under 'vary'.");
            }
        }
    }

    private static boolean varies(Study study, String keys) {
        return study.keys().stream().anyMatch(key -> key.matches(keys));
    }

    private static void warnOfLatencyAlone(
            List<Requirement> requirements, Set<String> known, Consumer<String> warnings) {
        boolean limitsLoss = requirements.stream()
                .anyMatch(each ->
                        each.figure().matches(".*(availability|outage|served|share|throughput|disconnected|score).*"));
        requirements.stream()
                .filter(each ->
                        !limitsLoss && each.figure().contains("latency") && known.contains(RunSummary.AVAILABILITY))
                .findFirst()
                .ifPresent(each -> warnings.accept(each.place() + ": " + each.figure() + " counts only the time with a"
                        + " route, so a design that connects little can meet it. Require an availability too."));
    }
}
