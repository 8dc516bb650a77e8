package org.crosslink.internal.input.sight;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.crosslink.internal.input.table.Quantity;
import org.crosslink.internal.input.text.Place;
import org.crosslink.internal.model.Sightlines;

/** A range as people type it: {@code 1500km}, {@code 900 mi}, or a bare number of kilometres. */
public final class StatedRange {
    private static final Pattern RANGE = Pattern.compile("(\\d{1,12}(?:\\.\\d{1,12})?) ?([a-z]*)");

    private StatedRange() {}

    public static double parseKm(String text, Place place) {
        Matcher range = RANGE.matcher(text.strip().toLowerCase(Locale.ROOT));
        double rangeKm = range.matches()
                ? Double.parseDouble(range.group(1))
                        * Quantity.LENGTH.scale(range.group(2).isEmpty() ? "km" : range.group(2))
                : Double.NaN;
        if (!(rangeKm <= Sightlines.MAX_RANGE_KM)) {
            throw place.error(
                    Place.quote(text) + " is not a range from 0 to " + (long) Sightlines.MAX_RANGE_KM + " km",
                    "Write one such as 1500km. For two, a scenario file has visibility: {file: FILE, range_km: {cross:"
                            + " 4000, down: 1200}}.");
        }
        return rangeKm;
    }
}
