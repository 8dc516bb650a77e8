package org.crosslink.internal.search.rolling;

import org.crosslink.internal.bound.ProblemSize;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.search.Wear;
import org.crosslink.internal.search.kernel.Ticks;

/**
 * An estimate of the heap that the search needs.
 *
 * @param fixedBytes for the frames in the window, the contacts, and writing the results
 * @param batchBytes more for each frame that is made at the same time
 */
public record Footprint(double fixedBytes, double batchBytes) {
    private static final double BASE_BYTES = 40e6;
    private static final double FRAME_BYTES_PER_PAIR = 16;
    private static final double FRAME_BYTES_PER_NODE = 14.0 * Shortlists.LENGTH;
    private static final double IDEAL_BYTES_PER_PAIR = 26;
    private static final double BYTES_PER_CONTACT = 90;

    /** A satellite in a dense shell starts about this many contacts in a minute. */
    private static final double CONTACTS_PER_MINUTE = 0.8;

    /** More would only wait for the decisions, which are made one after another. */
    private static final int LARGEST_BATCH = 4;

    public static Footprint of(Scenario scenario, Wear wear) {
        double pairs = ProblemSize.of(scenario).pairsPerStep();
        int nodes = scenario.network().linkable();
        Ticks ticks = Rolling.ticks(scenario);
        double frameBytes = FRAME_BYTES_PER_PAIR * pairs + FRAME_BYTES_PER_NODE * nodes;
        double minutes = Math.min(scenario.timeline().horizonSeconds() / 60.0, ticks.count());
        double contacts = Math.min(nodes, pairs) * (2 + CONTACTS_PER_MINUTE * minutes);
        int window = Lookahead.lastFrame(ticks, 0, wear.minContactMillis());
        return new Footprint(
                BASE_BYTES + window * frameBytes + BYTES_PER_CONTACT * contacts,
                2 * frameBytes + IDEAL_BYTES_PER_PAIR * pairs);
    }

    public double leastBytes() {
        return fixedBytes + batchBytes;
    }

    /** As many as there are threads and memory for. The plan does not depend on it. */
    int framesPerBatch(int threads) {
        double fitting = (ProblemSize.usableHeapBytes() - fixedBytes) / batchBytes;
        return (int) Math.max(1, Math.min(Math.min(threads, LARGEST_BATCH), fitting));
    }
}
