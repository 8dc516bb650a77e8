package org.crosslink.internal.input.text;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoField;
import java.util.Locale;
import java.util.regex.Pattern;

/** ISO 8601 dates, by month or by day of year. The time may be left out, a space may stand for the T, and no zone means UTC. */
public final class IsoDates {
    private static final int FIRST_YEAR = 1957;
    private static final int LAST_YEAR = 2200;
    private static final Pattern BEYOND_NANOS = Pattern.compile("(?<=\\.\\d{9})\\d+");
    private static final DateTimeFormatter FORMAT = new DateTimeFormatterBuilder()
            .parseCaseInsensitive()
            .appendValue(ChronoField.YEAR, 4)
            .appendPattern("-[MM-dd][DDD]")
            .optionalStart()
            .appendPattern("['T'][ ]")
            .append(DateTimeFormatter.ISO_LOCAL_TIME)
            .appendPattern("[ ]['UTC'][XXX][X]")
            .optionalEnd()
            .parseDefaulting(ChronoField.HOUR_OF_DAY, 0)
            .parseDefaulting(ChronoField.OFFSET_SECONDS, 0)
            .toFormatter(Locale.ROOT)
            .withResolverStyle(ResolverStyle.STRICT);

    private IsoDates() {}

    public static Instant parse(String label, String text, Place place) {
        OffsetDateTime date;
        try {
            date = OffsetDateTime.parse(BEYOND_NANOS.matcher(text).replaceFirst(""), FORMAT);
        } catch (DateTimeException e) {
            throw place.error(
                    label + " is " + Place.quote(text) + ", which is not a date",
                    "Write year, month, day and time as in 2026-04-27T12:00:00Z.");
        }
        if (date.getYear() < FIRST_YEAR || date.getYear() > LAST_YEAR) {
            throw place.error(
                    label + " is " + Place.quote(text) + ", which is out of range",
                    "Use a year from " + FIRST_YEAR + " to " + LAST_YEAR + ".");
        }
        return date.toInstant();
    }
}
