package org.crosslink.internal.bound;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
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
    static double p(String name, double usual) {
        return Double.parseDouble(System.getProperty(name, "" + usual));
    }
    // In about nanoseconds.
    private static final double WORK_PER_STEP = p("tw", 3e6);
    private static final int LEAST_STEPS_PAID = 100;
    private static final double FIRST_WORK_PER_STEP = p("tf", 1e5);
    private static final int GROWTH = (int) p("tg", 5);

    /** It is not worth proving the last of this share of the score, at the default effort. */
    private static final double CLOSE_ENOUGH = 1e-3;

    private static final int MOST_NARROWED = 4;

    // The largest networks in which all terminals are counted.
    private static final int MOST_NODES = 48;
    private static final int MOST_NODES_SCORED = 20;

    /** In the lines of sight of a window, which are held at once. */
    private static final double MOST_PAIR_STEPS = 1e6;

    // In instants: how far a window reaches to each side of a loss, and its greatest length.
    private static final int DOWN_MARGIN = 64;
    private static final int DOWN_LENGTH = 400;
    private static final int LOST_MARGIN = (int) p("tm", 5);
    private static final int LOST_LENGTH = (int) p("tl", 64);
    private static final int SCORE_LENGTH = (int) p("ts", 16);

    /** One window, and what is known of it so far. */
    private static final class Job {
        private final Chains chains;
        private final int firstStep;
        private final int endStep;
        /** What the plan loses in it, in points times seconds. */
        private final double gap;

        private ForcedLoss loss;
        private double nextWork;
        private boolean isExact;

        Job(Chains chains, int firstStep, int endStep, int stepSeconds) {
            this.chains = chains;
            this.firstStep = firstStep;
            this.endStep = endStep;
            gap = stepSeconds
                    * IntStream.range(firstStep, endStep)
                            .mapToDouble(chains::gap)
                            .sum();
            loss = new ForcedLoss(firstStep, endStep, 0, 0, List.of());
            nextWork = FIRST_WORK_PER_STEP * (endStep - firstStep);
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
        long t = System.nanoTime();
        TransitionBound bound = new TransitionBound(scenario, steps, run);
        bound.layWindows();
        bound.work(effort);
        bound.narrow();
        List<ForcedLoss> losses = bound.bestApart();
        if (Boolean.getBoolean("trace")) System.err.printf("proof %.2f s%n", (System.nanoTime() - t) / 1e9);
        return losses;
    }

    private boolean losesSatellites(int step) {
        StepFigures figures = steps.get(step);
        return scenario.weights().disconnected() > 0
                && figures.mean().disconnected() > figures.bound().fewestDisconnected() + 1e-9;
    }

    private void layWindows() {
        int nodes = scenario.network().linkable();
        if (IntStream.range(0, steps.size()).anyMatch(this::losesSatellites)) {
            int affordable = (int) Math.min(
                    DOWN_LENGTH,
                    2 + MOST_PAIR_STEPS / (1 + ProblemSize.of(scenario).pairsPerStep()));
            lay(Chains.Kind.DOWN_LINKS, this::losesSatellites, Math.min(DOWN_MARGIN, affordable / 2), affordable);
        }
        if (nodes <= MOST_NODES) {
            lay(Chains.Kind.LOST_SATELLITES, this::losesSatellites, LOST_MARGIN, LOST_LENGTH);
        }
        if (nodes <= MOST_NODES_SCORED) {
            lay(Chains.Kind.WHOLE_SCORE, step -> !losesSatellites(step), 0, SCORE_LENGTH);
        }
    }

    private void lay(Chains.Kind kind, IntPredicate isWanted, int margin, int length) {
        Chains chains = new Chains(scenario, steps, kind);
        int stride = chains.stepsPerInstant();
        int longest = kind == Chains.Kind.DOWN_LINKS ? length : length * stride;
        BitSet covered = new BitSet();
        IntStream.range(0, chains.hasTurns() ? steps.size() : 0)
                .filter(isWanted)
                .forEach(step -> covered.set(
                        Math.max(0, step - margin * stride), Math.min(steps.size(), step + 1 + margin * stride)));
        for (int first = covered.nextSetBit(0); first >= 0; ) {
            int end = covered.nextClearBit(first);
            end = end - first > longest ? calmest(chains, first + (longest + 1) / 2, first + longest) : end;
            Job job = new Job(chains, first, end, scenario.timeline().stepSeconds());
            if (job.gap > 0 && end - first > stride) {
                jobs.add(job);
            }
            first = covered.nextSetBit(end);
        }
    }

    /** What is lost across a cut goes unproved, so it falls where the plan loses least. */
    private int calmest(Chains chains, int firstStep, int lastStep) {
        int reach = 2 * chains.stepsPerInstant();
        return IntStream.rangeClosed(firstStep, lastStep)
                .boxed()
                .min(Comparator.comparingDouble(
                        cut -> IntStream.range(Math.max(0, cut - reach), Math.min(steps.size(), cut + reach))
                                .mapToDouble(chains::gap)
                                .sum()))
                .orElse(lastStep);
    }

    private void work(double effort) {
        double budget = effort * WORK_PER_STEP * Math.max(LEAST_STEPS_PAID, steps.size());
        double enough = CLOSE_ENOUGH
                / effort
                * scenario.timeline().stepSeconds()
                * steps.stream()
                        .mapToDouble(step -> step.mean().score(scenario.weights()))
                        .sum();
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
            if (Boolean.getBoolean("trace2"))
                for (Chains.Kind k : Chains.Kind.values())
                    System.err.printf(
                            "%s %.0f/%.0f ex %d/%d %s",
                            k,
                            jobs.stream()
                                            .filter(j -> j.chains.kind() == k)
                                            .mapToDouble(j -> j.loss.pointSeconds())
                                            .sum()
                                    / 86400,
                            jobs.stream()
                                            .filter(j -> j.chains.kind() == k)
                                            .mapToDouble(j -> j.gap)
                                            .sum()
                                    / 86400,
                            jobs.stream()
                                    .filter(j -> j.chains.kind() == k && j.isExact)
                                    .count(),
                            jobs.stream().filter(j -> j.chains.kind() == k).count(),
                            k.ordinal() == 2 ? "\n" : "");
        }
    }

    private long deepen(Job job, NextInstant search) {
        Chains.Result result =
                job.chains.solve(job.firstStep, job.endStep, (long) job.nextWork, search, run.stop()::isDue);
        job.loss = result.loss().pointSeconds() > job.loss.pointSeconds() ? result.loss() : job.loss;
        job.isExact = result.isExact();
        job.nextWork *= GROWTH;
        return result.work();
    }

    /** A window of the down links has wide margins. Without those that it does not need, it leaves room for others, and says when. */
    private void narrow() {
        List<ForcedLoss> chosen = bestApart();
        List<Job> wide = jobs.stream()
                .filter(job -> job.chains.kind() == Chains.Kind.DOWN_LINKS && job.isExact && chosen.contains(job.loss))
                .limit(MOST_NARROWED)
                .toList();
        run.team().forEach(wide.size(), (index, member) -> {
            Job job = wide.get(index);
            for (int cut = (job.endStep - job.firstStep) / 2;
                    cut > 0 && !run.stop().isDue();
                    cut /= 2) {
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
                    .solve(first, end, (long) job.nextWork, search, run.stop()::isDue)
                    .loss();
            job.loss = loss.pointSeconds() >= 0.999 * job.loss.pointSeconds() ? loss : job.loss;
        }
    }

    /** The losses that overlap nowhere, and together prove most. */
    private List<ForcedLoss> bestApart() {
        List<ForcedLoss> byEnd = jobs.stream()
                .map(job -> job.loss)
                .filter(loss -> loss.pointSeconds() > 0)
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
