package org.crosslink.internal.bound;

import java.util.Arrays;
import org.crosslink.internal.model.Pair;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Sightlines;
import org.crosslink.internal.run.Rng;

/** How large a problem is, estimated without computing any step of a large network whole. */
public record ProblemSize(int nodes, int steps, double pairsPerStep) {
    private static final int SAMPLED_STEPS = 3;
    private static final int SAMPLED_PAIRS = 20_000;

    /** What a collector needs for itself is not there for data. */
    private static final double USABLE_SHARE_OF_HEAP = 0.85;

    public static ProblemSize of(Scenario scenario) {
        int nodes = scenario.network().linkable();
        int steps = scenario.timeline().steps();
        double allPairs = nodes * (nodes - 1.0) / 2;
        int[] sample = allPairs <= SAMPLED_PAIRS ? new int[0] : randomPairs(nodes);
        int samples = Math.min(steps, SAMPLED_STEPS);
        // Orbits look alike from hour to hour, and a late step would have them all propagated.
        int span = scenario.visibility().limits().isEmpty() ? steps : Math.min(steps, 60);
        double pairs = 0;
        for (int step = 0; step < samples; step++) {
            int spread = step * (span / samples);
            if (sample.length == 0) {
                pairs += scenario.visibility().at(spread).size();
            } else {
                Sightlines lines = scenario.visibility().among(spread, sample);
                long visible = Arrays.stream(sample)
                        .filter(pair -> lines.indexOf(pair) >= 0)
                        .count();
                pairs += allPairs * (double) visible / sample.length;
            }
        }
        return new ProblemSize(nodes, steps, pairs / samples);
    }

    private static int[] randomPairs(int nodes) {
        Rng rng = new Rng(0);
        int[] pairs = new int[SAMPLED_PAIRS];
        for (int i = 0; i < pairs.length; i++) {
            int a = rng.nextInt(nodes);
            pairs[i] = Pair.of(a, (a + 1 + rng.nextInt(nodes - 1)) % nodes);
        }
        return pairs;
    }

    /** The visible pairs of all steps. */
    public double pairSteps() {
        return pairsPerStep * steps;
    }

    public static double usableHeapBytes() {
        return USABLE_SHARE_OF_HEAP * (double) Runtime.getRuntime().maxMemory();
    }
}
