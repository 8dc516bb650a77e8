package org.crosslink.internal.input.orbits;

import java.util.List;
import java.util.regex.Pattern;
import org.crosslink.internal.geometry.NamedOrbit;
import org.crosslink.internal.input.text.LimitedReader;
import org.crosslink.internal.input.text.Place;

/** What files of element sets have in common: their limits, and the one theory that Crosslink propagates. */
final class ElementSets {
    static final LimitedReader.Limits TEXT = new LimitedReader.Limits(256_000_000, 10_000_000, 10_000);
    static final int MAX_NAME = 100;

    private static final int MAX_SETS = 200_000;
    private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\u00A0]");

    private ElementSets() {}

    /** Trimmed text on one line. */
    static String plain(String text) {
        return UNPRINTABLE.matcher(text).replaceAll(" ").strip();
    }

    /** An OBJECT_NAME, which may be empty. */
    static String name(String text, Place place) {
        String name = plain(text);
        if (name.length() > MAX_NAME) {
            throw place.error(
                    "the name " + Place.quote(name) + " is too long", "Use at most " + MAX_NAME + " characters.");
        }
        return name;
    }

    static void add(List<NamedOrbit> sets, NamedOrbit set, Place place) {
        if (sets.size() == MAX_SETS) {
            throw place.error(
                    "the file has more than " + MAX_SETS + " element sets", "Keep only those near the planned dates.");
        }
        sets.add(set);
    }

    /** SGP4-XP's sets look like any others, but SGP4 would misplace them. */
    static void checkEphemerisType(String type, String owner, Place place) {
        if (type.equals("4")) {
            throw place.error(
                    "the elements of " + owner + " are for SGP4-XP (ephemeris type 4)",
                    "Use elements for SGP4, or an ephemeris.");
        }
    }
}
