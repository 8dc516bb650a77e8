package org.crosslink.internal.input.orbits;

import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.crosslink.internal.geometry.Axes;
import org.crosslink.internal.geometry.Location;
import org.crosslink.internal.geometry.NamedOrbit;
import org.crosslink.internal.geometry.OrbitDataException;
import org.crosslink.internal.geometry.SampledOrbit;
import org.crosslink.internal.geometry.Vector;
import org.crosslink.internal.input.table.Dates;
import org.crosslink.internal.input.text.Decimals;
import org.crosslink.internal.input.text.InputException;
import org.crosslink.internal.input.text.IsoDates;
import org.crosslink.internal.input.text.Lines;
import org.crosslink.internal.input.text.Place;
import org.jspecify.annotations.Nullable;

/** STK's .e files. Orekit's parser is not used, since it refuses any keyword or table outside a short list. */
final class StkEphemerisFile {
    private static final Pattern SPACES = Pattern.compile("\\s+");
    private static final double HUGE = 1e12;

    private @Nullable Instant epoch;
    private Axes axes = Axes.EARTH_FIXED;
    private double kmPerUnit = 0.001;
    private boolean geodetic;
    /** The numbers that follow the time in each row. */
    private int columns;

    private double rowsLeft = Double.POSITIVE_INFINITY;
    private SampledOrbit.@Nullable Builder samples;
    private boolean tableEnded;

    private StkEphemerisFile() {}

    /** The one satellite, which has the file's name. */
    static List<EphemerisObject> read(Path file, Consumer<String> warnings) {
        StkEphemerisFile reader = new StkEphemerisFile();
        Lines.walk(file, EphemerisFile.TEXT, warnings, reader::line);
        if (reader.samples == null || !reader.tableEnded) {
            throw Place.of(file)
                    .error(
                            reader.samples == null ? "it has no table of positions" : "it ends before END Ephemeris",
                            "Export the whole ephemeris again, as EphemerisTimePosVel.");
        }
        String name = String.valueOf(file.getFileName()).replaceFirst("(?i)(?<=.)(\\.(e|txt))*(\\.gz)?$", "");
        return List.of(EphemerisObject.of(name, NamedOrbit.NO_NUMBER, reader.samples.build(), Place.of(file)));
    }

    private void line(String line, Place place) {
        String[] words = SPACES.split(line, -1);
        String keyword = words[0].toLowerCase(Locale.ROOT);
        if (samples == null) {
            keyword(keyword, line.substring(words[0].length()).strip(), place);
        } else if (keyword.equals("end") || keyword.startsWith("covariance")) {
            tableEnded = true;
        } else if (!tableEnded && rowsLeft-- > 0) {
            // As in STK, rows beyond NumberOfEphemerisPoints are not read.
            row(words, samples, place);
        }
    }

    private void keyword(String keyword, String value, Place place) {
        String word = value.toLowerCase(Locale.ROOT);
        switch (keyword) {
            case "scenarioepoch" -> epoch = date(value, place);
            case "numberofephemerispoints" ->
                rowsLeft = Decimals.parse("NumberOfEphemerisPoints", value, place, 0, HUGE);
            case "centralbody" -> {
                if (!word.equals("earth")) {
                    throw unsupported("CentralBody", value, "Earth", place);
                }
            }
            case "timeformat" -> {
                if (!word.equals("epsec")) {
                    throw unsupported("TimeFormat", value, "EpSec", place);
                }
            }
            case "coordinatesystem" ->
                axes = switch (word) {
                    case "fixed" -> Axes.EARTH_FIXED;
                    case "icrf", "inertial" -> Axes.ICRF;
                    case "j2000" -> Axes.J2000;
                    case "temeofdate" -> Axes.TEME;
                    case "trueofdate" -> Axes.TRUE_OF_DATE;
                    case "meanofdate" -> Axes.MEAN_OF_DATE;
                    default ->
                        throw unsupported(
                                "CoordinateSystem",
                                value,
                                "ICRF, J2000, Fixed, TEMEOfDate, TrueOfDate or MeanOfDate",
                                place);
                };
            case "distanceunit" ->
                kmPerUnit = switch (word) {
                    case "meters", "m" -> 0.001;
                    case "kilometers", "km" -> 1;
                    default -> throw unsupported("DistanceUnit", value, "Meters or Kilometers", place);
                };
            default -> {
                if (keyword.startsWith("ephemeris") && keyword.contains("time")) {
                    startTable(keyword, place);
                }
            }
        }
    }

    private void startTable(String keyword, Place place) {
        geodetic = keyword.startsWith("ephemerislla");
        columns = switch (keyword) {
            case "ephemeristimepos", "ephemerisllatimepos" -> 3;
            case "ephemeristimeposvel", "ephemerisllatimeposvel" -> 6;
            case "ephemeristimeposvelacc" -> 9;
            default -> throw unsupported("the table", keyword, "EphemerisTimePosVel", place);
        };
        if (epoch == null) {
            throw place.error(
                    "no ScenarioEpoch comes before the table", "Add it, as in ScenarioEpoch 1 Jul 2026 00:00:00.000.");
        }
        samples = new SampledOrbit.Builder(epoch, geodetic ? Axes.EARTH_FIXED : axes);
    }

    private void row(String[] words, SampledOrbit.Builder builder, Place place) {
        if (words.length != 1 + columns) {
            throw place.error(
                    "the row " + Place.quote(String.join(" ", words)) + " has " + words.length + " values, not "
                            + (1 + columns),
                    "Export the ephemeris again.");
        }
        double[] state = new double[geodetic ? 3 : Math.min(6, columns)];
        for (int i = 0; i < state.length; i++) {
            state[i] = Decimals.parse("value " + (i + 2), words[i + 1], place, -HUGE, HUGE) * kmPerUnit;
        }
        if (geodetic) {
            Vector position = new Location(
                            Decimals.parse("the latitude", words[1], place, -90, 90),
                            Decimals.parse("the longitude", words[2], place, -360, 360),
                            state[2])
                    .earthFixed();
            state = new double[] {position.xKm(), position.yKm(), position.zKm()};
        }
        try {
            builder.add(Decimals.parse("the time", words[0], place, -HUGE, HUGE), state);
        } catch (OrbitDataException e) {
            throw place.error(e.problem(), e.remedy());
        }
    }

    private static Instant date(String text, Place place) {
        if (text.contains("-")) {
            return IsoDates.parse("ScenarioEpoch", text, place);
        }
        Instant date = Dates.parse(SPACES.matcher(text).replaceAll(" "), place);
        if (date == null) {
            throw place.error(
                    "ScenarioEpoch is " + Place.quote(text) + ", which is not a date",
                    "Write it in UTC, as in 1 Jul 2026 00:00:00.000.");
        }
        return date;
    }

    private static InputException unsupported(String keyword, String value, String choices, Place place) {
        return place.error(
                keyword + " is " + Place.quote(value) + ", which is not supported",
                "Export the ephemeris with " + choices + ".");
    }
}
