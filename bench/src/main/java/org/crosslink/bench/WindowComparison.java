package org.crosslink.bench;

import static org.crosslink.bench.Markdown.number;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.crosslink.internal.bound.TransitionBound;
import org.crosslink.internal.input.Overrides;
import org.crosslink.internal.input.sight.SightFiles;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Transitions;
import org.crosslink.internal.model.Weights;
import org.crosslink.internal.objective.Evaluation;
import org.crosslink.internal.run.Progress;
import org.crosslink.internal.run.Run;
import org.crosslink.internal.run.Stop;
import org.crosslink.internal.run.Team;
import org.crosslink.internal.search.Planner;
import org.crosslink.internal.search.auto.BySize;
import org.crosslink.internal.search.kernel.Repointing;
import org.crosslink.internal.search.kernel.Tuning;

/** Solves windows of steps for the fewest satellite-seconds lost, by Crosslink's plan and bound and by {@link WindowModel}. */
final class WindowComparison {
    private static final Weights LOST_SATELLITES = new Weights(1, 0, 0, 0, 0, 0);

    // The search's effort and the proof's grow together, until the plan meets the bound. A proof stops once it is
    // whole.
    private static final double FIRST_EFFORT = 0.002;
    private static final double PROOF_PER_SEARCH = 500;
    private static final int ROUNDS = 4;
    private static final int GROWTH = 8;

    private static final double TOLERANCE_SECONDS = 0.01;
    private static final long WARM_UP_NANOS = 3_000_000_000L;

    private record Window(String name, int firstStep, Scenario alone) {}

    /** In satellite-seconds: the plan's loss, and the two bounds. */
    private record Ours(double best, double bound, double withoutTransitions) {
        boolean isProved() {
            return bound >= best - TOLERANCE_SECONDS;
        }
    }

    private final List<Window> windows = new ArrayList<>();

    /** Draws windows that do not overlap, and keeps those in which Crosslink's plan loses more than the steps alone would. */
    WindowComparison(List<Case> cases, int count, int steps, long seed) {
        for (Case each : cases) {
            Scenario read =
                    SightFiles.read(each.sharedNodes(), each.sharedVisibility(), Overrides.NONE, System.err::println);
            Scenario day = read.withWeights(LOST_SATELLITES)
                    .withTransitions(Transitions.ofSeconds(read.timeline().stepSeconds()));
            List<Integer> starts = IntStream.range(0, day.timeline().steps() / steps)
                    .mapToObj(number -> number * steps)
                    .collect(Collectors.toCollection(ArrayList::new));
            Collections.shuffle(starts, new Random(seed));
            starts.stream()
                    .map(first ->
                            new Window(each.name(), first, day.fromStep(first).withFirstSteps(steps)))
                    .filter(window -> {
                        Ours ours = solve(window.alone());
                        return ours.best() > ours.withoutTransitions() + TOLERANCE_SECONDS;
                    })
                    .limit(count)
                    .forEach(windows::add);
        }
    }

    /** Prints the table, and says whether neither side's bound is above the other's best. */
    boolean print(int workers, double limitSeconds) {
        if (windows.isEmpty()) {
            Markdown.paragraph(
                    "No window was drawn. They come from large-leo-1 and large-leo-3, where transitions cost routes.");
            return true;
        }
        for (long start = System.nanoTime(); System.nanoTime() - start < WARM_UP_NANOS; ) {
            windows.forEach(window -> solve(window.alone()));
        }
        Markdown.header(
                "Case",
                "First step",
                "Without transitions (s)",
                "Optimum (s)",
                "CP-SAT's (s)",
                "Verdict",
                "Time (ms)",
                "CP-SAT's (ms)",
                "Ratio");
        List<SolverCommand.Comparison> results = windows.stream()
                .map(window -> compare(window, workers, limitSeconds))
                .toList();
        return SolverCommand.summarise(results, "windows");
    }

    private static SolverCommand.Comparison compare(Window window, int workers, double limitSeconds) {
        long start = System.nanoTime();
        Ours ours = solve(window.alone());
        double ourSeconds = (System.nanoTime() - start) / 1e9;
        start = System.nanoTime();
        WindowModel.Answer theirs = new WindowModel(window.alone()).solve(workers, limitSeconds);
        double solverSeconds = (System.nanoTime() - start) / 1e9;
        SolverCommand.Comparison result = new SolverCommand.Comparison(
                ourSeconds,
                solverSeconds,
                ours.isProved() && theirs.bound() >= theirs.best() - TOLERANCE_SECONDS,
                ours.bound() <= theirs.best() + TOLERANCE_SECONDS && theirs.bound() <= ours.best() + TOLERANCE_SECONDS);
        Markdown.row(
                window.name(),
                number(window.firstStep(), 0),
                number(ours.withoutTransitions(), 0),
                range(ours.bound(), ours.best()),
                range(theirs.bound(), theirs.best()),
                result.verdict(),
                number(1000 * ourSeconds, 1),
                number(1000 * solverSeconds, 0),
                number(solverSeconds / ourSeconds, 1));
        return result;
    }

    private static String range(double bound, double best) {
        return bound >= best - TOLERANCE_SECONDS ? number(best, 0) : number(bound, 0) + " to " + number(best, 0);
    }

    private static Ours solve(Scenario window) {
        double seconds = (double) window.timeline().horizonSeconds();
        try (Team team = new Team(1)) {
            Run run = new Run(0, team, Stop.never(), Progress.SILENT);
            double effort = FIRST_EFFORT;
            for (int round = 1; ; round++, effort *= GROWTH) {
                Evaluation plan = Planner.plan(window, BySize.anneal(new Tuning(effort, Repointing.FREE)), run);
                Evaluation proved = plan.with(plan.latency()
                        .withForcedLosses(TransitionBound.prove(window, plan.steps(), PROOF_PER_SEARCH * effort, run)));
                Ours ours = new Ours(
                        seconds * proved.score(),
                        seconds * proved.boundWithTransitions(),
                        seconds * proved.lowerBound());
                if (ours.isProved() || round == ROUNDS) {
                    return ours;
                }
            }
        }
    }
}
