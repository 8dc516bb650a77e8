package org.crosslink.internal.search.kernel;

import java.util.ArrayList;
import java.util.List;

/**
 * The far layers of a decision.
 *
 * @param framesAhead how far each lies beyond the last near layer, in rising order
 * @param frames the time for which each counts
 * @param hasDownLinks false if the objective forecasts the stations' links, in the layers that none is chosen for
 */
public record FarLayers(List<Integer> framesAhead, List<Double> frames, boolean hasDownLinks) {
    public static final FarLayers NONE = new FarLayers(List.of(), List.of(), false);

    /** Beyond this many times the mean, a layer would count for too little. */
    private static final double REACH = 4;

    /** Up to so many layers, each of which counts for less by a factor of e in a mean number of frames. */
    public static FarLayers fading(double meanFrames, int mostLayers, boolean hasDownLinks) {
        List<Integer> framesAhead = new ArrayList<>();
        List<Double> frames = new ArrayList<>();
        double from = 0;
        for (int layer = 1; layer <= mostLayers && from < REACH * meanFrames; layer++) {
            double to = Math.max(
                    from + 1, Math.rint(REACH * meanFrames * StrictMath.pow((double) layer / mostLayers, 1.5)));
            framesAhead.add((int) Math.ceil((from + to) / 2));
            frames.add(meanFrames * (StrictMath.exp(-from / meanFrames) - StrictMath.exp(-to / meanFrames)));
            from = to;
        }
        return new FarLayers(framesAhead, frames, hasDownLinks);
    }
}
