package org.crosslink.internal.io.sight;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A file or folder of lines of sight, and what the user supplies where it is silent.
 *
 * @param pairs the names of the pairs that a report leaves unnamed, in its order
 * @param names the node that each name in a report stands for, where the two differ
 * @param crossRangeKm the range between satellites where a report gives none, or NaN
 * @param downRangeKm likewise, for all other pairs
 */
public record Source(Path path, List<Ends> pairs, Map<String, String> names, double crossRangeKm, double downRangeKm) {
    /** A file or folder that must speak for itself. */
    public static Source of(Path path) {
        return new Source(path, List.of(), Map.of(), Double.NaN, Double.NaN);
    }

    /** With the value of {@code --range}, if there is one, in place of its own ranges. */
    public Source withRangeKm(@Nullable Double rangeKm) {
        return rangeKm == null ? this : new Source(path, pairs, names, rangeKm, rangeKm);
    }
}
