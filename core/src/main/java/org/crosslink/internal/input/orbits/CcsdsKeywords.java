package org.crosslink.internal.input.orbits;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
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

    /** Keywords outside the standard that seem to move the positions. To pass one over could leave a default in force. */
    private static final Pattern SUSPECT =
            Pattern.compile("(?!COV_|USER_)\\w*FRAM\\w*|CENT(ER|RE)(_NAME)?|TIME_?S(YS|CALE)\\w*|ORB_TYPE");

    private final Map<String, Entry> entries = new HashMap<>();
    private @Nullable InputException fault;

    static boolean matters(String key) {
        return KEYS.contains(standard(key)) || SUSPECT.matcher(key).matches();
    }

    private static String standard(String key) {
        return key.replace("USABLE_", "USEABLE_");
    }

    /** An empty value is as good as none. */
    void put(String key, String value, Place place) {
        Entry entry = new Entry(key, ElementSets.plain(value), place);
        if (entry.word().isEmpty() || fault != null) {
            return;
        }
        Entry earlier = entries.putIfAbsent(standard(key), entry);
        if (!KEYS.contains(standard(key))) {
            fault = place.error(
                    Place.quote(key)
                            + " is no keyword of the standard, but seems to name a frame, centre or time system",
                    "Give its value under the standard's keyword, or export the ephemeris again.");
        } else if (earlier != null && !earlier.word().equals(entry.word())) {
            fault = place.error(key + " is given twice, with different values", "Remove the wrong one.");
        }
    }

    CcsdsKeywords copy() {
        CcsdsKeywords copy = new CcsdsKeywords();
        copy.entries.putAll(entries);
        copy.fault = fault;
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

    void requireClear() {
        if (fault != null) {
            throw fault;
        }
    }
}
