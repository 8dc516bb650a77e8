package org.crosslink.internal.geometry;

import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.DateComponents;
import org.orekit.time.DateTimeComponents;
import org.orekit.time.OffsetModel;
import org.orekit.time.TimeOffset;
import org.orekit.time.TimeScales;
import org.orekit.time.UTCScale;

/** UTC from a built-in table of leap seconds, so that Orekit needs no data files. */
final class Utc {
    /** TAI - UTC was 10 s from the first of these months, and one more from each of the others. */
    private static final String OFFSET_CHANGES = """
            1972-01 1972-07 1973-01 1974-01 1975-01 1976-01 1977-01 1978-01 1979-01 1980-01 1981-07 1982-07 1983-07
            1985-07 1988-01 1990-01 1991-01 1992-07 1993-07 1994-07 1996-01 1997-07 1999-01 2006-01 2009-01 2012-07
            2015-07 2017-01""";

    static final TimeScales SCALES = TimeScales.of(offsets(), (conventions, scales) -> List.of());
    static final UTCScale SCALE = SCALES.getUTC();

    private Utc() {}

    static AbsoluteDate date(Instant time) {
        // Orekit's constructor from an Instant fails before 1970.
        OffsetDateTime utc = time.atOffset(ZoneOffset.UTC);
        return new AbsoluteDate(
                utc.getYear(),
                utc.getMonthValue(),
                utc.getDayOfMonth(),
                utc.getHour(),
                utc.getMinute(),
                new TimeOffset(utc.getSecond(), TimeUnit.SECONDS)
                        .add(new TimeOffset(utc.getNano(), TimeUnit.NANOSECONDS)),
                SCALE);
    }

    /** A leap second counts as the second after it. */
    static Instant instant(AbsoluteDate date) {
        DateTimeComponents utc = date.getComponents(SCALE);
        return Instant.EPOCH
                .plus(Duration.ofDays(utc.getDate().getJ2000Day() - DateComponents.JAVA_EPOCH.getJ2000Day()))
                .plusNanos(Math.round(utc.getTime().getSecondsInUTCDay() * 1e9));
    }

    private static List<OffsetModel> offsets() {
        List<OffsetModel> offsets = new ArrayList<>();
        for (String text : OFFSET_CHANGES.split("\\s+", -1)) {
            YearMonth month = YearMonth.parse(text);
            offsets.add(new OffsetModel(
                    new DateComponents(month.getYear(), month.getMonthValue(), 1), 10 + offsets.size()));
        }
        return offsets;
    }
}
