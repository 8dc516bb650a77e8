package org.crosslink.internal.bound;

import java.util.Arrays;
import org.crosslink.internal.model.Data;
import org.crosslink.internal.model.Pair;
import org.crosslink.internal.model.Pointing;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Sightlines;
import org.crosslink.internal.objective.delivery.DeliveryEvaluation;
import org.crosslink.internal.objective.throughput.ThroughputEvaluation;
import org.crosslink.internal.rules.Aiming;
import org.crosslink.internal.run.Rng;

/** How large a problem is, estimated without computing any step of a large network whole. */
public record ProblemSize(int nodes, int steps, double pairsPerStep) {
    private static final int SAMPLED_STEPS = 3;
    private static final int SAMPLED_PAIRS = 20_000;

    /** What a collector needs for itself is not there for data. */
    private static final double USABLE_SHARE_OF_HEAP = 0.85;

    /** A step's ideal, bound and figures, as measured over 100,000 steps of a network of five nodes. */
    private static final double FIGURE_BYTES_PER_STEP = 380;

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

    /** In how many ways real terminals can serve a visible pair, on average; 1 where they are only counted. */
    public static double terminalChoices(Scenario scenario) {
        if (!scenario.tellsTerminalsApart()) {
            return 1;
        }
        Aiming aiming = new Aiming(scenario);
        Sightlines lines = scenario.visibility().at(0);
        double choices = 0;
        for (int line = 0; line < lines.size(); line++) {
            for (int types = lines.usableTypes(scenario.network(), line); types != 0; types &= types - 1) {
                int type = Integer.numberOfTrailingZeros(types);
                choices += Long.bitCount(aiming.following(lines.from(line), lines.to(line), type, 0))
                        * Long.bitCount(aiming.following(lines.to(line), lines.from(line), type, 0));
            }
        }
        return Math.max(1, choices / Math.max(1, lines.size()));
    }

    /** The visible pairs of all steps. */
    public double pairSteps() {
        return pairsPerStep * steps;
    }

    /** What an evaluated plan keeps of its steps, however little is visible in them. */
    public static double figureBytes(Scenario scenario) {
        boolean delivers = scenario.data().goal() == Data.Goal.DELIVERY;
        return (FIGURE_BYTES_PER_STEP + (delivers ? DeliveryEvaluation.bytesPerStep(scenario) : 0))
                * scenario.timeline().steps();
    }

    /** What it takes to work out the figures of a throughput; 0 for any other objective. */
    public double flowBytes(Scenario scenario) {
        return scenario.data().goal() == Data.Goal.THROUGHPUT
                ? ThroughputEvaluation.leastBytes(scenario, pairsPerStep)
                : 0;
    }

    /** The lines of sight of all steps: 16 bytes for a pair, and the headers of a step's arrays. */
    public double sightBytes() {
        return 16 * pairSteps() + 80.0 * steps;
    }

    /** What the geometry of real terminals keeps, beside any search. */
    public static double geometryBytes(Scenario scenario) {
        Pointing pointing = scenario.realTerminals().pointing();
        return pointing == null ? 0 : pointing.cacheBytes();
    }

    public static double usableHeapBytes() {
        return USABLE_SHARE_OF_HEAP * (double) Runtime.getRuntime().maxMemory();
    }
}
