package org.crosslink.internal.search.kernel;

import java.util.function.BooleanSupplier;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.crosslink.internal.model.Sightlines;
import org.crosslink.internal.objective.latency.Topology;

/**
 * All that the streaming search knows of an objective. It is called once for each frame and each decision.
 *
 * @param <S> its survey of a frame: the candidate links, and whatever guides the choice among them
 */
public interface MoveSet<S> {
    /**
     * One decision's means.
     *
     * @param surveys by layer
     * @param effort as a multiple of the usual
     * @param isLate on a yes, it does no more than keep the network connected
     */
    record Means<S>(IntFunction<S> surveys, long seed, double effort, BooleanSupplier isLate) {}

    /**
     * Surveys a frame. Any thread may call it, for any frame.
     *
     * @param step its first step
     * @param ideal that step's ideal, routed to the main station
     */
    S survey(int step, Sightlines lines, Topology ideal);

    /** An estimate of the heap that one survey takes. */
    double surveyBytes(double pairsPerStep);

    /** The far layers that its decisions look at. */
    FarLayers farLayers();

    /** About what a well-chosen link of a calm plan earns over its life, in points of score times seconds. */
    double typicalGain();

    /** Judges sets of cross links in one step. Any thread may ask. */
    @FunctionalInterface
    interface Appraiser {
        /**
         * The step's score with these pairs and every down link up, which no plan on them can beat.
         *
         * @param thoroughness up to 1; with less, an estimate will do
         */
        double cost(int[] pairs, double thoroughness);
    }

    Appraiser appraiser(int step);

    /** The layers of a decision that must be surveyed. */
    IntStream layersToSurvey(Lookahead ahead);

    /** Whether decisions use all threads. If not, later frames are surveyed meanwhile. */
    boolean usesEveryThread();

    /** The work of the opening decision, which has no links to start from, as a number of ordinary ones. */
    double openingWork();

    /** Changes the mesh, and returns how many satellites it knows to lack a route to the main station now. */
    int decide(Mesh mesh, Means<S> means);
}
