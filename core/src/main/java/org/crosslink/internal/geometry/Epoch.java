package org.crosslink.internal.geometry;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.DateTimeComponents;

/** A date of an ephemeris. Unlike an {@link Instant}, it counts leap seconds. Bad values give an {@link OrbitDataException}. */
public final class Epoch {
    private static final int FIRST_YEAR = 1900;
    private static final int LAST_YEAR = 2400;
    /** No date of spaceflight is further from another. */
    private static final double MAX_SECONDS = 1e10;

    final AbsoluteDate date;

    private Epoch(AbsoluteDate date) {
        this.date = date;
    }

    /** Reads an ISO 8601 date without spaces, by month or by day of year. */
    public static Epoch parse(String text, TimeSystem system) {
        DateTimeComponents reading = OrbitDataException.unlessOrekitRefuses(
                "it is not a date",
                "Write it as in 2026-04-27T12:00:00.",
                () -> DateTimeComponents.parseDateTime(text));
        int year = reading.getDate().getYear();
        if (year < FIRST_YEAR || year > LAST_YEAR) {
            throw new OrbitDataException(
                    "the year " + year + " is out of range",
                    "Use a year from " + FIRST_YEAR + " to " + LAST_YEAR + ".");
        }
        return new Epoch(new AbsoluteDate(reading, system.scale()));
    }

    /** The date at which a system's clock shows what UTC shows at an instant. */
    public static Epoch of(Instant reading, TimeSystem system) {
        return parse(LocalDateTime.ofInstant(reading, ZoneOffset.UTC).toString(), system);
    }

    public Epoch plusSeconds(double seconds) {
        if (!(Math.abs(seconds) < MAX_SECONDS)) {
            throw new OrbitDataException("the time is centuries from its epoch", "Check the times and their unit.");
        }
        return new Epoch(date.shiftedBy(seconds));
    }

    public boolean isBefore(Epoch other) {
        return date.isBefore(other.date);
    }
}
