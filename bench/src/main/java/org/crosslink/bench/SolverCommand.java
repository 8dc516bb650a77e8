package org.crosslink.bench;

import static org.crosslink.bench.Markdown.number;

import com.google.ortools.Loader;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import org.crosslink.internal.bound.StepOptima;
import org.crosslink.internal.input.Overrides;
import org.crosslink.internal.input.sight.SightFiles;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Timeline;
import org.crosslink.internal.model.Visibility;
import org.crosslink.internal.objective.latency.StepLinks;
import org.crosslink.internal.run.Progress;
import org.crosslink.internal.run.Run;
import org.crosslink.internal.run.Stop;
import org.crosslink.internal.run.Team;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "solver",
        description = "Solves random steps and windows of the shared cases in CP-SAT too, and compares the two.")
final class SolverCommand implements Callable<Integer> {
    private static final long NODE_LIMIT = 20_000_000;
    private static final long WARM_UP_NANOS = 3_000_000_000L;
    private static final long TIMING_NANOS = 20_000_000;

    /** In the others, too few windows lose a satellite to a transition. */
    private static final List<String> OFTEN_LOSING = List.of("large-leo-1", "large-leo-3");

    private record Step(String name, int number, Scenario alone) {}

    record Comparison(double ourSeconds, double solverSeconds, boolean proved, boolean agrees) {
        String verdict() {
            return agrees ? proved ? "agree" : "unproved" : "DIFFER";
        }
    }

    @Option(names = "--steps", paramLabel = "N", description = "Steps drawn from each case.")
    private int steps = 10;

    @Option(
            names = "--windows",
            paramLabel = "N",
            description = "Windows drawn from each case in which satellites are often lost.")
    private int windows = 5;

    @Option(names = "--window-steps", paramLabel = "N", description = "The length of a window.")
    private int windowSteps = 8;

    @Option(names = "--seed", paramLabel = "N", description = "The seed of the draw.")
    private long seed = 1;

    @Option(names = "--limit", paramLabel = "SECONDS", description = "CP-SAT's time for one step or window.")
    private double limitSeconds = 15;

    @Option(names = "--workers", paramLabel = "N", description = "CP-SAT's threads. Crosslink has one.")
    private int workers = 1;

    @Mixin
    private CaseFilter filter = new CaseFilter();

    @Override
    public Integer call() {
        if (steps < 0 || windows < 0 || steps + windows == 0 || windowSteps < 2) {
            throw new BenchException("give at least one of --steps or --windows, and at least 2 --window-steps.");
        }
        Loader.loadNativeLibraries();
        boolean stepsAgree = steps == 0 || compareSteps();
        List<Case> losing = filter.cases().stream()
                .filter(each -> OFTEN_LOSING.contains(each.name()))
                .toList();
        boolean windowsAgree =
                windows == 0 || new WindowComparison(losing, windows, windowSteps, seed).print(workers, limitSeconds);
        return stepsAgree && windowsAgree ? 0 : 1;
    }

    private boolean compareSteps() {
        List<Step> sample = draw();
        for (long start = System.nanoTime(); System.nanoTime() - start < WARM_UP_NANOS; ) {
            sample.forEach(step -> search(step.alone()));
        }
        Markdown.header("Case", "Step", "Optimum", "CP-SAT's", "Verdict", "Time (ms)", "CP-SAT's (ms)", "Ratio");
        return summarise(sample.stream().map(this::compare).toList(), "steps");
    }

    /** Prints the totals, and says whether none differs. */
    static boolean summarise(List<Comparison> results, String noun) {

        long agreed =
                results.stream().filter(each -> each.proved() && each.agrees()).count();
        long differed = results.stream().filter(each -> !each.agrees()).count();
        double totals = results.stream().mapToDouble(Comparison::solverSeconds).sum()
                / results.stream().mapToDouble(Comparison::ourSeconds).sum();
        double mean = Math.exp(results.stream()
                .mapToDouble(each -> Math.log(each.solverSeconds() / each.ourSeconds()))
                .average()
                .orElseThrow());
        Markdown.paragraph("Of " + results.size() + " " + noun + ", " + agreed + " agree, " + differed + " differ and "
                + (results.size() - agreed - differed) + " are left unproved. CP-SAT takes "
                + number(totals, totals < 100 ? 1 : 0)
                + " times as long in all, and " + number(mean, mean < 100 ? 1 : 0) + " times by the geometric mean.");
        return differed == 0;
    }

    private List<Step> draw() {
        Random random = new Random(seed);
        List<Step> sample = new ArrayList<>();
        for (Case each : filter.cases()) {
            Scenario day =
                    SightFiles.read(each.sharedNodes(), each.sharedVisibility(), Overrides.NONE, System.err::println);
            Timeline one = new Timeline(day.timeline().stepSeconds(), 1, null);
            for (int i = 0; i < steps; i++) {
                int step = random.nextInt(day.timeline().steps());
                Visibility seen = Visibility.of(List.of(day.visibility().at(step)));
                Scenario alone = new Scenario(day.network(), one, seen, day.transitions(), day.weights(), null);
                sample.add(new Step(each.name(), step, alone));
            }
        }
        return sample;
    }

    private Comparison compare(Step step) {
        StepOptima ours;
        int repeats = 0;
        long start = System.nanoTime();
        do {
            ours = search(step.alone());
            repeats++;
        } while (System.nanoTime() - start < TIMING_NANOS);
        double ourSeconds = (System.nanoTime() - start) / 1e9 / repeats;

        start = System.nanoTime();
        StepModel.Answer theirs =
                new StepModel(step.alone().network(), new StepLinks(step.alone(), 0)).solve(workers, limitSeconds);
        double solverSeconds = (System.nanoTime() - start) / 1e9;

        // Short of a proof, each side's bound must still lie below the other's best.
        boolean proved = theirs.proved() && ours.bounds().get(0).proved();
        boolean agrees = theirs.bound() <= ours.score(0) + StepModel.TOLERANCE
                && (!theirs.proved() || ours.bounds().get(0).lowerBound() <= theirs.bound() + StepModel.TOLERANCE);
        Comparison result = new Comparison(ourSeconds, solverSeconds, proved, agrees);
        Markdown.row(
                step.name(),
                number(step.number(), 0),
                number(ours.score(0), 3),
                (theirs.proved() ? "" : "≥ ") + number(theirs.bound(), 3),
                result.verdict(),
                number(1000 * ourSeconds, 3),
                number(1000 * solverSeconds, 0),
                number(solverSeconds / ourSeconds, 0));
        return result;
    }

    private static StepOptima search(Scenario scenario) {
        try (Team team = new Team(1)) {
            return new StepOptima(scenario, new Run(0, team, Stop.never(), Progress.SILENT), NODE_LIMIT, 1);
        }
    }
}
