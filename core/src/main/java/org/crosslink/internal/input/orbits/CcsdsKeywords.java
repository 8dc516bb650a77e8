package org.crosslink.internal.input.orbits;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.crosslink.internal.input.text.InputException;
import org.crosslink.internal.input.text.Place;
import org.jspecify.annotations.Nullable;

/** Those keywords of an OEM's segment or an OCM's trajectory on which a name or a position depends. */
final class CcsdsKeywords {
    /** A keyword with its value, as it is written. */
    record Entry(String key, String text, Place place) {
        /** The value in capitals, without quotes. */
        String word() {
            return text.replaceAll("^[\"']|[\"']$", "").strip().toUpperCase(Locale.ROOT);
        }

        InputException unsupported(String choices) {
            return EphemerisFile.unsupported(key, text, choices, place);
        }
    }

    private static final Set<String> KEYS = Set.of(
            "OBJECT_NAME",
            "OBJECT_ID",
            "OBJECT_DESIGNATOR",
            "INTERNATIONAL_DESIGNATOR",
            "CENTER_NAME",
            "REF_FRAME",
            "REF_FRAME_EPOCH",
            "TRAJ_REF_FRAME",
            "TRAJ_FRAME_EPOCH",
            "TIME_SYSTEM",
            "EPOCH_TZERO",
            "UT1MUTC_AT_TZERO",
            "START_TIME",
            "STOP_TIME",
            "USEABLE_START_TIME",
            "USEABLE_STOP_TIME",
            "TRAJ_TYPE",
            "TRAJ_UNITS",
            "ORB_AVERAGING");

    private final Map<String, Entry> entries = new HashMap<>();
    private @Nullable Entry contradiction;

    static boolean matters(String key) {
        return KEYS.contains(key);
    }

    /** An empty value is as good as none. */
    void put(String key, String value, Place place) {
        Entry entry = new Entry(key, ElementSets.plain(value), place);
        Entry earlier = entry.word().isEmpty() ? null : entries.putIfAbsent(key, entry);
        if (earlier != null && !earlier.word().equals(entry.word())) {
            contradiction = entry;
        }
    }

    CcsdsKeywords copy() {
        CcsdsKeywords copy = new CcsdsKeywords();
        copy.entries.putAll(entries);
        copy.contradiction = contradiction;
        return copy;
    }

    /** The first of these keywords that is given. */
    @Nullable
    Entry find(String... keys) {
        for (String key : keys) {
            Entry entry = entries.get(key);
            if (entry != null) {
                return entry;
            }
        }
        return null;
    }

    void requireAgreement() {
        if (contradiction != null) {
            throw contradiction
                    .place()
                    .error(contradiction.key() + " is given twice, with different values", "Remove the wrong one.");
        }
    }
}
