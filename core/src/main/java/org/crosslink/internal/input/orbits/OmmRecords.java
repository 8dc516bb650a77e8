package org.crosslink.internal.input.orbits;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.crosslink.internal.geometry.ElementSet;
import org.crosslink.internal.geometry.NamedOrbit;
import org.crosslink.internal.input.text.Decimals;
import org.crosslink.internal.input.text.InputException;
import org.crosslink.internal.input.text.IsoDates;
import org.crosslink.internal.input.text.Place;
import org.jspecify.annotations.Nullable;

/** Turns the keywords of OMMs, from any of their syntaxes, into element sets, or {@link FaultySet}s. */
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
        DECAY_DATE,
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

    /** KVN may add a unit in brackets. The standard allows only degrees, rev/day and 1/ER, however they are spelt. */
    private static final Pattern OTHER_UNIT = Pattern.compile("(?i)\\b(rad|radians?|s|sec|min|km|m)\\b");

    /** A table that went through floating point writes 25544.0. */
    private static final Pattern WHOLE_NUMBER = Pattern.compile("\\+?0{0,20}(\\d{1,9})([.,]0*+)?");

    private record Entry(String text, Place place) {}

    private final Map<String, Keyword> keyByName = new HashMap<>();
    private final Map<Keyword, Entry> entries = new EnumMap<>(Keyword.class);
    private final List<NamedOrbit> sets = new ArrayList<>();
    private @Nullable InputException fault;

    OmmRecords() {
        for (Keyword key : Keyword.values()) {
            keyByName.put(key.name(), key);
        }
        keyByName.put("USER_DEFINED_DECAY_DATE", Keyword.DECAY_DATE);
    }

    /** Takes a value of the current record, and says whether it matters. Empty values and other keywords do not. */
    boolean put(String keyword, String value, Place place) {
        Keyword key = keyByName.get(keyword.strip().toUpperCase(Locale.ROOT));
        String text = key == null ? "" : ElementSets.plain(value);
        if (key == null || text.isEmpty()) {
            return false;
        }
        // Messages that were joined without their headers.
        if (key == Keyword.OBJECT_NAME && entries.containsKey(key) && entries.containsKey(Keyword.MEAN_MOTION)) {
            end();
        }
        Entry earlier = entries.putIfAbsent(key, new Entry(text, place));
        if (earlier != null && fault == null && !earlier.text().equals(text)) {
            fail(place.error(key + " is given twice for one object", "Give each object an OMM of its own."));
        }
        return true;
    }

    /** Notes that the current record cannot be used. Its first fault is kept. */
    void fail(InputException error) {
        fault = fault == null ? error : fault;
    }

    /** Ends the current record, which may be empty. */
    void end() {
        if (entries.isEmpty()) {
            fault = null;
            return;
        }
        Place place = entries.values().iterator().next().place();
        NamedOrbit set;
        try {
            set = elementSet(place);
        } catch (InputException error) {
            set = FaultySet.of(
                    name(),
                    catalogueNumber(),
                    () -> epoch(place),
                    () -> revolutionsPerDay(place),
                    () -> inclinationDeg(place),
                    error);
        }
        ElementSets.add(sets, set, place);
        entries.clear();
        fault = null;
    }

    private ElementSet elementSet(Place place) {
        if (fault != null) {
            throw fault;
        }
        expect(Keyword.MEAN_ELEMENT_THEORY, "SGP4", "SGP/SGP4", "SGP", "SDP4", "TLE");
        expect(Keyword.CENTER_NAME, "EARTH");
        expect(Keyword.REF_FRAME, "TEME", "TEME OF DATE");
        expect(Keyword.TIME_SYSTEM, "UTC");
        ElementSets.checkEphemerisType(text(Keyword.EPHEMERIS_TYPE), owner(), place);
        if (name().isEmpty() && catalogueNumber() == NamedOrbit.NO_NUMBER) {
            throw require(Keyword.NORAD_CAT_ID, place)
                    .place()
                    .error(
                            "NORAD_CAT_ID is " + Place.quote(text(Keyword.NORAD_CAT_ID)),
                            "Write a whole number of up to nine digits, or add an OBJECT_NAME.");
        }
        Instant epoch = epoch(place);
        return new ElementSet(
                name(),
                catalogueNumber(),
                epoch,
                revolutionsPerDay(place),
                number(Keyword.ECCENTRICITY, 0, 0.9999999, place),
                inclinationDeg(place),
                number(Keyword.RA_OF_ASC_NODE, -360, 360, place),
                number(Keyword.ARG_OF_PERICENTER, -360, 360, place),
                number(Keyword.MEAN_ANOMALY, -360, 360, place),
                number(Keyword.BSTAR, -1e9, 1e9, place),
                decayedBy(epoch, place));
    }

    List<NamedOrbit> sets() {
        return sets;
    }

    private String name() {
        String name = text(Keyword.OBJECT_NAME);
        return name.codePointCount(0, name.length()) > ElementSets.MAX_NAME
                ? name.substring(0, name.offsetByCodePoints(0, ElementSets.MAX_NAME))
                        .strip()
                : name;
    }

    /** Anything but a number, such as UNKNOWN, is none. */
    private int catalogueNumber() {
        String text = text(Keyword.NORAD_CAT_ID);
        Matcher number = WHOLE_NUMBER.matcher(text);
        return number.matches() ? Integer.parseInt(number.group(1)) : Alpha5.parse(text);
    }

    private Instant epoch(Place record) {
        Entry epoch = require(Keyword.EPOCH, record);
        return IsoDates.parse(Keyword.EPOCH + " of " + owner(), epoch.text(), epoch.place());
    }

    /** Space-Track gives the day of a re-entry. What is no date, or is belied by the epoch, says nothing. */
    private @Nullable Instant decayedBy(Instant epoch, Place record) {
        if (!entries.containsKey(Keyword.DECAY_DATE)) {
            return null;
        }
        try {
            Instant end = IsoDates.parse("DECAY_DATE", text(Keyword.DECAY_DATE), record)
                    .truncatedTo(ChronoUnit.DAYS)
                    .plus(1, ChronoUnit.DAYS);
            return end.isAfter(epoch) ? end : null;
        } catch (InputException noDate) {
            return null;
        }
    }

    private double revolutionsPerDay(Place record) {
        return number(Keyword.MEAN_MOTION, 1e-8, 100, record);
    }

    private double inclinationDeg(Place record) {
        return number(Keyword.INCLINATION, 0, 180, record);
    }

    private double number(Keyword key, double min, double max, Place record) {
        Entry entry = require(key, record);
        int unit = entry.text().endsWith("]") ? entry.text().indexOf('[') : -1;
        if (unit >= 0 && OTHER_UNIT.matcher(entry.text().substring(unit)).find()) {
            throw entry.place()
                    .error(
                            key + " of " + owner() + " is " + Place.quote(entry.text()) + ", in a unit that no OMM has",
                            "Convert angles to deg, MEAN_MOTION to rev/day and BSTAR to 1/ER.");
        }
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
