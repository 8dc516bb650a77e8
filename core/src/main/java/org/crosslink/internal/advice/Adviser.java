package org.crosslink.internal.advice;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crosslink.internal.objective.Evaluation;
import org.crosslink.internal.objective.latency.ForcedLoss;
import org.crosslink.internal.objective.latency.LatencyEvaluation;
import org.crosslink.internal.objective.latency.UnavoidableOutage;
import org.crosslink.internal.run.Run;

/** Says of a plan's worst unavoidable outages which terminals force them, and which one change would lift them. */
public final class Adviser {
    /** So many are described even if they are not planned again. */
    private static final int LEAST_LISTED = 5;

    private static final int STEPS_BLAMED = 3;

    // A trial starts from the user's plan and minds only the routes, so a little annealing goes far.
    private static final double BRIEF_EFFORT = 0.02;
    private static final double THOROUGH_EFFORT = 0.1;

    /** The most that brief trials may take, beside a whole run of the default search. */
    private static final double BRIEF_SHARE = 0.04;

    /** A longer window holds several losses as a rule, and brief advice plans only the steps around the worst. */
    private static final int MOST_STEPS_WHOLE = 64;

    private static final int STEPS_BEFORE_WORST = 16;
    private static final int STEPS_FROM_WORST = 8;

    /** How many of them, at most, to plan again. */
    private final int outages;

    private final boolean isBrief;
    private final double effort;

    private Adviser(int outages, boolean isBrief, double effort) {
        this.outages = outages;
        this.isBrief = isBrief;
        this.effort = effort;
    }

    /** Adds a few percent to a run of the default search. */
    public static Adviser brief(double effort) {
        return new Adviser(2, true, effort);
    }

    /** Takes whatever time so many outages need. */
    public static Adviser thorough(int outages, double effort) {
        return new Adviser(outages, false, effort);
    }

    /** The worst first. The plan is one for the latency objective, and its figures have their forced losses. */
    public List<UnavoidableOutage> advise(Evaluation evaluation, Run run) {
        LatencyEvaluation figures = evaluation.latency();
        List<ForcedLoss> worst = figures.lostTime().worstFirst();
        double workLeft = isBrief ? BRIEF_SHARE * effort : Double.POSITIVE_INFINITY;
        List<UnavoidableOutage> advice = new ArrayList<>();
        for (ForcedLoss proof : worst.subList(0, Math.min(worst.size(), Math.max(outages, LEAST_LISTED)))) {
            if (advice.size() >= LEAST_LISTED && run.stop().wasBehind()) {
                break;
            }
            List<Integer> steps = worstSteps(figures, proof);
            Bottlenecks bottlenecks = new Bottlenecks(evaluation, steps);
            UnavoidableOutage outage = new UnavoidableOutage(
                    proof,
                    figures.lostSatelliteSeconds(proof.firstStep(), proof.endStep()),
                    steps.get(0),
                    proof.ports().isEmpty() ? bottlenecks.ports() : bottlenecks.ranked(proof.ports()),
                    null);
            if (advice.size() < outages && !run.stop().wasBehind()) {
                Trials trials = trials(evaluation, outage, inTurn(outage.ports(), bottlenecks.ports()));
                double work = trials.shareOfWork();
                if (work <= workLeft) {
                    workLeft -= work;
                    outage = trials.run(run).map(outage::with).orElse(outage);
                }
                run.progress().report("Advice", advice.size() + 1, Math.min(outages, worst.size()));
            }
            advice.add(outage);
        }
        return advice;
    }

    private static List<Integer> worstSteps(LatencyEvaluation figures, ForcedLoss proof) {
        return IntStream.range(proof.firstStep(), proof.endStep())
                .boxed()
                .sorted(Comparator.comparingDouble(step -> -figures.lostSatelliteSeconds(step, step + 1)))
                .limit(STEPS_BLAMED)
                .toList();
    }

    /** The first of each list, then the second of each, and so on. */
    private static List<Integer> inTurn(List<Integer> one, List<Integer> other) {
        return IntStream.range(0, Math.max(one.size(), other.size()))
                .boxed()
                .flatMap(rank -> Stream.of(one, other)
                        .filter(ports -> rank < ports.size())
                        .map(ports -> ports.get(rank)))
                .distinct()
                .toList();
    }

    private Trials trials(Evaluation evaluation, UnavoidableOutage outage, List<Integer> ports) {
        ForcedLoss proof = outage.proof();
        boolean isWhole = !isBrief || proof.endStep() - proof.firstStep() <= MOST_STEPS_WHOLE;
        return new Trials(
                evaluation,
                proof,
                isWhole ? proof.firstStep() : Math.max(proof.firstStep(), outage.worstStep() - STEPS_BEFORE_WORST),
                isWhole ? proof.endStep() : Math.min(proof.endStep(), outage.worstStep() + STEPS_FROM_WORST),
                (isBrief ? Changes.FEW : Changes.MANY).of(proof, ports, evaluation.scenario()),
                effort * (isBrief ? BRIEF_EFFORT : THOROUGH_EFFORT));
    }
}
