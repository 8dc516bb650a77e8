package org.crosslink.internal.input.sight;

import java.text.Normalizer;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.crosslink.internal.input.RangeLimit;
import org.crosslink.internal.input.table.Column;
import org.crosslink.internal.input.table.LineCursor;
import org.crosslink.internal.input.table.Quantity;
import org.crosslink.internal.input.text.InputException;
import org.crosslink.internal.input.text.Place;
import org.jspecify.annotations.Nullable;

/** The header of a report's rows. Columns are found by their text, since users add and move them. */
final class ReportHeader {
    static final int ABSENT = -1;
    static final List<Character> SEPARATORS = List.of(',', ';', '\t', '|', LineCursor.ALIGNED);

    private static final Set<String> UTC = Set.of("", "utc", "utcg", "utcgregorian", "isoymd", "isoyd");
    private static final Set<String> UTC_DAYS = Set.of("utcmjd", "mjdutc", "utcmodjulian");
    /** GMAT's modified Julian dates count from Julian date 2430000.0, and everyone else's from 2400000.5. */
    private static final Instant GMAT_DAY_0 = Instant.parse("1941-01-05T12:00:00Z");

    private static final Instant USUAL_DAY_0 = Instant.parse("1858-11-17T00:00:00Z");
    /** This day is in 2062 to GMAT and in 1980 to others, so it parts the two counts. */
    private static final double FIRST_USUAL_DAY = 44_239;

    private static final double LAST_DAY = 125_000;

    /** Keeps times, in milliseconds too, well within a long. */
    private static final double MAX_SECONDS = 1e12;

    final char separator;

    /** The column of a sample's time, or of an interval's start. */
    final int time;

    final int stop;
    final int range;
    final int pass;
    final int from;
    final int to;
    final int fromParent;
    final int toParent;

    /** The column of the far end, where the near one is named above the header. */
    final int other;

    private final List<String> headings;
    private final List<String> stems = new ArrayList<>();
    private final List<String> units = new ArrayList<>();

    private ReportHeader(List<String> headings, char separator) {
        this.headings = headings;
        this.separator = separator;
        for (String typed : headings) {
            String heading = Normalizer.normalize(typed, Normalizer.Form.NFKC);
            int bracket = Math.max(heading.indexOf('('), heading.indexOf('['));
            stems.add(letters(bracket < 0 ? heading : heading.substring(0, bracket)));
            units.add(bracket < 0 ? "" : letters(heading.substring(bracket)));
        }
        stop = find("stoptime", "endtime");
        time = stop == ABSENT ? find("time") : find("starttime");
        range = find("range");
        pass = find("passnumber", "accessnumber", "access", "intervalnumber");
        int near = find("fromobject", "from", "fromnode", "source", "satellite", "satellitename", "spacecraft", "sat");
        int far = find(
                "toobject",
                "to",
                "tonode",
                "target",
                "destination",
                "station",
                "stationname",
                "groundstation",
                "facility",
                "observer");
        from = far == ABSENT ? ABSENT : near;
        to = near == ABSENT ? ABSENT : far;
        fromParent = find("fromparent");
        toParent = find("toparent");
        other = from == ABSENT ? find("observer", "name") : ABSENT;
    }

    /** The header on the current line, if it is one. */
    static @Nullable ReportHeader on(LineCursor line) {
        if (!line.text().toLowerCase(Locale.ROOT).contains("time")) {
            return null;
        }
        for (char separator : SEPARATORS) {
            ReportHeader header = new ReportHeader(line.cells(separator), separator);
            if (header.time != ABSENT && (header.hasIntervals() || header.range != ABSENT)) {
                return header;
            }
        }
        return null;
    }

    private static String letters(String text) {
        return Column.key(text).replace("_", "");
    }

    private int find(String... wanted) {
        return Stream.of(wanted)
                .mapToInt(stems::indexOf)
                .filter(index -> index >= 0)
                .findFirst()
                .orElse(ABSENT);
    }

    /** Whether a row is a whole pass, as in an Access report, and not one sample of it, as in an AER report. */
    boolean hasIntervals() {
        return stop != ABSENT;
    }

    /** Whether the times are dates, and not counted from an epoch that the file does not give. */
    boolean isDated() {
        return UTC.contains(units.get(time)) || UTC_DAYS.contains(units.get(time));
    }

    String heading(int column) {
        return headings.get(column);
    }

    /** The cells of the current line, which must fill the header: a row that stops short may have been cut off. */
    List<String> filled(List<String> cells, LineCursor line) {
        if (cells.size() != headings.size()) {
            throw line.place()
                    .error(
                            "the row " + Place.quote(line.bareText()) + " has " + cells.size()
                                    + " cells under a header of " + headings.size(),
                            "Mend or remove it, or export the file again.");
        }
        return cells;
    }

    /** A time in milliseconds: from 1970 if {@link #isDated}, else from the report's epoch. */
    long millis(List<String> row, int column, LineCursor line) {
        String unit = units.get(column);
        if (isDated() && UTC.contains(unit)) {
            Instant date = line.date(row.get(column));
            if (date == null) {
                throw invalid(row, column, line, "is not a date", "Write it as 1 Jul 2026 00:00:25.127.");
            }
            return date.plusNanos(500_000).toEpochMilli();
        }
        if (isDated() && UTC_DAYS.contains(unit)) {
            double days = line.number(row, column, separator);
            if (days < 0 || days > LAST_DAY) {
                throw invalid(
                        row,
                        column,
                        line,
                        "is not a modified Julian date",
                        "Export the file with calendar dates in UTC.");
            }
            return (days < FIRST_USUAL_DAY ? GMAT_DAY_0 : USUAL_DAY_0).toEpochMilli()
                    + Math.round(days * Duration.ofDays(1).toMillis());
        }
        double scale = Quantity.TIME.scale(unit.startsWith("ep") ? unit.substring(2) : unit);
        if (Double.isNaN(scale) || isDated() || UTC.contains(unit)) {
            throw invalid(
                    row,
                    column,
                    line,
                    "is not in UTC or in time from the epoch, as all times must be",
                    "Export the file again with its dates in UTCG. Changing the heading alone would shift every pass.");
        }
        double seconds = line.number(row, column, separator) * scale;
        if (Math.abs(seconds) > MAX_SECONDS) {
            throw invalid(row, column, line, "is outside any horizon", "Check its unit.");
        }
        return Math.round(seconds * 1000);
    }

    /** The row's range, or NaN if the report has none. */
    double rangeKm(List<String> row, LineCursor line, RangeLimit limit) {
        if (range == ABSENT) {
            return Double.NaN;
        }
        // To STK, nm is the nautical mile.
        double scale = Quantity.LENGTH.scale(units.get(range).equals("nm") ? "nmi" : units.get(range));
        if (Double.isNaN(scale)) {
            throw invalid(
                    row,
                    range,
                    line,
                    "has no known unit",
                    "Put the one that the numbers are in into the heading, as in Range (km) or Range (m).");
        }
        double rangeKm = line.number(row, range, separator) * scale;
        if (!limit.admits(rangeKm)) {
            throw invalid(row, range, line, limit.problem(), limit.remedy(rangeKm, "Check its unit."));
        }
        return rangeKm;
    }

    InputException invalid(List<String> row, int column, LineCursor line, String problem, String remedy) {
        return line.place()
                .error(
                        Place.quote(row.get(column)) + " under " + Place.quote(headings.get(column)) + " " + problem,
                        remedy);
    }
}
