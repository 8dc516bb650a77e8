package org.crosslink.internal.siting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.crosslink.internal.bound.ProblemSize;
import org.crosslink.internal.model.Plan;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.objective.Evaluation;
import org.crosslink.internal.objective.Objective;
import org.crosslink.internal.objective.traffic.TrafficObjective;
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
    private static final double PAIR_STEPS = 4e6;
    private static final int FEWEST_SETS = 3;
    private static final int MOST_SETS = 36;

    /** The first heat takes so many at a time. */
    private static final int BATCH = 12;

    private static final int MOST_IN_SECOND_HEAT = 4;
    /** Up to this size, the second heat gets the whole effort. */
    private static final double SMALL_PAIR_STEPS = 1e5;

    /** In tolerances. A longer search improves all sets much alike, so where it is dear a set must be able to gain 2%. */
    private static final double MARGIN_IF_LARGE = 8;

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

    /** A quick plan with no candidate but one that is in every set. */
    Plan barePlan(Run own) {
        Scenario bare = open.withStations(
                Stream.ofNullable(Objects.requireNonNull(open.stationChoice()).required())
                        .toList());
        return choice.atShareOfEffort(QUICK_SHARE)
                .method(bare, Journal.NONE)
                .search(bare, own)
                .plan();
    }

    /** Takes the sets in the order of their estimates, and gives those that were planned to the end, the best first. */
    List<Entrant> run(List<List<String>> sets) {
        List<Entrant> first = firstHeat(sets);
        boolean isSmall = pairSteps <= SMALL_PAIR_STEPS;
        List<List<String>> close = first.stream()
                .filter(each -> judge != null
                        || each.equals(first.get(0))
                        || each.couldOvertake(first.get(0), isSmall ? 1 : MARGIN_IF_LARGE))
                .limit(Math.min(MOST_IN_SECOND_HEAT, places() / 4))
                .map(each -> each.finalist().stations())
                .toList();
        MethodChoice thorough = choice.atShareOfEffort(isSmall ? 1 : THOROUGH_SHARE);
        if (close.size() < 2 || thorough.effort() == first.get(0).finalist().effort()) {
            return first;
        }
        List<Entrant> second = ranked(heat("Closest sets", close, thorough));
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

    /** It goes further down the list only while a set from its later half clearly beats all before, which belies the estimates. */
    private List<Entrant> firstHeat(List<List<String>> sets) {
        List<Entrant> planned = new ArrayList<>();
        // What a relay does for traffic depends on the plan more than on the place, so those estimates rule out little.
        int size = Objective.of(open) instanceof TrafficObjective ? sets.size() : BATCH;
        for (int from = 0; from < sets.size(); from += size) {
            List<List<String>> batch = sets.subList(from, Math.min(sets.size(), from + size));
            planned.addAll(heat("Shortlist", batch, choice.atShareOfEffort(QUICK_SHARE)));
            List<Entrant> early = ranked(planned.subList(0, planned.size() / 2));
            Entrant leader = early.isEmpty() ? null : ranked(planned).get(0);
            if (leader == null || !(leader.isClearlyAhead(early.get(0)) || judged(leader, early.get(0)) < 0)) {
                break;
            }
        }
        return ranked(planned);
    }

    /** Plans sets, and keeps their order. Whole plans side by side use the threads best, if they fit in memory. */
    private List<Entrant> heat(String phase, List<List<String>> sets, MethodChoice method) {
        @Nullable Entrant[] entrants = new Entrant[sets.size()];
        int threads = run.team().size();
        int lanes = (int)
                Math.max(1, Math.min(Math.min(threads, sets.size()), ProblemSize.usableHeapBytes() / 2 / bytesPerPlan));
        AtomicInteger next = new AtomicInteger();
        AtomicInteger done = new AtomicInteger();
        // The plans' own phases would interleave, but a listener that is called may stop the run.
        Progress progress = (own, part, total) -> run.progress().report(phase, done.get(), sets.size());
        run.team().forEach(lanes, (lane, member) -> {
            try (Team team = new Team(threads / lanes)) {
                for (int i = next.getAndIncrement();
                        i < sets.size() && !run.stop().isDue();
                        i = next.getAndIncrement()) {
                    entrants[i] = plan(
                            sets.get(i),
                            method,
                            new Run(run.seed(), team, run.stop().until(1), progress));
                    run.progress().report(phase, done.incrementAndGet(), sets.size());
                }
            }
        });
        return Arrays.stream(entrants).filter(Objects::nonNull).toList();
    }

    /** By insertion, since merits that tie within a rounding are in no strict order. */
    private List<Entrant> ranked(List<Entrant> entrants) {
        List<Entrant> ranked = new ArrayList<>();
        for (Entrant entrant : entrants) {
            int place = 0;
            while (place < ranked.size() && !beats(entrant, ranked.get(place))) {
                place++;
            }
            ranked.add(place, entrant);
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
                : Entrant.of(
                        set,
                        method.effort(),
                        evaluation,
                        method.repointing(scenario),
                        method.survives(),
                        judge != null);
    }

    private int judged(Entrant one, Entrant other) {
        return judge == null
                ? 0
                : judge.compare(Objects.requireNonNull(one.evaluation()), Objects.requireNonNull(other.evaluation()));
    }

    private boolean beats(Entrant one, Entrant other) {
        int order = judged(one, other);
        return order == 0 ? one.merit().beats(other.merit()) : order < 0;
    }
}
