package org.crosslink.internal.bound;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.objective.latency.ForcedLoss;
import org.crosslink.internal.objective.latency.StepFigures;
import org.crosslink.internal.run.Run;

/**
 * Proves what transitions force every plan to lose, beyond the steps' own bounds. It lays windows over the steps in which a
 * plan falls short of those, bounds each by {@link Chains}, and gives more work to those with most left to prove.
 */
public final class TransitionBound {
    // In about nanoseconds.
    private static final double WORK_PER_STEP = 1.1e6;
    private static final int LEAST_STEPS_PAID = 100;
    private static final double FIRST_WORK_PER_STEP = 1e5;
    private static final int GROWTH = 5;

    /** It is not worth proving the last of this share of the score, at the default effort. */
    private static final double CLOSE_ENOUGH = 1e-3;

    private static final int MOST_NARROWED = 4;

    // The largest networks in which all terminals are counted.
    static final int MOST_NODES = 48;
    private static final int MOST_NODES_SCORED = 20;

    /** In the lines of sight of a window, which are held at once. */
    private static final double MOST_PAIR_STEPS = 1e6;

    // In instants: how far a window reaches to each side of a loss, and its greatest length.
    private static final int DOWN_MARGIN = 64;
    private static final int DOWN_LENGTH = 400;
    private static final int LOST_MARGIN = 8;
    private static final int LOST_LENGTH = 200;
    private static final int SCORE_LENGTH = 16;

    /** One window, and what is known of it so far. */
    private static final class Job {
        private final Chains chains;
        private final Windows.Window window;
        /** What the plan loses in it, in points times seconds. */
        private final double gap;

        private ForcedLoss loss;
        private double nextWork;
        private boolean isExact;

        Job(Chains chains, Windows.Window window, int stepSeconds) {
            this.chains = chains;
            this.window = window;
            gap = stepSeconds
                    * IntStream.range(window.firstStep(), window.endStep())
                            .mapToDouble(chains::gap)
                            .sum();
            loss = new ForcedLoss(window.firstStep(), window.endStep(), 0, 0, List.of());
            nextWork = FIRST_WORK_PER_STEP * window.steps();
        }

        double left() {
            return isExact ? 0 : gap - loss.pointSeconds();
        }
    }

    private final Scenario scenario;
    private final List<StepFigures> steps;
    private final Run run;
    private final List<Job> jobs = new ArrayList<>();
    private final List<NextInstant> searches;

    private TransitionBound(Scenario scenario, List<StepFigures> steps, Run run) {
        this.scenario = scenario;
        this.steps = steps;
        this.run = run;
        searches = run.team().perMember(NextInstant::new);
    }

    /** In order, and no two overlap. The plan's figures only say where to spend the work. */
    public static List<ForcedLoss> prove(Scenario scenario, List<StepFigures> steps, double effort, Run run) {
        if (scenario.network().mainStation() == Network.NONE) {
            return List.of();
        }

        TransitionBound bound = new TransitionBound(scenario, steps, run);
        bound.layWindows();
        bound.work(effort);
        bound.narrow();
        bound.count();
        List<ForcedLoss> known = bound.bestApart();
        List<ForcedLoss> fractional = new FractionalBound(scenario, steps, known, effort, run).prove();
        return bestApart(Stream.concat(known.stream(), fractional.stream()));
    }

    /** The plan's score, summed over the horizon as a {@link ForcedLoss} is. */
    static double scoreTimesSeconds(Scenario scenario, List<StepFigures> steps) {
        return scenario.timeline().stepSeconds()
                * steps.stream()
                        .mapToDouble(step -> step.mean().score(scenario.weights()))
                        .sum();
    }

    private void layWindows() {
        int nodes = scenario.network().linkable();
        Chains down = new Chains(scenario, steps, Chains.Kind.DOWN_LINKS, false);
        if (IntStream.range(0, steps.size()).anyMatch(down::losesSatellites)) {
            int affordable = (int) Math.min(
                    DOWN_LENGTH,
                    2 + MOST_PAIR_STEPS / (1 + ProblemSize.of(scenario).pairsPerStep()));
            lay(down, down::losesSatellites, Math.min(DOWN_MARGIN * down.sampling.reach(), affordable / 2), affordable);
        }
        for (boolean isJoined : new boolean[] {false, true}) {
            Chains lost = new Chains(scenario, steps, Chains.Kind.LOST_SATELLITES, isJoined);
            if (nodes <= MOST_NODES && (!isJoined || lost.sampling.span() > 1)) {
                lay(lost, lost::losesSatellites, LOST_MARGIN * lost.sampling.reach(), LOST_LENGTH);
            }
        }
        if (nodes <= MOST_NODES_SCORED) {
            Chains whole = new Chains(scenario, steps, Chains.Kind.WHOLE_SCORE, false);
            lay(whole, step -> !whole.losesSatellites(step), 0, SCORE_LENGTH * whole.sampling.reach());
        }
    }

    private void lay(Chains chains, IntPredicate isWanted, int marginSteps, int mostSteps) {
        Windows.over(chains, steps.size(), isWanted, marginSteps, mostSteps)
                .forEach(window ->
                        jobs.add(new Job(chains, window, scenario.timeline().stepSeconds())));
    }

    private void work(double effort) {
        double budget = effort * WORK_PER_STEP * Math.max(LEAST_STEPS_PAID, steps.size());
        double enough = CLOSE_ENOUGH / effort * scoreTimesSeconds(scenario, steps);
        double whole = budget;
        while (!run.stop().isDue() && jobs.stream().mapToDouble(Job::left).sum() > enough) {
            List<Job> batch = new ArrayList<>();
            double planned = 0;
            for (Job job : jobs.stream()
                    .filter(each -> each.left() > 1e-9 * each.gap)
                    .sorted(Comparator.comparingDouble(each -> -each.left() / each.nextWork))
                    .toList()) {
                if (planned + job.nextWork <= budget && (batch.size() < 2 || planned < whole / 12)) {
                    batch.add(job);
                    planned += job.nextWork;
                }
            }
            if (batch.isEmpty()) {
                return;
            }
            long[] spent = new long[batch.size()];
            run.team()
                    .forEach(
                            spent.length,
                            (index, member) -> spent[index] = deepen(batch.get(index), searches.get(member)));
            budget -= (double) Arrays.stream(spent).sum();
            run.progress().report("Transitions", (int) (100 * Math.min(1, 1 - budget / whole)), 100);
        }
    }

    private long deepen(Job job, NextInstant search) {
        Chains.Result result = job.chains.bound(
                job.window.firstStep(), job.window.endStep(), (long) job.nextWork, search, run.stop()::isDue);
        job.loss = result.loss().pointSeconds() > job.loss.pointSeconds() ? result.loss() : job.loss;
        job.isExact = result.isExact();
        job.nextWork *= GROWTH;
        return result.work();
    }

    /** A window of the down links has wide margins. Without those that it does not need, it leaves room for others, and says when. */
    private void narrow() {
        List<ForcedLoss> chosen = bestApart();
        List<Job> wide = jobs.stream()
                .filter(job -> job.chains.kind == Chains.Kind.DOWN_LINKS && job.isExact && chosen.contains(job.loss))
                .limit(MOST_NARROWED)
                .toList();
        run.team().forEach(wide.size(), (index, member) -> {
            Job job = wide.get(index);
            for (int cut = job.window.steps() / 2; cut > 0 && !run.stop().isDue(); cut /= 2) {
                trim(job, cut, 0, searches.get(member));
                trim(job, 0, cut, searches.get(member));
            }
        });
    }

    private void trim(Job job, int fromStart, int fromEnd, NextInstant search) {
        int first = job.loss.firstStep() + fromStart;
        int end = job.loss.endStep() - fromEnd;
        if (first < end) {
            ForcedLoss loss = job.chains
                    .bound(first, end, (long) job.nextWork, search, run.stop()::isDue)
                    .loss();
            job.loss = loss.pointSeconds() >= 0.999 * job.loss.pointSeconds() ? loss : job.loss;
        }
    }

    /** A bound on the score says only roughly how many satellites are lost. Where it was quick to find, they are counted too. */
    private void count() {
        List<ForcedLoss> chosen = bestApart();
        List<Job> losing = jobs.stream()
                .filter(job -> job.chains.kind != Chains.Kind.WHOLE_SCORE && job.isExact && chosen.contains(job.loss))
                .toList();
        run.team().forEach(losing.size(), (index, member) -> {
            Job job = losing.get(index);
            ForcedLoss known = job.loss;
            ForcedLoss counted = job.chains
                    .counting()
                    .bound(
                            known.firstStep(),
                            known.endStep(),
                            (long) (job.nextWork / GROWTH),
                            searches.get(member),
                            run.stop()::isDue)
                    .loss();
            job.loss = new ForcedLoss(
                    known.firstStep(),
                    known.endStep(),
                    known.pointSeconds(),
                    Math.max(known.satelliteSeconds(), counted.satelliteSeconds()),
                    known.ports());
        });
    }

    private List<ForcedLoss> bestApart() {
        return bestApart(jobs.stream().map(job -> job.loss));
    }

    /** The losses that overlap nowhere, and together prove most. */
    private static List<ForcedLoss> bestApart(Stream<ForcedLoss> losses) {
        List<ForcedLoss> byEnd = losses.filter(loss -> loss.pointSeconds() > 0)
                .sorted(Comparator.comparingInt(ForcedLoss::endStep))
                .toList();
        double[] best = new double[byEnd.size() + 1];
        int[] clear = new int[byEnd.size()];
        for (int i = 0; i < clear.length; i++) {
            for (clear[i] = i;
                    clear[i] > 0
                            && byEnd.get(clear[i] - 1).endStep() > byEnd.get(i).firstStep(); ) {
                clear[i]--;
            }
            best[i + 1] = Math.max(best[i], best[clear[i]] + byEnd.get(i).pointSeconds());
        }
        Deque<ForcedLoss> chosen = new ArrayDeque<>();
        for (int count = clear.length;
                count > 0;
                count = best[count] > best[count - 1] ? clear[count - 1] : count - 1) {
            if (best[count] > best[count - 1]) {
                chosen.addFirst(byEnd.get(count - 1));
            }
        }
        return List.copyOf(chosen);
    }
}
