package org.crosslink.internal.bound;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.crosslink.internal.bound.Windows.Window;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.objective.latency.ForcedLoss;
import org.crosslink.internal.objective.latency.StepFigures;
import org.crosslink.internal.run.Run;

/** Spends work on {@link SharedTerminals} in the windows where other proofs leave many lost satellites unexplained. */
final class FractionalBound {
    // In terms of a programme, which take about four nanoseconds each.
    private static final double WORK_PER_STEP = 2.5e6;
    private static final int LEAST_STEPS_PAID = 300;

    /** At the default effort, it starts only if the unexplained satellites weigh this share of the score. */
    private static final double WORTH_STARTING = 0.02;

    /** And it leaves a window when it is within this share of what is unexplained there from where it is heading. */
    private static final double CLOSE_ENOUGH = 0.004;

    /** Until then, the values say little of where they are heading. */
    private static final int LEAST_ROUNDS = 3;

    /** That is about 40 MB for each thread. */
    private static final double MOST_TERMS = 5e5;

    private static final int MOST_WINDOWS_AT_ONCE = 4;

    /** A free start and end are worth a few steps each, so a shorter window would prove next to nothing. */
    private static final int LEAST_STEPS = 16;

    private static final int MOST_STEPS = 128;

    private final Scenario scenario;
    private final List<StepFigures> steps;
    private final List<ForcedLoss> known;
    private final double effort;
    private final Run run;
    private final Window whole;

    /** Takes what is known by other proofs, and a plan's figures. Both only say where to spend the work. */
    FractionalBound(Scenario scenario, List<StepFigures> steps, List<ForcedLoss> known, double effort, Run run) {
        this.scenario = scenario;
        this.steps = steps;
        this.known = known;
        this.effort = effort;
        this.run = run;
        whole = new Window(0, steps.size());
    }

    /** None if too little is unexplained, or the network has too many links. */
    private List<Window> windows() {
        double score = TransitionBound.scoreTimesSeconds(scenario, steps);
        if (unexplained(whole) <= WORTH_STARTING / effort * score) {
            return List.of();
        }
        int longest = (int) Math.min(MOST_STEPS, MOST_TERMS / SharedTerminals.termsPerStep(scenario));
        Chains chains = new Chains(scenario, steps, Chains.Kind.LOST_SATELLITES, false);
        return longest < LEAST_STEPS
                ? List.of()
                : Windows.over(chains, steps.size(), chains::losesSatellites, LEAST_STEPS, longest);
    }

    /** The losses that beat those known. It takes the most promising windows first, and ends with the first batch that gains nothing. */
    List<ForcedLoss> prove() {
        List<Window> waiting = windows().stream()
                .filter(window -> unexplained(window) > 0)
                .sorted(Comparator.comparingDouble(window -> -unexplained(window)))
                .toList();
        List<ForcedLoss> better = new ArrayList<>();
        double workLeft = effort * WORK_PER_STEP * Math.max(LEAST_STEPS_PAID, steps.size());
        for (int done = 0; done < waiting.size() && workLeft > 0 && !run.stop().isDue(); ) {
            List<Window> batch =
                    waiting.subList(done, Math.min(waiting.size(), done + (done == 0 ? 2 : MOST_WINDOWS_AT_ONCE)));
            double mostWork = workLeft / batch.size();
            Proof[] proofs = new Proof[batch.size()];
            run.team().forEach(proofs.length, (index, member) -> proofs[index] = solve(batch.get(index), mostWork));
            workLeft -= Arrays.stream(proofs).mapToDouble(Proof::work).sum();
            done += batch.size();
            run.progress().report("Shared terminals", done, waiting.size());
            if (!better.addAll(IntStream.range(0, proofs.length)
                    .filter(index -> proofs[index].loss().pointSeconds() > knownIn(batch.get(index)))
                    .mapToObj(index -> proofs[index].loss())
                    .toList())) {
                break;
            }
        }
        return better;
    }

    private record Proof(ForcedLoss loss, double work) {}

    private Proof solve(Window window, double mostWork) {
        SharedTerminals relaxed = new SharedTerminals(scenario, steps, window.firstStep(), window.endStep());
        double tolerance = CLOSE_ENOUGH
                / effort
                * Math.max(unexplained(window), unexplained(whole) * window.steps() / whole.steps());
        ForcedLoss best = relaxed.loss();
        double work = 0;
        for (int round = 1; work < mostWork && !run.stop().isDue(); round++) {
            work += (double) relaxed.improve();
            ForcedLoss loss = relaxed.loss();
            double gain = loss.pointSeconds() - best.pointSeconds();
            best = gain > 0 ? loss : best;
            boolean isSettled = gain < tolerance && relaxed.outlook() < best.pointSeconds() + tolerance;
            boolean isHopeless = Math.max(relaxed.outlook(), best.pointSeconds()) < knownIn(window) + tolerance;
            if (round >= LEAST_ROUNDS && (isSettled || isHopeless)) {
                break;
            }
        }
        return new Proof(best, work);
    }

    /** In points times seconds, the satellites that the plan loses beyond what is proved. */
    private double unexplained(Window window) {
        double lost = steps.subList(window.firstStep(), window.endStep()).stream()
                .mapToDouble(step -> step.mean().disconnected() - step.bound().provedDisconnected())
                .sum();
        return scenario.weights().disconnected() * scenario.timeline().stepSeconds() * lost - knownIn(window);
    }

    /** A known loss that lies partly outside counts in proportion. */
    private double knownIn(Window window) {
        double sum = 0;
        for (ForcedLoss loss : known) {
            int common = Math.min(loss.endStep(), window.endStep()) - Math.max(loss.firstStep(), window.firstStep());
            sum += loss.pointSeconds() * Math.max(0, common) / (loss.endStep() - loss.firstStep());
        }
        return sum;
    }
}
