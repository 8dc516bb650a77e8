package org.crosslink.internal.input.orbits;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.crosslink.internal.geometry.ElementSet;
import org.crosslink.internal.geometry.NamedOrbit;
import org.crosslink.internal.input.text.Decimals;
import org.crosslink.internal.input.text.IsoDates;
import org.crosslink.internal.input.text.Place;

/** Turns the keywords of OMMs, from any of their syntaxes, into element sets. */
final class OmmRecords {
    /** The keywords that matter. */
    enum Keyword {
        OBJECT_NAME,
        NORAD_CAT_ID,
        CENTER_NAME,
        REF_FRAME,
        TIME_SYSTEM,
        MEAN_ELEMENT_THEORY,
        EPHEMERIS_TYPE,
        EPOCH,
        MEAN_MOTION,
        ECCENTRICITY,
        INCLINATION,
        RA_OF_ASC_NODE,
        ARG_OF_PERICENTER,
        MEAN_ANOMALY,
        BSTAR;

        /** Whether it is one of the numbers that every set has. */
        boolean isElement() {
            return compareTo(EPOCH) > 0;
        }
    }

    private record Entry(String text, Place place) {}

    private final Map<String, Keyword> keyByName = new HashMap<>();
    private final Map<Keyword, Entry> entries = new EnumMap<>(Keyword.class);
    private final List<ElementSet> sets = new ArrayList<>();

    OmmRecords() {
        for (Keyword key : Keyword.values()) {
            keyByName.put(key.name(), key);
        }
    }

    /** Takes a value of the current record. Empty values and other keywords are passed over. */
    void put(String keyword, String value, Place place) {
        Keyword key = keyByName.get(keyword.strip().toUpperCase(Locale.ROOT));
        if (key == null) {
            return;
        }
        String text = ElementSets.plain(value);
        if (!text.isEmpty() && entries.put(key, new Entry(text, place)) != null) {
            throw place.error(key + " is given twice for one object", "Give each object an OMM of its own.");
        }
    }

    /** Ends the current record, which may be empty. */
    void end() {
        if (entries.isEmpty()) {
            return;
        }
        Place place = entries.values().iterator().next().place();
        expect(Keyword.MEAN_ELEMENT_THEORY, "SGP4", "SGP/SGP4", "SGP", "SDP4", "TLE");
        expect(Keyword.CENTER_NAME, "EARTH");
        expect(Keyword.REF_FRAME, "TEME", "TEME OF DATE");
        expect(Keyword.TIME_SYSTEM, "UTC");
        ElementSets.checkEphemerisType(text(Keyword.EPHEMERIS_TYPE), owner(), place);
        String name = ElementSets.name(text(Keyword.OBJECT_NAME), place);
        Entry epoch = require(Keyword.EPOCH, place);
        ElementSet set = new ElementSet(
                name,
                name.isEmpty() || entries.containsKey(Keyword.NORAD_CAT_ID)
                        ? catalogueNumber(place)
                        : NamedOrbit.NO_NUMBER,
                IsoDates.parse(Keyword.EPOCH + " of " + owner(), epoch.text(), epoch.place()),
                number(Keyword.MEAN_MOTION, 1e-8, 100, place),
                number(Keyword.ECCENTRICITY, 0, 0.9999999, place),
                number(Keyword.INCLINATION, 0, 180, place),
                number(Keyword.RA_OF_ASC_NODE, -360, 360, place),
                number(Keyword.ARG_OF_PERICENTER, -360, 360, place),
                number(Keyword.MEAN_ANOMALY, -360, 360, place),
                number(Keyword.BSTAR, -1e9, 1e9, place));
        ElementSets.add(sets, set, place);
        entries.clear();
    }

    List<ElementSet> sets() {
        return sets;
    }

    private int catalogueNumber(Place place) {
        int alpha5 = Alpha5.parse(text(Keyword.NORAD_CAT_ID));
        if (alpha5 != NamedOrbit.NO_NUMBER) {
            return alpha5;
        }
        double number = number(Keyword.NORAD_CAT_ID, 0, NamedOrbit.MAX_NUMBER, place);
        if (number != Math.rint(number)) {
            throw place.error(
                    "NORAD_CAT_ID is " + Place.quote(text(Keyword.NORAD_CAT_ID)),
                    "Write a whole number of up to nine digits.");
        }
        return (int) number;
    }

    private double number(Keyword key, double min, double max, Place record) {
        Entry entry = require(key, record);
        // KVN may add a unit in brackets. The standard allows only one for each keyword.
        int unit = entry.text().endsWith("]") ? entry.text().indexOf('[') : -1;
        String digits = unit < 0 ? entry.text() : entry.text().substring(0, unit);
        return Decimals.parse(key + " of " + owner(), digits, entry.place(), min, max);
    }

    private Entry require(Keyword key, Place record) {
        Entry entry = entries.get(key);
        if (entry == null) {
            throw record.error("the OMM of " + owner() + " has no " + key, "Add it, or fetch the whole file again.");
        }
        return entry;
    }

    private void expect(Keyword key, String... allowed) {
        Entry entry = entries.get(key);
        if (entry != null && !List.of(allowed).contains(entry.text().toUpperCase(Locale.ROOT))) {
            throw entry.place()
                    .error(
                            key + " of " + owner() + " is " + Place.quote(entry.text()) + ", not " + allowed[0],
                            "Use elements for SGP4, or an ephemeris.");
        }
    }

    private String owner() {
        String label = text(entries.containsKey(Keyword.OBJECT_NAME) ? Keyword.OBJECT_NAME : Keyword.NORAD_CAT_ID);
        return label.isEmpty() ? "an unnamed object" : Place.quote(label);
    }

    private String text(Keyword key) {
        Entry entry = entries.get(key);
        return entry == null ? "" : entry.text();
    }
}
