package org.crosslink.internal.input.table;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.Year;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.crosslink.internal.input.text.IsoDates;
import org.crosslink.internal.input.text.Numbers;
import org.crosslink.internal.input.text.Place;
import org.jspecify.annotations.Nullable;

/** Dates and clock times in cells. A date without a zone is UTC. */
public final class Dates {
    private static final Pattern DATE = Pattern.compile("(\\d{1,4})([-/. ])(\\d{1,2}|[a-z]{3,9})[-/. ](\\d{1,4})"
            + "(?:(?:t|,? +)(\\d{1,2}):(\\d\\d)(?::(\\d\\d)(?:[.,](\\d{1,9})\\d*+)?)?(?:\\h?([ap])m)?)?"
            + " ?(?:z|utcg?|gmt)?([-+]\\d\\d(?::?\\d\\d)?)?");
    private static final Pattern DAY_OF_YEAR = Pattern.compile("(\\d{4})-(\\d{3})(?!\\d)");
    private static final Pattern MONTH_FIRST = Pattern.compile("([a-z]{3,9})\\.? (\\d{1,2}),? (?=\\d{4})");
    private static final Pattern COMPACT = Pattern.compile("(\\d{4})(\\d\\d)(\\d\\d)t(\\d\\d)(\\d\\d)(\\d\\d)");
    private static final List<String> MONTHS =
            List.of("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec");
    private static final String USE_ISO = "Write dates as 2026-01-31T12:00:00Z.";

    private Dates() {}

    /** A date that must be one: the value of a key or an option, which {@code label} names. */
    public static Instant require(String label, String text, Place place) {
        Instant date = parse(text.strip(), place);
        return IsoDates.parse(label, date == null ? text.strip() : date.toString(), place);
    }

    /** The date in a cell, or null if it has not the form of one. */
    public static @Nullable Instant parse(String cell, Place place) {
        Matcher date = DATE.matcher(inUsualOrder(cell.toLowerCase(Locale.ROOT).replace('\u00A0', ' ')));
        if (!date.matches() || !Double.isNaN(Numbers.parse(cell, '.'))) {
            return null;
        }
        boolean yearFirst = date.group(1).length() == 4;
        if (!yearFirst && date.group(4).length() != 4) {
            throw place.error("the date " + Place.quote(cell) + " has no four-digit year", USE_ISO);
        }
        boolean named = Character.isLetter(date.group(3).charAt(0));
        int month = named ? MONTHS.indexOf(date.group(3).substring(0, 3)) + 1 : number(date, 3);
        int day = number(date, yearFirst ? 4 : 1);
        // With points the day always comes first; with slashes or dashes it depends on the country.
        if (!yearFirst && !named && !date.group(2).equals(".") && day <= 12 && day != month) {
            if (month <= 12) {
                throw place.error("in " + Place.quote(cell) + " either the day or the month may come first", USE_ISO);
            }
            day = month;
            month = number(date, 1);
        }
        int hour = date.group(9) == null
                ? number(date, 5)
                : number(date, 5) % 12 + (date.group(9).equals("p") ? 12 : 0);
        int nanos = date.group(8) == null ? 0 : Integer.parseInt((date.group(8) + "00000000").substring(0, 9));
        try {
            return LocalDateTime.of(
                            number(date, yearFirst ? 1 : 4), month, day, hour, number(date, 6), number(date, 7), nanos)
                    .toInstant(date.group(10) == null ? ZoneOffset.UTC : ZoneOffset.of(date.group(10)));
        } catch (DateTimeException e) {
            throw place.error("there is no such date as " + Place.quote(cell), USE_ISO);
        }
    }

    /** Rewrites the start of 2026-182T12:00, Jul 1, 2026 and 20260701T120000 for {@link #DATE}. */
    private static String inUsualOrder(String text) {
        Matcher form = DAY_OF_YEAR.matcher(text);
        if (form.lookingAt()) {
            Year year = Year.of(number(form, 1));
            int day = number(form, 2);
            return day < 1 || day > year.length() ? text : year.atDay(day) + text.substring(form.end());
        }
        if (form.usePattern(MONTH_FIRST).lookingAt() && MONTHS.contains(text.substring(0, 3))) {
            return form.replaceFirst("$2 $1 ");
        }
        return form.usePattern(COMPACT).lookingAt() ? form.replaceFirst("$1-$2-$3t$4:$5:$6") : text;
    }

    private static int number(Matcher match, int group) {
        return match.group(group) == null ? 0 : Integer.parseInt(match.group(group));
    }
}
