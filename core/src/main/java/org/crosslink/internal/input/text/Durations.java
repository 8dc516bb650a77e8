package org.crosslink.internal.input.text;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Lengths of time as people write them: {@code 30s}, {@code 2 min}, {@code 1h30min}, or a bare number of seconds. */
public final class Durations {
    private static final Pattern PART =
            Pattern.compile("\\s*(\\d{1,12}(?:\\.\\d{0,12})?|\\.\\d{1,12})\\s*([a-z]*)\\s*");
    private static final long MAX_DAYS = 3660;

    private Durations() {}

    /** Parses zero or more, rounded up to a millisecond. */
    public static Duration parse(String text, Place place) {
        Matcher part = PART.matcher(text.toLowerCase(Locale.ROOT));
        BigDecimal millis = BigDecimal.ZERO;
        int end = 0;
        do {
            boolean found = part.region(end, part.regionEnd()).lookingAt();
            boolean bare = found && part.group(2).isEmpty();
            long unit = found ? unitMillis(part.group(2)) : 0;
            if (unit == 0 || (bare && (end > 0 || part.end() < part.regionEnd()))) {
                throw place.error(
                        Place.quote(text) + " is not a length of time",
                        "Write a number of 0 or more with a unit, such as 30s, 2min, 1.5h or 1d.");
            }
            millis = millis.add(new BigDecimal(part.group(1)).multiply(BigDecimal.valueOf(unit)));
            end = part.end();
        } while (end < part.regionEnd());
        if (millis.doubleValue() > Duration.ofDays(MAX_DAYS).toMillis()) {
            throw place.error(Place.quote(text) + " is too long", "Use at most " + MAX_DAYS + "d.");
        }
        return Duration.ofMillis(millis.setScale(0, RoundingMode.CEILING).longValue());
    }

    /** Parses more than zero. */
    public static Duration parsePositive(String text, Place place) {
        Duration duration = parse(text, place);
        if (duration.isZero()) {
            throw place.error(Place.quote(text) + " is no time at all", "Use a length above 0, such as 60s.");
        }
        return duration;
    }

    /** Parses a step's length, which is whole seconds because the times in a visibility table are. */
    public static int parseStepSeconds(String text, Place place) {
        long millis = parsePositive(text, place).toMillis();
        if (millis % 1000 != 0) {
            throw place.error(
                    "the step " + Place.quote(text) + " is not a whole number of seconds", "Use one such as 10s.");
        }
        return (int) (millis / 1000);
    }

    private static long unitMillis(String unit) {
        return switch (unit) {
            case "ms" -> 1;
            case "", "s", "sec", "secs", "second", "seconds" -> 1_000;
            case "m", "min", "mins", "minute", "minutes" -> 60_000;
            case "h", "hr", "hrs", "hour", "hours" -> 3_600_000;
            case "d", "day", "days" -> 86_400_000;
            default -> 0;
        };
    }
}
