package org.crosslink.internal.search.genetic;

import java.util.Arrays;
import org.crosslink.internal.objective.latency.Selection;
import org.crosslink.internal.objective.latency.StepLinks;
import org.crosslink.internal.run.Rng;

/**
 * Random branching (report, section 3.2): from a framework of fixed links, add links in a random order until no more
 * fit.
 */
final class Framework {
    private final StepLinks links;
    private final int[] fixed;
    /** The links that fit beside the fixed ones; the rest need never be drawn. */
    private final int[] open;

    /** Takes the fixed links in their order, leaving out any that do not fit. */
    Framework(StepLinks links, int[] fixed, Selection scratch) {
        this.links = links;
        this.fixed = fixed;
        scratch.clear(links);
        scratch.offerAll(fixed);
        int[] fitting = new int[links.size()];
        int count = 0;
        for (int link = 0; link < links.size(); link++) {
            if (scratch.fits(link)) {
                fitting[count++] = link;
            }
        }
        open = Arrays.copyOf(fitting, count);
    }

    /**
     * Leaves one random, maximal configuration in {@code selection}.
     *
     * @param urn scratch space, with room for all the step's links
     */
    void branch(Selection selection, Rng rng, int[] urn) {
        selection.clear(links);
        selection.offerAll(fixed);
        System.arraycopy(open, 0, urn, 0, open.length);
        for (int left = open.length; left > 0; left--) {
            int drawn = rng.nextInt(left);
            selection.offer(urn[drawn]);
            urn[drawn] = urn[left - 1];
        }
    }
}
