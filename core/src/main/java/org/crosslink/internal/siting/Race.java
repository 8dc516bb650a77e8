package org.crosslink.internal.siting;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.crosslink.internal.bound.ProblemSize;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.objective.Evaluation;
import org.crosslink.internal.planning.MethodChoice;
import org.crosslink.internal.run.Journal;
import org.crosslink.internal.run.Progress;
import org.crosslink.internal.run.Run;
import org.crosslink.internal.run.Stop;
import org.crosslink.internal.run.Team;
import org.crosslink.internal.search.Planner;
import org.jspecify.annotations.Nullable;

/** Plans a shortlist in two heats: all of it quickly, and then more thoroughly the few that could still win. */
final class Race {
    private static final double QUICK_SHARE = 0.04;
    private static final double THOROUGH_SHARE = 0.25;

    // The shortlist has as many sets as have this many visible pairs in all their steps, within limits.
    private static final double PAIR_STEPS = 8e6;
    private static final int FEWEST_SETS = 3;
    private static final int MOST_SETS = 12;

    private static final int MOST_IN_SECOND_HEAT = 4;
    /** Up to this size, the second heat gets the whole effort. */
    private static final double SMALL_PAIR_STEPS = 1e5;

    private final Scenario open;
    private final MethodChoice choice;
    private final Run run;
    private final @Nullable Comparator<Evaluation> judge;

    private final double pairSteps;
    private final double bytesPerPlan;

    /** Takes the scenario of any one set as typical of all. */
    Race(Scenario open, Scenario typical, MethodChoice choice, Run run, @Nullable Comparator<Evaluation> judge) {
        this.open = open;
        this.choice = choice;
        this.run = run;
        this.judge = judge;
        pairSteps = ProblemSize.of(typical).pairSteps() * ProblemSize.terminalChoices(typical);
        bytesPerPlan = choice.method(typical, Journal.NONE).leastBytes(typical);
    }

    /** How many sets it has time for. */
    int places() {
        return (int) Math.max(FEWEST_SETS, Math.min(MOST_SETS, PAIR_STEPS / pairSteps));
    }

    /** The sets that were planned to the end, the best first. */
    List<Entrant> run(List<List<String>> sets) {
        List<Entrant> first = heat("Shortlist", sets, choice.atShareOfEffort(QUICK_SHARE));
        List<List<String>> close = first.stream()
                .filter(each -> judge != null || each == first.get(0) || each.couldOvertake(first.get(0)))
                .limit(Math.min(MOST_IN_SECOND_HEAT, places() / 2))
                .map(each -> each.finalist().stations())
                .toList();
        MethodChoice thorough = choice.atShareOfEffort(pairSteps <= SMALL_PAIR_STEPS ? 1 : THOROUGH_SHARE);
        if (close.size() < 2 || thorough.effort() == first.get(0).finalist().effort()) {
            return first;
        }
        List<Entrant> second = heat("Closest sets", close, thorough);
        // A set that was planned again must not win for that alone.
        return second.size() < close.size()
                ? first
                : Stream.concat(
                                second.stream(),
                                first.stream()
                                        .filter(each ->
                                                !close.contains(each.finalist().stations())))
                        .toList();
    }

    /** Whole plans side by side use the threads best, if they fit in memory. */
    private List<Entrant> heat(String phase, List<List<String>> sets, MethodChoice method) {
        @Nullable Entrant[] entrants = new Entrant[sets.size()];
        int threads = run.team().size();
        int lanes = (int) Math.max(
                1, Math.min(Math.min(threads, sets.size()), ProblemSize.usableHeapBytes() / 2 / bytesPerPlan));
        AtomicInteger next = new AtomicInteger();
        AtomicInteger done = new AtomicInteger();
        // The plans' own phases would interleave, but a listener that is called may stop the run.
        Progress progress = (own, part, total) -> run.progress().report(phase, done.get(), sets.size());
        run.team().forEach(lanes, (lane, member) -> {
            try (Team team = new Team(threads / lanes)) {
                for (int i = next.getAndIncrement(); i < sets.size() && !run.stop().isDue(); i = next.getAndIncrement()) {
                    entrants[i] = plan(sets.get(i), method, new Run(run.seed(), team, run.stop().until(1), progress));
                    run.progress().report(phase, done.incrementAndGet(), sets.size());
                }
            }
        });
        List<Entrant> ranked = new ArrayList<>();
        for (Entrant entrant : entrants) {
            if (entrant != null) {
                int place = 0;
                while (place < ranked.size() && !beats(entrant, ranked.get(place))) {
                    place++;
                }
                ranked.add(place, entrant);
            }
        }
        return ranked;
    }

    /** Null if the plan was cut short, and so says little of its stations. */
    private @Nullable Entrant plan(List<String> set, MethodChoice method, Run own) {
        Scenario scenario;
        synchronized (this) {
            // A study notes the files that are read, and is not made for several threads.
            scenario = open.withStations(set);
        }
        Evaluation evaluation = Planner.plan(scenario, method.method(scenario, Journal.NONE), own);
        return own.stop().reason() != Stop.Reason.FINISHED
                ? null
                : Entrant.of(set, method.effort(), evaluation, method.repointing(scenario), judge != null);
    }

    private boolean beats(Entrant one, Entrant other) {
        int order = judge == null ? 0 : judge.compare(one.evaluation(), other.evaluation());
        return order == 0 ? one.merit().beats(other.merit()) : order < 0;
    }
}
