package org.crosslink.internal.input.sight;

import org.crosslink.internal.input.table.Unit;
import org.crosslink.internal.input.text.Place;
import org.crosslink.internal.model.Sightlines;

/** A range as people type it: {@code 1500km}, {@code 900 mi}, or a bare number of kilometres. */
public final class StatedRange {
    private StatedRange() {}

    public static double parseKm(String text, Place place) {
        double rangeKm = Unit.KILOMETRES.valueOf(text);
        if (!(rangeKm >= 0 && rangeKm <= Sightlines.MAX_RANGE_KM)) {
            throw place.error(
                    Place.quote(text) + " is not a range from 0 to " + (long) Sightlines.MAX_RANGE_KM + " km",
                    "Write one such as 1500km. For two, a scenario file has visibility: {file: FILE, range_km: {cross:"
                            + " 4000, down: 1200}}.");
        }
        return rangeKm;
    }
}
