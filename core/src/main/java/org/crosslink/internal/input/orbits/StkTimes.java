package org.crosslink.internal.input.orbits;

import java.time.Instant;
import java.util.Locale;
import org.crosslink.internal.geometry.Epoch;
import org.crosslink.internal.geometry.TimeSystem;
import org.crosslink.internal.input.table.Dates;
import org.crosslink.internal.input.text.InputException;
import org.crosslink.internal.input.text.IsoDates;
import org.crosslink.internal.input.text.Place;
import org.jspecify.annotations.Nullable;

/** The times of an STK ephemeris, as its ScenarioEpoch and TimeFormat have them read. */
final class StkTimes {
    /** As in 1 Jul 2026 00:00:00.000. */
    private static final int GREGORIAN_WORDS = 4;

    private @Nullable Epoch epoch;
    /** Of the times that count from the epoch; 0 for dates. */
    private double secondsPerUnit = 1;

    private TimeSystem system = TimeSystem.UTC;
    private int words = 1;

    void countFrom(Epoch scenarioEpoch) {
        epoch = scenarioEpoch;
    }

    void format(String name, Place place) {
        String format = name.toUpperCase(Locale.ROOT);
        secondsPerUnit = switch (format) {
            case "EPSEC" -> 1;
            case "EPMIN" -> 60;
            case "EPHR" -> 3600;
            case "EPDAY" -> 86_400;
            case "UTCG", "TAIG", "GPSG", "TDTG", "TDBG", "ISO-YMD", "ISO-YD" -> 0;
            default -> throw EphemerisFile.unsupported("TimeFormat", name, "EpSec or UTCG", place);
        };
        system = switch (format) {
            case "TAIG" -> TimeSystem.TAI;
            case "GPSG" -> TimeSystem.GPS;
            case "TDTG" -> TimeSystem.TT;
            case "TDBG" -> TimeSystem.TDB;
            default -> TimeSystem.UTC;
        };
        words = format.endsWith("G") ? GREGORIAN_WORDS : 1;
    }

    /** How many words of a row its time takes. */
    int words() {
        return words;
    }

    void requireEpoch(Place table) {
        if (epoch == null && secondsPerUnit > 0) {
            throw table.error(
                    "no ScenarioEpoch comes before the table",
                    "Add the date from which its times count, as in ScenarioEpoch 1 Jul 2026 00:00:00.000.");
        }
    }

    Epoch read(String text, Place place) {
        return epoch == null || secondsPerUnit == 0
                ? date("the time", text, system, place)
                : epoch.plusSeconds(secondsPerUnit * EphemerisFile.number("the time", text, place));
    }

    static Epoch utc(String label, String text, Place place) {
        return date(label, text, TimeSystem.UTC, place);
    }

    /** For a date that may not be needed. */
    static @Nullable Epoch utcOrNull(String text, Place place) {
        try {
            return utc("the date", text, place);
        } catch (InputException notADate) {
            return null;
        }
    }

    private static Epoch date(String label, String text, TimeSystem system, Place place) {
        // Fortran and C pad each field of the clock with spaces or with nothing, as in 0: 5: 0.000.
        String tidy = EphemerisFile.SPACES
                .matcher(text)
                .replaceAll(" ")
                .replaceAll(" ?: ?", ":")
                .replace(":.", ":00.")
                .replaceAll(":(\\d)(?!\\d)", ":0$1");
        Instant reading = tidy.matches("\\d{4}-\\d.*") ? IsoDates.parse(label, tidy, place) : Dates.parse(tidy, place);
        if (reading == null) {
            throw place.error(
                    label + " is " + Place.quote(text) + ", which is not a date",
                    "Write it in " + system + ", as in 1 Jul 2026 00:00:00.000.");
        }
        return Epoch.of(reading, system);
    }
}
