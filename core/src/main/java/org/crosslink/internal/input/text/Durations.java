package org.crosslink.internal.input.text;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Lengths of time as people write them: {@code 30s}, {@code 2 min}, {@code 1h30min}, an elapsed {@code 1:30:00}, ISO
 * 8601's {@code PT1H30M}, or a bare number of seconds.
 */
public final class Durations {
    private static final String NUMBER = "(\\d{1,12}(?:[.,]\\d{0,12})?|\\.\\d{1,12})";
    private static final Pattern PART = Pattern.compile("\\h*+" + NUMBER + "(e[-+]?\\d{1,2})?\\h*+([a-z]*+)\\h*+");
    private static final Pattern CLOCK = Pattern.compile("(\\d{1,6}):([0-5]\\d):([0-5]\\d(?:[.,]\\d{1,9})?)");
    /** Without years and months, which have no fixed length. After the T, an M is minutes, as it is in a part. */
    private static final Pattern ISO = Pattern.compile("p((?:[\\d.,]++[wd]){0,2})(?:t((?:[\\d.,]++[hms]){1,3}))?");

    private static final long MAX_DAYS = 3660;

    private Durations() {}

    /** Parses zero or more, rounded up to a millisecond. */
    public static Duration parse(String text, Place place) {
        Matcher part = PART.matcher(inParts(text.strip().toLowerCase(Locale.ROOT)));
        BigDecimal millis = BigDecimal.ZERO;
        int end = 0;
        do {
            boolean found = part.region(end, part.regionEnd()).lookingAt();
            boolean bare = found && part.group(3).isEmpty();
            long unit = !found ? 0 : bare ? 1000 : unitMillis(part.group(3));
            // 1,500 may be either of two numbers, and a bare 30,60 may be a list.
            boolean unclear =
                    found && part.group(1).contains(",") && (bare || Double.isNaN(Numbers.alone(part.group(1))));
            if (unit == 0 || unclear || (bare && (end > 0 || part.end() < part.regionEnd()))) {
                throw place.error(
                        Place.quote(text) + " is not a length of time",
                        "Write a number of 0 or more with a unit, such as 30s, 2min, 1.5h or 1d.");
            }
            String number = part.group(1).replace(',', '.') + Objects.requireNonNullElse(part.group(2), "");
            millis = millis.add(new BigDecimal(number).multiply(BigDecimal.valueOf(unit)));
            end = part.end();
        } while (end < part.regionEnd());
        if (millis.doubleValue() > Duration.ofDays(MAX_DAYS).toMillis()) {
            throw place.error(Place.quote(text) + " is too long", "Use at most " + MAX_DAYS + "d.");
        }
        return Duration.ofMillis(millis.setScale(0, RoundingMode.CEILING).longValue());
    }

    /** Spells a clock's or ISO's form as numbers with units. */
    private static String inParts(String text) {
        Matcher clock = CLOCK.matcher(text);
        if (clock.matches()) {
            return clock.group(1) + "h" + clock.group(2) + "m" + clock.group(3).replace(',', '.') + "s";
        }
        Matcher iso = ISO.matcher(text);
        return iso.matches() ? (iso.group(1) + Objects.requireNonNullElse(iso.group(2), "")).replace(',', '.') : text;
    }

    /** The seconds of an elapsed h:mm:ss, or NaN. */
    public static double elapsedSeconds(String text) {
        Matcher clock = CLOCK.matcher(text);
        return clock.matches()
                ? 3600.0 * Integer.parseInt(clock.group(1))
                        + 60 * Integer.parseInt(clock.group(2))
                        + Numbers.parse(clock.group(3).replace(',', '.'), '.')
                : Double.NaN;
    }

    /** Warns of a length without a unit, where hours or minutes are as likely to be meant as seconds. */
    public static void warnIfBare(String label, String text, Place place, Consumer<String> warnings) {
        String number = text.strip();
        if (Numbers.parse(number, '.') > 0) {
            warnings.accept(place + ": " + label + " is " + number + " with no unit, so it is " + number
                    + " seconds. Write " + number + "s, " + number + "min or " + number + "h to say which you mean.");
        }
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

    /** The length of a unit that is given in lower case, or 0 if it is none. */
    public static long unitMillis(String unit) {
        return switch (unit) {
            case "ms", "msec", "millisecond", "milliseconds" -> 1;
            case "s", "sec", "secs", "second", "seconds" -> 1_000;
            case "m", "min", "mins", "minute", "minutes" -> 60_000;
            case "h", "hr", "hrs", "hour", "hours" -> 3_600_000;
            case "d", "day", "days" -> 86_400_000;
            case "w", "wk", "week", "weeks" -> 604_800_000;
            default -> 0;
        };
    }
}
