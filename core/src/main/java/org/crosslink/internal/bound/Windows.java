package org.crosslink.internal.bound;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Lays windows over the steps in which a plan falls short of the steps' own bounds. */
final class Windows {
    /** The steps from the first up to the end. */
    record Window(int firstStep, int endStep) {
        int steps() {
            return endStep - firstStep;
        }
    }

    private Windows() {}

    /** They reach a margin to each side of every wanted step, and are cut to a greatest length. */
    static List<Window> over(Chains chains, int steps, IntPredicate isWanted, int marginSteps, int mostSteps) {
        BitSet covered = new BitSet();
        IntStream.range(0, chains.sampling.weightMillis() > 0 ? steps : 0)
                .filter(isWanted)
                .forEach(step -> covered.set(Math.max(0, step - marginSteps), Math.min(steps, step + 1 + marginSteps)));
        List<Window> windows = new ArrayList<>();
        for (int first = covered.nextSetBit(0); first >= 0; ) {
            int end = covered.nextClearBit(first);
            end = end - first > mostSteps
                    ? calmest(chains, steps, first + (mostSteps + 1) / 2, first + mostSteps)
                    : end;
            if (end - first > chains.sampling.stepsApart()) {
                windows.add(new Window(first, end));
            }
            first = covered.nextSetBit(end);
        }
        return windows;
    }

    /** What is lost across a cut goes unseen, so it falls where the plan loses least. */
    private static int calmest(Chains chains, int steps, int firstStep, int lastStep) {
        int reach = 2 * chains.sampling.reach();
        return IntStream.rangeClosed(firstStep, lastStep)
                .boxed()
                .min(Comparator.comparingDouble(
                        cut -> IntStream.range(Math.max(0, cut - reach), Math.min(steps, cut + reach))
                                .mapToDouble(chains::gap)
                                .sum()))
                .orElse(lastStep);
    }
}
