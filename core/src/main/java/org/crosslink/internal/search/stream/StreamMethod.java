package org.crosslink.internal.search.stream;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleFunction;
import java.util.function.DoublePredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.crosslink.internal.model.AcquisitionCaps;
import org.crosslink.internal.model.Link;
import org.crosslink.internal.model.Pair;
import org.crosslink.internal.model.Plan;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.objective.Objective;
import org.crosslink.internal.objective.latency.LatencyObjective;
import org.crosslink.internal.objective.latency.StepBound;
import org.crosslink.internal.run.Journal;
import org.crosslink.internal.run.Run;
import org.crosslink.internal.run.Stop;
import org.crosslink.internal.search.Method;
import org.crosslink.internal.search.kernel.Backbone;
import org.crosslink.internal.search.kernel.MoveSet;
import org.crosslink.internal.search.kernel.StreamProblem;
import org.crosslink.internal.search.kernel.Tuning;
import org.crosslink.internal.search.pattern.BestPattern;
import org.crosslink.internal.search.pattern.LastingLinks;
import org.crosslink.internal.search.pattern.PatternMemo;
import org.crosslink.internal.search.pattern.Patterns;
import org.crosslink.internal.search.pattern.Ring;
import org.crosslink.internal.search.stream.latency.LatencyMoves;
import org.crosslink.internal.search.stream.throughput.FlowAppraiser;
import org.crosslink.internal.search.stream.throughput.ThroughputMoves;
import org.crosslink.internal.search.stream.traffic.TrafficMoves;
import org.jspecify.annotations.Nullable;

/**
 * The streaming search; docs/maintainers/streaming.md describes it. Behind a time limit it hurries. Interrupted, it saves its
 * work and gives a plan for the steps that it has reached.
 *
 * @param objective the one whose moves it makes, which need not be the scenario's
 */
public record StreamMethod(String name, Objective objective, Tuning tuning, CrossLinks crossLinks, Journal journal)
        implements Method {
    // Its names: with the moves for routes to the main station, with those for traffic and for throughput, on +Grid
    // and on the best pattern.
    public static final String ROLLING = "rolling";
    public static final String TRAFFIC = "traffic";
    public static final String THROUGHPUT = "throughput";
    public static final String GRID = "grid";
    public static final String MOTIF = "motif";

    /** Chooses the backbone of a search, whose moves can judge one. */
    @FunctionalInterface
    public interface CrossLinks {
        Backbone backbone(StreamProblem problem, MoveSet<?> moves, Run run);
    }

    /** The share of a time limit by which the search should be through the horizon, and its allowance for starting. */
    private static final double LAST_STEP = 0.6;

    private static final double FIRST_STEP = 0.15;

    private static final int STEPS_ESTIMATED = 4;
    private static final double ESTIMATE_MARGIN = 0.75;

    public static StreamMethod rolling(Scenario scenario, Tuning tuning, Journal journal) {
        return new StreamMethod(
                ROLLING, new LatencyObjective(scenario.weights()), tuning, StreamMethod::toStartFrom, journal);
    }

    public static StreamMethod traffic(Scenario scenario, Tuning tuning, Journal journal) {
        return new StreamMethod(TRAFFIC, Objective.of(scenario), tuning, StreamMethod::toStartFrom, journal);
    }

    /** Where terminals need time, it starts from the best pattern, whose links never have to be acquired again. */
    public static StreamMethod throughput(Scenario scenario, Tuning tuning, Journal journal, PatternMemo pattern) {
        CrossLinks start = (problem, moves, run) -> {
            boolean suitsPattern = !problem.scenario().shells().isEmpty()
                    && problem.repointing().inherited() == null
                    && (problem.isRestrained()
                            || (problem.needsTimeToTurn() && problem.ticks().frames() > 1));
            if (suitsPattern) {
                return new Backbone(pattern.of(problem.scenario(), moves, run), false);
            }
            return problem.isRestrained() || problem.repointing().inherited() != null
                    ? toStartFrom(problem, moves, run)
                    : Backbone.NONE;
        };
        return new StreamMethod(THROUGHPUT, Objective.of(scenario), tuning, start, journal);
    }

    /** A baseline, which keeps no cap. */
    public static StreamMethod grid(Scenario scenario, Tuning tuning, Journal journal) {
        CrossLinks grid = (problem, moves, run) -> new Backbone(Patterns.plusGrid(problem.scenario()), true);
        Objective toMain = new LatencyObjective(scenario.weights());
        Objective ofDownLinks = Objective.of(scenario)
                .<Objective>match(latency -> toMain, traffic -> toMain, delivery -> toMain, throughput -> throughput);
        return new StreamMethod(GRID, ofDownLinks, tuning, grid, journal);
    }

    public static StreamMethod motif(Scenario scenario, Tuning tuning, Journal journal) {
        return motif(scenario, tuning, journal, new PatternMemo());
    }

    public static StreamMethod motif(Scenario scenario, Tuning tuning, Journal journal, PatternMemo pattern) {
        CrossLinks best = (problem, moves, run) -> new Backbone(pattern.of(problem.scenario(), moves, run), true);
        return new StreamMethod(MOTIF, Objective.of(scenario), tuning, best, journal);
    }

    /** A calm plan starts from the links that it inherits, else from the best pattern, else from links that last. */
    private static Backbone toStartFrom(StreamProblem problem, MoveSet<?> moves, Run run) {
        Scenario scenario = problem.scenario();
        Set<Long> inherited = problem.repointing().inherited();
        if (!problem.isCalm()) {
            return Backbone.NONE;
        }
        if (inherited != null) {
            return new Backbone(
                    inherited.stream()
                            .mapToInt(Link::pair)
                            .filter(pair -> scenario.network().isSatellite(Pair.high(pair)))
                            .sorted()
                            .toArray(),
                    false);
        }
        return new Backbone(
                scenario.shells().isEmpty() ? LastingLinks.mesh(scenario) : BestPattern.of(scenario, moves, run),
                false);
    }

    @Override
    public Map<String, Object> options() {
        return tuning.options();
    }

    @Override
    public boolean streams() {
        return true;
    }

    @Override
    public double leastBytes(Scenario scenario) {
        StreamProblem problem = new StreamProblem(scenario, tuning, Backbone.NONE);
        Footprint footprint = Footprint.of(problem, moves(problem, Run.alone()));
        return footprint.fixedBytes() + footprint.batchBytes();
    }

    /**
     * Whether a plan on these cross links might score below a limit. For traffic and throughput it goes by a cautious estimate.
     *
     * @param bounds those of any plan
     */
    public boolean mightScoreBelow(double limit, Scenario scenario, int[] pairs, List<StepBound> bounds, Run run) {
        MoveSet<?> moves = moves(new StreamProblem(scenario, tuning, Backbone.NONE), run);
        IntToDoubleFunction least = step -> moves.appraiser(step).cost(pairs, 1);
        return objective.match(
                latency -> {
                    // A few steps on which they fall far short are enough, as a rule.
                    double slack = limit * bounds.size()
                            - bounds.stream().mapToDouble(StepBound::lowerBound).sum();
                    for (int step = 0; step < bounds.size() && slack > 0; step++) {
                        slack -= Math.max(
                                0, least.applyAsDouble(step) - bounds.get(step).lowerBound());
                    }
                    return slack > 0;
                },
                // A flow takes its shortest route, whatever the hops, so more links
                // can raise phi. That leaves no cheap bound.
                traffic -> ESTIMATE_MARGIN
                                * IntStream.range(0, STEPS_ESTIMATED)
                                        .map(i -> i * bounds.size() / STEPS_ESTIMATED)
                                        .distinct()
                                        .mapToDouble(least)
                                        .average()
                                        .orElseThrow()
                        < limit,
                delivery -> true,
                throughput -> FlowAppraiser.mightLeaveLess(limit, scenario, least, run));
    }

    /** The cross links that it starts from, or keeps to. */
    public Backbone backbone(Scenario scenario, Run run) {
        StreamProblem free = new StreamProblem(scenario, tuning, Backbone.NONE);
        return crossLinks.backbone(free, moves(free, run), run);
    }

    private MoveSet<?> moves(StreamProblem problem, Run run) {
        return objective.<MoveSet<?>>match(
                latency -> new LatencyMoves(problem),
                traffic -> new TrafficMoves(problem, traffic.demand(), run),
                delivery -> new LatencyMoves(problem),
                throughput -> new ThroughputMoves(problem, run));
    }

    private StreamSearch<?> start(Scenario scenario, Backbone links, Run run, History history) {
        StreamProblem problem = new StreamProblem(
                name.equals(GRID) ? scenario.withCaps(AcquisitionCaps.NONE) : scenario, tuning, links);
        return new StreamSearch<>(problem, moves(problem, run), run, history);
    }

    @Override
    public Outcome search(Scenario scenario, Run run) {
        Stop stop = run.stop();
        return search(
                scenario, run, stop::isInterrupted, first -> done -> stop.isBehind(first + done * (LAST_STEP - first)));
    }

    /**
     * A plan for another search to start from. It covers the horizon even if the run is stopped.
     *
     * @param shareOfTime the share of the run's time limit after which it hurries
     */
    public Plan firstPlan(Scenario scenario, Run run, double shareOfTime) {
        return search(scenario, run, () -> false, first -> done -> run.stop().isPast(shareOfTime))
                .plan();
    }

    /** The schedule takes the share of the time limit at which a search begins, and says when that search is late. */
    private Outcome search(
            Scenario scenario, Run run, BooleanSupplier mustEnd, DoubleFunction<DoublePredicate> schedule) {
        History history = new History(scenario);
        if (!Journal.NONE.equals(journal)) {
            journal.open(Fingerprint.of(scenario, this, run.seed()), history::read);
        }
        Backbone backbone = backbone(scenario, run);
        PlanToBeat ring = backbone.isFixed() ? null : bestRing(scenario, run, mustEnd, schedule.apply(FIRST_STEP));
        DoublePredicate isLate = schedule.apply(
                Math.min(LAST_STEP, FIRST_STEP + (ring == null ? 0 : run.stop().shareSpent())));
        StreamSearch<?> search = start(scenario, backbone, run, history);
        boolean interrupted = false;
        while (!interrupted && !search.isDone() && (ring == null || !ring.hasBeaten(search))) {
            search.advance("Rolling search", isLate);
            boolean begun = search.stepsDone() > 0;
            // Work done in a hurry is not what an unbroken run would have done, so it is not saved.
            boolean worthSaving = begun && !run.stop().wasBehind();
            interrupted = begun && !search.isDone() && mustEnd.getAsBoolean();
            if (worthSaving && (interrupted || journal.isDue())) {
                journal.append(history.nextEntry());
            }
        }
        return ring == null ? search.outcome() : ring.orBetter(search.outcome());
    }

    /**
     * Satellites with no terminal to spare form chains, in which a change of a cross link cuts off all who lie beyond
     * it. A decision does not look far enough ahead to avoid that, and a ring of links that last needs no such change.
     */
    private @Nullable PlanToBeat bestRing(Scenario scenario, Run run, BooleanSupplier mustEnd, DoublePredicate isLate) {
        PlanToBeat best = null;
        for (int[] pairs : Ring.candidates(scenario, run.seed())) {
            Backbone ring = new Backbone(pairs, true);
            if (!ring.hasPins(scenario)) {
                continue;
            }
            StreamSearch<?> search = start(scenario, ring, run, new History(scenario));
            while (!search.isDone() && (search.stepsDone() == 0 || !mustEnd.getAsBoolean())) {
                search.advance("Ring", isLate);
            }
            if (best == null || search.isDone()) {
                Outcome better = best == null ? search.outcome() : best.orBetter(search.outcome());
                best = new PlanToBeat(scenario, objective, tuning, better, run);
            }
            if (!search.isDone()) {
                break;
            }
        }
        return best;
    }
}
