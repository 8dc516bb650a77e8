package org.crosslink.internal.bound;

import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.crosslink.internal.bound.BranchAndBound.Result;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Weights;
import org.crosslink.internal.objective.latency.Scorer;
import org.crosslink.internal.objective.latency.StepBound;
import org.crosslink.internal.objective.latency.StepIdeal;
import org.crosslink.internal.objective.latency.StepLinks;
import org.crosslink.internal.objective.latency.Topology;
import org.crosslink.internal.run.Blocks;
import org.crosslink.internal.run.Run;

/**
 * The best configuration found for each step taken alone, and what is proved of it. At every instant a legal plan is
 * some configuration, so the mean of the steps' bounds holds for any plan at any transition time.
 */
public final class StepOptima {
    static final Weights CONNECTIVITY_ONLY = new Weights(1, 0, 0, 0, 0, 0);

    /** The cap on nodes times links in one step's search for the fewest disconnected satellites. */
    private static final long CONNECTIVITY_WORK = 400_000;

    /** The default budget, in nodes times links for each step. */
    private static final double WORK_PER_STEP = 300_000;

    /** A horizon shorter than this still gets the budget of this many steps. */
    private static final int LEAST_STEPS_PAID = 240;

    /** The share of the budget that is dealt out evenly, before the hard steps are known. */
    private static final double FIRST_ROUND = 0.15;

    /** The node limit grows by this much from round to round, so starting each search anew wastes little. */
    private static final int GROWTH = 8;

    private static final int SAMPLED_STEPS = 7;

    private final Scenario scenario;
    private final Run run;
    private final BooleanSupplier mustStop;
    private final List<BranchAndBound> byScore;
    private final Result[] best;
    private final StepBound[] bounds;

    /**
     * Searches every step.
     *
     * @param nodeLimit for each step; 0 gives the bound of the ideal
     * @param shareOfTime the share of the run's time limit after which the remaining steps get a limit of 0
     */
    public StepOptima(Scenario scenario, Run run, long nodeLimit, double shareOfTime) {
        this.scenario = scenario;
        this.run = run;
        mustStop = () -> run.stop().isPast(shareOfTime);
        int steps = scenario.timeline().steps();
        best = new Result[steps];
        bounds = new StepBound[steps];
        byScore = run.team().perMember(() -> new BranchAndBound(scenario.network(), scenario.weights()));
        List<BranchAndBound> byConnectivity =
                run.team().perMember(() -> new BranchAndBound(scenario.network(), CONNECTIVITY_ONLY));
        Blocks.forEach(run, "Bounds", steps, (first, end, member) -> {
            Topology topology = Topology.of(scenario.network());
            long[] hint = {};
            for (int step = first; step < end; step++) {
                StepIdeal ideal = StepIdeal.of(
                        scenario.network(),
                        new Scorer(scenario.weights()),
                        scenario.visibility().at(step),
                        topology);
                hint = solve(step, ideal, hint, nodeLimit, byScore.get(member), byConnectivity.get(member));
            }
        });
    }

    /** Returns the hint for the next step. */
    private long[] solve(
            int step, StepIdeal ideal, long[] hint, long nodeLimit, BranchAndBound scoring, BranchAndBound connecting) {
        StepLinks links = new StepLinks(scenario, step);
        boolean stopped = mustStop.getAsBoolean();
        Result found = scoring.solve(links, hint, stopped ? 0 : nodeLimit, mustStop);
        best[step] = found;
        // Terminal limits are not blamed on the word of a search that never ran.
        int idealDisconnected = (int) ideal.criteria().disconnected();
        if (found.disconnected() == idealDisconnected || stopped) {
            bounds[step] = new StepBound(ideal, found.lowerBound(), found.proved(), idealDisconnected);
            return found.keys();
        }
        long limit = Math.max(nodeLimit, CONNECTIVITY_WORK / Math.max(1, links.size()));
        Result widest = connecting.solve(links, found.keys(), limit, mustStop);
        double bound = Math.max(
                found.lowerBound(), Math.min(found.score(), scenario.weights().disconnected() * widest.lowerBound()));
        // Under these weights a score is a count of satellites, exactly.
        int provedDisconnected = Math.max(idealDisconnected, (int) widest.lowerBound());
        bounds[step] = new StepBound(ideal, bound, bound >= found.score(), widest.disconnected(), provedDisconnected);
        return nodeLimit == 0 ? widest.keys() : found.keys();
    }

    /**
     * Searches within a budget of nodes. Steps differ a thousandfold in how many they need, so all get a few, and what
     * is left goes in rounds to those that are not yet proved.
     *
     * @param effort 1 for the default budget
     */
    public static StepOptima within(Scenario scenario, Run run, double effort, double shareOfTime) {
        int steps = scenario.timeline().steps();
        double workPerNode = scenario.network().linkable() + typicalLinks(scenario);
        double nodes = effort * WORK_PER_STEP * Math.max(steps, LEAST_STEPS_PAID) / workPerNode;
        long limit = 1 + (long) (FIRST_ROUND * nodes / steps);
        StepOptima optima = new StepOptima(scenario, run, limit, shareOfTime);
        nodes -= optima.nodesSpent(IntStream.range(0, steps).toArray());
        for (int[] open = optima.unproved(); open.length > 0; open = optima.unproved()) {
            long affordable = (long) (nodes / open.length);
            if (affordable < 2 * limit || optima.mustStop.getAsBoolean()) {
                break;
            }
            limit = Math.min(GROWTH * limit, affordable);
            optima.retry(open, limit);
            nodes -= optima.nodesSpent(open);
        }
        return optima;
    }

    /** The mean number of links in a few steps spread over the horizon. */
    private static double typicalLinks(Scenario scenario) {
        int steps = scenario.timeline().steps();
        int samples = Math.min(steps, SAMPLED_STEPS);
        double sum = 0;
        for (int sample = 0; sample < samples; sample++) {
            sum += new StepLinks(scenario, (int) ((long) sample * steps / samples)).size();
        }
        return sum / samples;
    }

    private int[] unproved() {
        return IntStream.range(0, bounds.length)
                .filter(step -> !bounds[step].proved())
                .toArray();
    }

    private long nodesSpent(int[] steps) {
        return Arrays.stream(steps).mapToLong(step -> best[step].nodes()).sum();
    }

    private void retry(int[] steps, long nodeLimit) {
        run.forEach("Bounds", steps.length, (index, member) -> {
            int step = steps[index];
            Result found = byScore.get(member).solve(new StepLinks(scenario, step), keys(step), nodeLimit, mustStop);
            best[step] = found.score() <= score(step) ? found : best[step];
            StepBound before = bounds[step];
            double bound = Math.min(score(step), Math.max(before.lowerBound(), found.lowerBound()));
            int fewestDisconnected = Math.min(before.fewestDisconnected(), found.disconnected());
            bounds[step] = new StepBound(
                    before.ideal(), bound, bound >= score(step), fewestDisconnected, before.provedDisconnected());
        });
    }

    /** The quick bounds, for a method that has none of its own: the ideal, and the satellites that must be lost. */
    public static List<StepBound> idealBounds(Scenario scenario, Run run) {
        return new StepOptima(scenario, run, 0, 1).bounds();
    }

    public boolean allProved() {
        return unproved().length == 0;
    }

    /** A step's best configuration, as sorted link keys. The caller must not change it. */
    public long[] keys(int step) {
        return best[step].keys();
    }

    public double score(int step) {
        return best[step].score();
    }

    public StepBound bound(int step) {
        return bounds[step];
    }

    public List<StepBound> bounds() {
        return List.copyOf(Arrays.asList(bounds));
    }
}
