package org.crosslink.internal.input.sight;

import org.crosslink.internal.input.RangeLimit;
import org.crosslink.internal.input.table.Unit;
import org.crosslink.internal.input.text.Place;

/** A range as people type it: {@code 1500km}, {@code 900 mi}, or a bare number of kilometres. */
public final class StatedRange {
    private StatedRange() {}

    public static double parseKm(String text, Place place) {
        double rangeKm = Unit.KILOMETRES.valueOf(text);
        if (!RangeLimit.DEEP_SPACE.admits(rangeKm)) {
            throw place.error(
                    Place.quote(text) + " " + RangeLimit.DEEP_SPACE.problem(),
                    "Write one such as 1500km. For two, a scenario file has visibility: {file: FILE, range_km: {cross:"
                            + " 4000, down: 1200}}.");
        }
        return rangeKm;
    }
}
