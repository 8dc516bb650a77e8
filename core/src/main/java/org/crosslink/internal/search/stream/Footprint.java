package org.crosslink.internal.search.stream;

import org.crosslink.internal.bound.ProblemSize;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.objective.Objective;
import org.crosslink.internal.search.kernel.Lookahead;
import org.crosslink.internal.search.kernel.MoveSet;
import org.crosslink.internal.search.kernel.StreamProblem;
import org.crosslink.internal.search.stream.throughput.ThroughputMoves;

/**
 * An estimate of the heap that the streaming search needs.
 *
 * @param fixedBytes for the surveys that a decision looks at, the contacts, and writing the results
 * @param batchBytes more for each frame that is surveyed at the same time
 */
record Footprint(double fixedBytes, double batchBytes) {
    private static final double BASE_BYTES = 40e6;
    private static final double BYTES_PER_FLOW = 100;

    /** A step's lines of sight and its ideal. */
    private static final double STEP_BYTES_PER_PAIR = 42;

    private static final double BYTES_PER_CONTACT = 90;

    /** A satellite in a dense shell starts about this many contacts in a minute. */
    private static final double CONTACTS_PER_MINUTE = 0.8;

    /** More would only wait for the decisions, which are made one after another. */
    private static final int LARGEST_BATCH = 4;

    static Footprint of(StreamProblem problem, MoveSet<?> moves) {
        Scenario scenario = problem.scenario();
        ProblemSize size = ProblemSize.of(scenario);
        double pairs = size.pairsPerStep();
        double minutes = Math.min(
                scenario.timeline().horizonSeconds() / 60.0, problem.ticks().count());
        double contacts = Math.min(problem.network().linkable(), pairs) * (2 + CONTACTS_PER_MINUTE * minutes);
        Lookahead first = new Lookahead(problem, 0, false, moves.farLayers());
        int held = Math.min(
                Surveys.MOST_FRAMES_HELD,
                2 + moves.layersToSurvey(first).map(first::frame).max().orElse(0));
        double flowBytes = Objective.of(scenario)
                .match(
                        latency -> 0.0,
                        traffic -> BYTES_PER_FLOW * traffic.demand().flows().size(),
                        delivery -> 0.0,
                        throughput -> Math.max(
                                size.flowBytes(scenario),
                                ThroughputMoves.decisionBytes(
                                        scenario, moves.layersToSurvey(first).count())));
        double surveyBytes = moves.surveyBytes(pairs);
        return new Footprint(
                BASE_BYTES
                        + ProblemSize.geometryBytes(scenario)
                        + ProblemSize.figureBytes(scenario)
                        + flowBytes
                        + Math.min(held, problem.ticks().frames()) * surveyBytes
                        + BYTES_PER_CONTACT * contacts,
                surveyBytes + STEP_BYTES_PER_PAIR * pairs);
    }

    /** As many as there are threads and memory for. */
    int framesPerBatch(int threads) {
        double fitting = (ProblemSize.usableHeapBytes() - fixedBytes) / batchBytes;
        return (int) Math.max(1, Math.min(Math.min(threads, LARGEST_BATCH), fitting));
    }
}
