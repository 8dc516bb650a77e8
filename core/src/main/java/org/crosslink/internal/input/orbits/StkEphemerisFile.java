package org.crosslink.internal.input.orbits;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.crosslink.internal.geometry.Axes;
import org.crosslink.internal.geometry.Epoch;
import org.crosslink.internal.geometry.LengthUnit;
import org.crosslink.internal.geometry.Location;
import org.crosslink.internal.geometry.ReferenceFrame;
import org.crosslink.internal.geometry.SampleCollector;
import org.crosslink.internal.geometry.Vector;
import org.crosslink.internal.input.text.Decimals;
import org.crosslink.internal.input.text.Lines;
import org.crosslink.internal.input.text.Place;
import org.jspecify.annotations.Nullable;

/** STK's .e files, as STK, GMAT, FreeFlyer and scripts write them. */
final class StkEphemerisFile {
    private static final Pattern TABLE = Pattern.compile("ephemeris(|eci|ecf|lla|llr)timepos(|vel|velacc)");
    private static final Pattern KEYWORD = Pattern.compile("(\\w*+)[\\s=]*+[\"']?(.*?)[\"']?");

    private final StkTimes times = new StkTimes();
    private String system = "";
    private @Nullable Epoch systemEpoch;
    private LengthUnit unit = LengthUnit.METRES;
    /** What stands between Ephemeris and Time in the table's name. */
    private String coordinates = "";
    /** The numbers that follow the time in each row, or 0 before the table. */
    private int columns;

    private long rowsLeft = Long.MAX_VALUE;
    private boolean tableEnded;

    private StkEphemerisFile() {}

    /** The one satellite, which has the file's name. */
    static List<EphemerisObject> read(Path file, Consumer<String> warnings) {
        StkEphemerisFile reader = new StkEphemerisFile();
        EphemerisFile objects = new EphemerisFile(file);
        EphemerisDraft object = objects.object(objects.baseName(), "");
        Lines.walk(
                file,
                EphemerisFile.TEXT,
                warnings,
                (line, place) -> object.read(place, samples -> reader.line(line, samples, place)));
        object.read(Place.of(file), samples -> {
            if (samples.isEmpty() || (!reader.tableEnded && reader.rowsLeft > 0)) {
                throw Place.of(file)
                        .error(
                                samples.isEmpty() ? "it has no table of positions" : "it ends before END Ephemeris",
                                "Export the whole ephemeris again, as EphemerisTimePosVel.");
            }
        });
        return objects.objects();
    }

    private void line(String line, SampleCollector samples, Place place) {
        if (columns == 0) {
            Matcher pair = KEYWORD.matcher(line.replaceFirst("\\s#.*", "").strip());
            if (pair.matches()) {
                keyword(pair.group(1), pair.group(2).strip(), samples, place);
            }
            return;
        }
        String[] words = EphemerisFile.SPACES.split(line, -1);
        String first = words[0].toLowerCase(Locale.ROOT);
        if (first.equals("end") || first.startsWith("covariance") || first.startsWith("stateerror")) {
            tableEnded = true;
        } else if (!tableEnded && rowsLeft-- > 0) {
            // As in STK, rows beyond NumberOfEphemerisPoints are not read.
            row(words, samples, place);
        }
    }

    private void keyword(String keyword, String value, SampleCollector samples, Place place) {
        String key = keyword.toLowerCase(Locale.ROOT);
        switch (key) {
            case "scenarioepoch" -> times.countFrom(StkTimes.utc("ScenarioEpoch", value, place));
            case "timeformat" -> times.format(value, place);
            // TimeScale is that of the seconds from the epoch, in which TDB drifts from TAI by 30 microseconds a day.
            case "timescale" -> require(keyword, value, "TAI|TDB|UTC", "TAI", place);
            case "timesystem" -> require(keyword, value, "UTCG?", "UTC", place);
            case "centralbody" -> require("CentralBody", value, "Earth", "the Earth as its centre", place);
            case "numberofephemerispoints" ->
                rowsLeft = value.matches("0*+[1-9]\\d{0,17}") ? Long.parseLong(value) : Long.MAX_VALUE;
            case "coordinatesystem", "coordinateaxes" -> {
                system = value.equalsIgnoreCase("Inertial") ? "ICRF" : value;
                if (FrameNames.axes(system) == null) {
                    throw EphemerisFile.unsupported(
                            "CoordinateSystem",
                            value,
                            "ICRF, J2000, Fixed, TEMEOfDate, TrueOfDate or MeanOfDate",
                            place);
                }
            }
            case "coordinatesystemepoch" -> systemEpoch = StkTimes.utcOrNull(value, place);
            case "distanceunit" -> unit = EphemerisFile.unit("DistanceUnit", value, false, place);
            default -> {
                if (key.startsWith("ephemeris") && key.contains("time")) {
                    startTable(keyword, samples, place);
                }
            }
        }
    }

    private static void require(String keyword, String value, String pattern, String choice, Place place) {
        if (!value.matches("(?i)" + pattern)) {
            throw EphemerisFile.unsupported(keyword, value, choice, place);
        }
    }

    private void startTable(String name, SampleCollector samples, Place place) {
        Matcher table = TABLE.matcher(name.toLowerCase(Locale.ROOT));
        if (!table.matches()) {
            throw EphemerisFile.unsupported("the table", name, "EphemerisTimePosVel", place);
        }
        coordinates = table.group(1);
        columns = 3 + table.group(2).length();
        times.requireEpoch(place);
        samples.start(new SampleCollector.Segment(
                frame(name, place),
                coordinates.startsWith("ll") ? null : unit,
                unit,
                "Check the numbers, and that DistanceUnit and CoordinateSystem are truly theirs. Lengths are read as "
                        + unit.label()
                        + (unit == LengthUnit.METRES
                                ? "; for kilometres, write DistanceUnit Kilometers."
                                : "; for metres, write DistanceUnit Meters.")));
    }

    private ReferenceFrame frame(String table, Place place) {
        boolean inertial = coordinates.equals("eci");
        Axes axes = coordinates.startsWith("ll") ? Axes.EARTH_FIXED : FrameNames.axes(system);
        if (axes == null) {
            return ReferenceFrame.of(inertial ? Axes.J2000 : Axes.EARTH_FIXED);
        }
        if (!coordinates.isEmpty() && inertial == (axes == Axes.EARTH_FIXED)) {
            throw place.error(
                    "the table is " + table + ", but CoordinateSystem is " + Place.quote(system),
                    "Remove the one that is wrong, or export the ephemeris again.");
        }
        if (!axes.followsTheEquator() || !FrameNames.isOfEpoch(system)) {
            return ReferenceFrame.of(axes);
        }
        if (systemEpoch == null) {
            throw place.error(
                    "CoordinateSystem is " + Place.quote(system) + ", but no CoordinateSystemEpoch gives its date",
                    "Add it before the table, as in CoordinateSystemEpoch 1 Jul 2026 00:00:00.000.");
        }
        return new ReferenceFrame(axes, systemEpoch);
    }

    private void row(String[] words, SampleCollector samples, Place place) {
        int first = times.words();
        if (words.length != first + columns) {
            throw EphemerisFile.wrongWidth(words, first + columns, place);
        }
        double[] state;
        if (coordinates.startsWith("ll")) {
            state = earthFixed(
                    Decimals.parse("the latitude", words[first], place, -90, 90),
                    Decimals.parse("the longitude", words[first + 1], place, -360, 360),
                    EphemerisFile.number("the height or radius", words[first + 2], place) * unit.km());
        } else {
            state = EphemerisFile.numbers(words, first, Math.min(6, columns), place);
            Arrays.setAll(state, i -> state[i] * unit.km());
        }
        samples.add(times.read(String.join(" ", Arrays.copyOf(words, first)), place), state);
    }

    /** LLA is geodetic, with a height. LLR is geocentric, with a radius. */
    private double[] earthFixed(double latitudeDeg, double longitudeDeg, double km) {
        if (coordinates.equals("lla")) {
            Vector position = new Location(latitudeDeg, longitudeDeg, km).earthFixed();
            return new double[] {position.xKm(), position.yKm(), position.zKm()};
        }
        double fromAxisKm = km * StrictMath.cos(Math.toRadians(latitudeDeg));
        return new double[] {
            fromAxisKm * StrictMath.cos(Math.toRadians(longitudeDeg)),
            fromAxisKm * StrictMath.sin(Math.toRadians(longitudeDeg)),
            km * StrictMath.sin(Math.toRadians(latitudeDeg))
        };
    }
}
