package org.crosslink.internal.input.orbits;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.crosslink.internal.geometry.Axes;
import org.crosslink.internal.geometry.Epoch;
import org.crosslink.internal.geometry.LengthUnit;
import org.crosslink.internal.geometry.OrbitDataException;
import org.crosslink.internal.geometry.ReferenceFrame;
import org.crosslink.internal.geometry.SampleCollector;
import org.crosslink.internal.geometry.TimeSystem;
import org.crosslink.internal.input.text.Lines;
import org.crosslink.internal.input.text.Place;
import org.jspecify.annotations.Nullable;

/** SP3, versions a to d. Of the header, only the frame, the time system and the order of the satellites are used. */
final class Sp3File {
    static final String FIRST_LINE = "#[a-d ][PV ]\\h?\\d{4}";

    private static final Pattern HEADER = Pattern.compile(FIRST_LINE, Pattern.CASE_INSENSITIVE);
    private static final Pattern EPOCH = Pattern.compile(
            "\\*\\s*+(\\d{4})\\s++(\\d\\d?)\\s++(\\d\\d?)\\s++(\\d\\d?)\\s++(\\d\\d?)\\s++(\\d{0,2})(\\.\\d*+)?");
    /** Comments, velocities and correlations. */
    private static final Pattern NOT_NEEDED = Pattern.compile("[/%#+V]|E[PV]");

    // Columns, from 0.
    private static final int SECONDS_POINT = 22;
    private static final int FRAME = 46;
    private static final int FRAME_END = 51;
    private static final int FRAME_WORD = 8;
    private static final int SYSTEM = 9;
    private static final int FIRST_ID = 9;
    private static final int ID_WIDTH = 3;
    private static final int X = 4;
    private static final int WIDTH = 14;
    private static final int POINT = 7;

    /** The mark of an absent clock, which some writers put for an absent position too. */
    private static final double ABSENT = 999_999.999999;

    private final EphemerisFile objects;
    private final Consumer<String> warnings;
    private final Map<String, Axes> axesById = new HashMap<>();
    private Axes axes = Axes.EARTH_FIXED;
    private @Nullable TimeSystem system;
    private @Nullable Epoch epoch;
    private boolean ended;

    private Sp3File(Path file, Consumer<String> warnings) {
        objects = new EphemerisFile(file);
        this.warnings = warnings;
    }

    static List<EphemerisObject> read(Path file, Consumer<String> warnings) {
        Sp3File reader = new Sp3File(file, warnings);
        Lines.walkWithComments(file, EphemerisFile.TEXT, warnings, reader::line);
        return reader.objects.objects();
    }

    private void line(String line, Place place) {
        if (HEADER.matcher(line).lookingAt()) {
            // Files may be joined end to end.
            axes = axes(line, place);
            system = null;
            epoch = null;
            ended = false;
        } else if (ended) {
            return;
        } else if (line.startsWith("*") && (epoch != null || EPOCH.matcher(line).lookingAt())) {
            epoch = epoch(line, place);
        } else if (epoch == null) {
            header(line, place);
        } else if (line.startsWith("P")) {
            position(line, epoch, place);
        } else if (line.equalsIgnoreCase("EOF")) {
            ended = true;
        } else if (!NOT_NEEDED.matcher(line).lookingAt()) {
            throw place.error(
                    "the line " + Place.quote(line) + " is no record of SP3",
                    "Check that the file is whole, or fetch it again.");
        }
    }

    private void header(String line, Place place) {
        if (line.startsWith("%c") && system == null) {
            system = system(line, place);
        } else if (line.startsWith("+ ")) {
            for (int column = FIRST_ID; column + ID_WIDTH <= line.length(); column += ID_WIDTH) {
                objects.object(columns(line, column, column + ID_WIDTH), "");
            }
        }
    }

    private Axes axes(String line, Place place) {
        String[] words = EphemerisFile.SPACES.split(line.substring(3).strip(), -1);
        String word = words.length > FRAME_WORD ? words[FRAME_WORD] : "";
        // Fields may be blank in a line that keeps its columns. One that does not is read by its words.
        boolean aligned = line.startsWith(".", SECONDS_POINT) && line.length() > FRAME;
        String label = aligned && FrameNames.axes(word) == null ? columns(line, FRAME, FRAME_END) : word;
        if (label.isEmpty() || label.equalsIgnoreCase("UNDEF")) {
            warnings.accept(place + ": the header names no frame, so the positions are taken as Earth-fixed.");
            return Axes.EARTH_FIXED;
        }
        Axes named = FrameNames.axes(label);
        if (named == null || FrameNames.isOfEpoch(label)) {
            throw place.error(
                    "the frame is " + Place.quote(label) + ", which does not say how the axes lie",
                    "In columns 47 to 51, name the one that the positions are in: ITRF if they are Earth-fixed, or"
                            + " GCRF, J2000, TEME, TOD or MOD.");
        }
        return named;
    }

    private static TimeSystem system(String line, Place place) {
        String[] words = EphemerisFile.SPACES.split(line, -1);
        String name = words.length > 3 && words[2].equals("cc") ? words[3] : columns(line, SYSTEM, SYSTEM + 3);
        return switch (name.toUpperCase(Locale.ROOT)) {
            case "", "CCC", "CCCC", "GPS", "GAL", "QZS", "IRN" -> TimeSystem.GPS;
            // RINEX, whose codes these are, means UTC by GLO, and not Moscow's time that GLONASS broadcasts.
            case "UTC", "GLO", "GMT" -> TimeSystem.UTC;
            case "BDT", "BDS" -> TimeSystem.BDT;
            case "TAI" -> TimeSystem.TAI;
            case "TT", "TDT" -> TimeSystem.TT;
            default -> throw EphemerisFile.unsupported("the time system", name, "GPS, UTC or TAI", place);
        };
    }

    private Epoch epoch(String line, Place place) {
        Matcher date = EPOCH.matcher(line);
        if (!date.matches()) {
            throw place.error(
                    "the epoch " + Place.quote(line) + " is not a date",
                    "Check that the file is whole, or fetch it again.");
        }
        String text = date.group(1) + "-" + two(date.group(2)) + "-" + two(date.group(3)) + "T" + two(date.group(4))
                + ":" + two(date.group(5)) + ":00";
        try {
            // Rounding gives some files a second 60.
            return Epoch.parse(text, system == null ? TimeSystem.GPS : system)
                    .plusSeconds(Double.parseDouble("0" + line.substring(date.start(6))));
        } catch (OrbitDataException e) {
            throw place.error("the epoch is " + Place.quote(line) + ": " + e.problem(), "Fetch the file again.");
        }
    }

    private void position(String line, Epoch now, Place place) {
        String id = columns(line, 1, X);
        EphemerisDraft object = objects.object(id, "");
        if (axesById.put(id, axes) != axes) {
            object.endSegment(place);
            object.read(
                    place,
                    samples -> samples.start(new SampleCollector.Segment(
                            ReferenceFrame.of(axes),
                            LengthUnit.KILOMETRES,
                            LengthUnit.KILOMETRES,
                            "Export it again in kilometres, as SP3 must be, and in the frame that it names.")));
        }
        object.read(place, samples -> {
            double[] km = EphemerisFile.numbers(coordinates(line, place), 0, 3, place);
            if (Arrays.stream(km).noneMatch(value -> Math.abs(value) == ABSENT)) {
                samples.add(now, km);
            }
        });
    }

    /** By their columns, in which large values touch, or else as words. */
    private static String[] coordinates(String line, Place place) {
        String[] fields = new String[3];
        boolean aligned = true;
        for (int i = 0; i < fields.length; i++) {
            fields[i] = columns(line, X + i * WIDTH, X + (i + 1) * WIDTH);
            aligned &= line.startsWith(".", X + i * WIDTH + POINT);
        }
        String[] words = aligned ? fields : EphemerisFile.SPACES.split(columns(line, X, line.length()), -1);
        if (aligned ? line.length() < X + 3 * WIDTH : words.length < 3 || !words[2].contains(".")) {
            throw place.error(
                    "the record " + Place.quote(line) + " is cut short",
                    "Check that the file is whole, or fetch it again.");
        }
        return words;
    }

    private static String columns(String line, int from, int to) {
        return line.substring(Math.min(from, line.length()), Math.min(to, line.length()))
                .strip();
    }

    private static String two(String digits) {
        return digits.length() == 1 ? "0" + digits : digits;
    }
}
