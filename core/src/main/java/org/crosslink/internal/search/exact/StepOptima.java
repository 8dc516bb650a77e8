package org.crosslink.internal.search.exact;

import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Weights;
import org.crosslink.internal.run.Run;
import org.crosslink.internal.score.StepBound;
import org.crosslink.internal.score.StepLinks;
import org.crosslink.internal.search.Blocks;
import org.crosslink.internal.search.exact.BranchAndBound.Result;

/**
 * The best configuration found for each step taken alone, and what is proved of it. At every instant a legal plan is
 * some configuration, so the mean of the steps' bounds holds for any plan at any transition time.
 */
public final class StepOptima {
    private static final Weights CONNECTIVITY_ONLY = new Weights(1, 0, 0, 0, 0, 0);
    /** The cap on nodes times links in one step's search for the fewest disconnected satellites. */
    private static final long CONNECTIVITY_WORK = 400_000;

    private final long[][] keys;
    private final double[] scores;
    private final StepBound[] bounds;

    /**
     * Searches every step.
     *
     * @param nodeLimit for each step; 0 gives the bound of the ideal
     * @param shareOfTime the share of the run's time limit after which the remaining steps get a limit of 0
     */
    public StepOptima(Scenario scenario, Run run, long nodeLimit, double shareOfTime) {
        int steps = scenario.timeline().steps();
        keys = new long[steps][];
        scores = new double[steps];
        bounds = new StepBound[steps];
        Weights weights = scenario.weights();
        BooleanSupplier mustStop = () -> run.stop().isPast(shareOfTime);
        List<BranchAndBound> byScore = run.team().perMember(() -> new BranchAndBound(scenario.network(), weights));
        List<BranchAndBound> byConnectivity =
                run.team().perMember(() -> new BranchAndBound(scenario.network(), CONNECTIVITY_ONLY));
        Blocks.forEach(run, "Bounds", steps, (first, end, member) -> {
            long[] previous = {};
            for (int step = first; step < end; step++) {
                StepLinks links = new StepLinks(scenario, step);
                boolean stopped = mustStop.getAsBoolean();
                Result best = byScore.get(member).solve(links, previous, stopped ? 0 : nodeLimit, mustStop);
                double bound = best.lowerBound();
                int fewestDisconnected = best.disconnected();
                previous = best.keys();
                if (fewestDisconnected > best.idealDisconnected() && stopped) {
                    // Terminal limits are not blamed on the word of a search that never ran.
                    fewestDisconnected = best.idealDisconnected();
                } else if (fewestDisconnected > best.idealDisconnected()) {
                    long limit = Math.max(nodeLimit, CONNECTIVITY_WORK / Math.max(1, links.size()));
                    Result widest = byConnectivity.get(member).solve(links, best.keys(), limit, mustStop);
                    fewestDisconnected = widest.disconnected();
                    bound = Math.max(bound, Math.min(best.score(), weights.disconnected() * widest.lowerBound()));
                    previous = nodeLimit == 0 ? widest.keys() : previous;
                }
                keys[step] = best.keys();
                scores[step] = best.score();
                bounds[step] = new StepBound(bound, bound >= best.score(), fewestDisconnected);
            }
        });
    }

    /** The quick bounds, for a method that has none of its own: the ideal, and the satellites that must be lost. */
    public static List<StepBound> idealBounds(Scenario scenario, Run run) {
        return new StepOptima(scenario, run, 0, 1).bounds();
    }

    /** A step's best configuration, as sorted link keys. The caller must not change it. */
    public long[] keys(int step) {
        return keys[step];
    }

    public double score(int step) {
        return scores[step];
    }

    public List<StepBound> bounds() {
        return List.copyOf(Arrays.asList(bounds));
    }
}
