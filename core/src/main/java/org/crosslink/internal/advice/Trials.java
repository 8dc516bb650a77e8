package org.crosslink.internal.advice;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Weights;
import org.crosslink.internal.objective.Evaluation;
import org.crosslink.internal.objective.latency.Change;
import org.crosslink.internal.objective.latency.ForcedLoss;
import org.crosslink.internal.objective.latency.LatencyEvaluation;
import org.crosslink.internal.objective.latency.LostTime;
import org.crosslink.internal.objective.latency.UnavoidableOutage.Check;
import org.crosslink.internal.objective.latency.UnavoidableOutage.Effect;
import org.crosslink.internal.objective.latency.UnavoidableOutage.Trial;
import org.crosslink.internal.run.Journal;
import org.crosslink.internal.run.Progress;
import org.crosslink.internal.run.Run;
import org.crosslink.internal.run.Team;
import org.crosslink.internal.search.Method;
import org.crosslink.internal.search.Planner;
import org.crosslink.internal.search.anneal.AnnealMethod;
import org.crosslink.internal.search.auto.BySize;
import org.crosslink.internal.search.kernel.Repointing;
import org.crosslink.internal.search.kernel.Tuning;
import org.crosslink.internal.search.stream.StreamMethod;

/**
 * Plans the stretch around one outage again: as it is, and with each change. All get the same search and seed. The stretch
 * reaches beyond the outage, so that a change which only moves the loss is not taken to lift it.
 */
final class Trials {
    /** Routes come first, whatever the user's weights and however long the links. The cuts lead a search toward spare routes. */
    private static final Weights ROUTES_FIRST = new Weights(100_000, 1000, 0, 0, 2, 1);

    /** A gain below this share of the proved loss may be the search's luck. */
    private static final double LEAST_GAIN = 0.1;

    /** What annealing takes for a step at an effort of 1, in steps of a whole run: a short horizon gets more. */
    private static final double ANNEALED_STEP = 4;

    /** For that reason, a run of a few hours takes about as long as so many steps of a day's. */
    private static final int LEAST_STEPS_ANNEALED = 500;

    /** In satellite-seconds beyond the ideal's. */
    private record Loss(double inStretch, double inOutage) {
        static final Loss UNKNOWN = new Loss(Double.NaN, Double.NaN);
    }

    private final double provedLoss;
    private final List<Change> changes;
    private final double effort;
    private final int runSteps;

    // The part of the outage that is tried, and whether the plan loses nothing in the rest.
    private final int firstTried;
    private final int endTried;
    private final boolean triesAll;

    private final int firstStep;
    private final int endStep;
    private final Stretch stretch;
    private final boolean anneals;

    /** The effort is that of annealing. A network that is too large for that gets the rolling search's usual one. */
    Trials(
            Evaluation evaluation,
            ForcedLoss outage,
            int firstTried,
            int endTried,
            List<Change> changes,
            double effort) {
        this.firstTried = firstTried;
        this.endTried = endTried;
        this.changes = changes;
        this.effort = effort;
        provedLoss = outage.satelliteSeconds();
        runSteps = evaluation.scenario().timeline().steps();
        triesAll = evaluation.latency().lostSatelliteSeconds(firstTried, endTried)
                == evaluation.latency().lostSatelliteSeconds(outage.firstStep(), outage.endStep());
        int margin = Stretch.leadSteps(evaluation.scenario());
        firstStep = Math.max(0, firstTried - margin);
        endStep = Math.min(runSteps, endTried + margin);
        stretch = Stretch.of(evaluation, firstStep, endStep);
        anneals = BySize.isSmall(stretch.scenario());
    }

    /** Roughly, as a share of the whole run at the default effort. */
    double shareOfWork() {
        double steps = (changes.size() + 1.0) * (endStep - firstStep);
        return anneals ? steps * ANNEALED_STEP * effort / Math.max(runSteps, LEAST_STEPS_ANNEALED) : steps / runSteps;
    }

    /**
     * Empty if it shows nothing: there is no change to try, the run was cut short and the searches hurried, or the part that is
     * tried is too short to force any loss.
     */
    Optional<Check> run(Run run) {
        if (changes.isEmpty()) {
            return Optional.empty();
        }
        Scenario scenario = stretch.scenario().withWeights(ROUTES_FIRST);
        Run quiet = new Run(run.seed(), run.team(), run.stop(), Progress.SILENT);
        Stretch unchanged =
                new Stretch(anneals ? Planner.withVisibilityInMemory(scenario, quiet) : scenario, stretch.plan());
        Loss[] losses = new Loss[changes.size() + 1];
        ObjIntConsumer<Run> trial = (means, index) ->
                losses[index] = plan(index == 0 ? unchanged : unchanged.with(changes.get(index - 1)), means);
        if (anneals) {
            // A short stretch has too few windows to share out, so each trial takes a thread.
            run.team().forEach(losses.length, (index, member) -> {
                try (Team alone = new Team(1)) {
                    trial.accept(new Run(run.seed(), alone, run.stop(), Progress.SILENT), index);
                }
            });
        } else {
            IntStream.range(0, losses.length).forEach(index -> trial.accept(quiet, index));
        }
        if (run.stop().wasBehind() || losses[0].inStretch() == 0) {
            return Optional.empty();
        }
        List<Trial> trials = IntStream.range(1, losses.length)
                .mapToObj(index ->
                        new Trial(changes.get(index - 1), losses[index].inStretch(), effect(losses[0], losses[index])))
                .sorted(Comparator.comparing(Trial::effect).thenComparingDouble(Trial::loss))
                .toList();
        return Optional.of(new Check(firstStep, endStep, losses[0].inStretch(), trials));
    }

    /** What a plan loses that has passed the rules: the search's, or the given one if that loses less. */
    private Loss plan(Stretch given, Run run) {
        if (run.stop().isDue()) {
            return Loss.UNKNOWN;
        }
        Scenario scenario = given.scenario();
        Method method = anneals
                ? new AnnealMethod(new Tuning(effort, Repointing.FREE), (problem, means, share) -> given.plan())
                : StreamMethod.rolling(scenario, new Tuning(1, Repointing.FREE), Journal.NONE);
        Method.Outcome found = method.search(scenario, run);
        if (run.stop().wasBehind()) {
            return Loss.UNKNOWN;
        }
        Loss searched = lossOf(Planner.checked(scenario, found, run).latency());
        Loss kept = lossOf(new LatencyEvaluation(scenario, given.plan(), found.bounds()));
        return kept.inStretch() < searched.inStretch() ? kept : searched;
    }

    private Loss lossOf(LatencyEvaluation figures) {
        return new Loss(
                figures.lostSatelliteSeconds(0, endStep - firstStep),
                figures.lostSatelliteSeconds(firstTried - firstStep, endTried - firstStep));
    }

    private Effect effect(Loss unchanged, Loss changed) {
        double gain = unchanged.inStretch() - changed.inStretch();
        if (triesAll && changed.inOutage() == 0 && LostTime.rounded(gain - provedLoss) >= 0) {
            return Effect.LIFTS;
        }
        return gain >= LEAST_GAIN * Math.min(provedLoss, unchanged.inStretch()) ? Effect.EASES : Effect.NONE;
    }
}
