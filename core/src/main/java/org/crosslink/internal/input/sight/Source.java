package org.crosslink.internal.input.sight;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.crosslink.internal.input.text.Decimals;
import org.crosslink.internal.input.text.Place;
import org.jspecify.annotations.Nullable;

/**
 * A file or folder of lines of sight, and what the user supplies where it is silent.
 *
 * @param written the path as the user wrote it, which in a scenario file starts from that file's folder
 * @param nodeTable the value of {@code --nodes}; null in a scenario file
 * @param pairs the names of the pairs that a report leaves unnamed, in its order
 * @param names the node that each name in a report stands for, where the two differ
 * @param crossRangeKm the range between satellites where a report gives none, or NaN
 * @param downRangeKm likewise, for all other pairs
 */
public record Source(
        Path path,
        String written,
        @Nullable Path nodeTable,
        List<Ends> pairs,
        Map<String, String> names,
        double crossRangeKm,
        double downRangeKm) {
    /** A file or folder that must speak for itself. */
    public static Source of(Path path, String written, @Nullable Path nodeTable) {
        return new Source(path, written, nodeTable, List.of(), Map.of(), Double.NaN, Double.NaN);
    }

    /** With the value of {@code --range}, if there is one, in place of its own ranges. */
    public Source withRangeKm(@Nullable Double rangeKm) {
        return rangeKm == null ? this : new Source(path, written, nodeTable, pairs, names, rangeKm, rangeKm);
    }

    /** One file of this folder, or this file itself. */
    Source narrowedTo(Path file) {
        String inFolder = written.replaceFirst("[/\\\\]$", "") + "/" + file.getFileName();
        return file.equals(path)
                ? this
                : new Source(file, inFolder, nodeTable, pairs, names, crossRangeKm, downRangeKm);
    }

    /** The end of a remedy: where a key of this source goes, as YAML that works when it is pasted. */
    String showing(String keyAndValue) {
        String item = "{file: " + Place.yaml(written) + ", " + keyAndValue;
        if (nodeTable == null) {
            return "in its item of 'visibility': " + item + "}";
        }
        String range = Double.isNaN(crossRangeKm) ? "" : ", range_km: " + Decimals.plain(crossRangeKm);
        return "in a scenario file in the current folder: {nodes: " + Place.yaml(nodeTable.toString())
                + ", visibility: " + item + range + "}}";
    }
}
