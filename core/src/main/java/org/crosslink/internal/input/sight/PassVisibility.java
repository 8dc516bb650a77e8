package org.crosslink.internal.input.sight;

import java.util.List;
import java.util.NavigableMap;
import org.crosslink.internal.input.RangeLimit;
import org.crosslink.internal.model.Pair;
import org.crosslink.internal.model.Positions;
import org.crosslink.internal.model.Sightlines;
import org.crosslink.internal.model.Visibility;
import org.jspecify.annotations.Nullable;

/**
 * Passes, resampled onto the steps as they are asked for. A pair is listed for a step if it is visible from the step's
 * start to its end, and its range is the one at the start.
 */
final class PassVisibility implements Visibility {
    /** A pair's passes whose ranges a report gives, and all of its passes. */
    record Tracks(Track measured, Track all) {}

    private final int[] pairs;
    private final List<Tracks> tracks;
    private final long originMillis;
    private final long stepMillis;
    private final @Nullable Positions positions;
    private final RangeLimit limit;

    /** Takes positions if some pass needs them for its ranges. */
    PassVisibility(
            NavigableMap<Integer, Tracks> tracksByPair,
            long originMillis,
            long stepMillis,
            @Nullable Positions positions,
            RangeLimit limit) {
        this.limit = limit;
        pairs = tracksByPair.keySet().stream().mapToInt(Integer::intValue).toArray();
        tracks = List.copyOf(tracksByPair.values());
        this.originMillis = originMillis;
        this.stepMillis = stepMillis;
        this.positions = positions;
    }

    @Override
    public Sightlines at(int step) {
        long start = originMillis + step * stepMillis;
        double[] km = positions == null ? null : positions.earthFixedKm(step);
        Sightlines.Builder lines = new Sightlines.Builder();
        for (int i = 0; i < pairs.length; i++) {
            int a = Pair.low(pairs[i]);
            int b = Pair.high(pairs[i]);
            double rangeKm = tracks.get(i).measured().rangeKm(start, start + stepMillis);
            if (rangeKm == Track.HIDDEN) {
                rangeKm = tracks.get(i).all().rangeKm(start, start + stepMillis);
            }
            if (Double.isNaN(rangeKm) && km != null) {
                rangeKm = distanceKm(km, a, b);
            }
            // A satellite that has decayed leaves NaN, and drops out here.
            if (limit.admits(rangeKm)) {
                lines.add(a, b, Sightlines.toWholeMetres(rangeKm));
            }
        }
        return lines.build();
    }

    private static double distanceKm(double[] km, int a, int b) {
        double sum = 0;
        for (int axis = 0; axis < 3; axis++) {
            double difference = km[3 * a + axis] - km[3 * b + axis];
            sum += difference * difference;
        }
        return Math.sqrt(sum);
    }
}
