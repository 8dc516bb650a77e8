package org.crosslink.internal.input.places;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.crosslink.internal.input.text.Decimals;
import org.crosslink.internal.input.text.LimitedReader;
import org.crosslink.internal.input.text.Lines;
import org.crosslink.internal.input.text.Place;
import org.crosslink.internal.input.text.Sniff;
import org.crosslink.internal.model.ViewLimits.Point;

/** STK's azimuth-elevation mask, a .aem file: a station's horizon as pairs of degrees, in the order of their azimuths. */
public final class MaskFile {
    private static final int MAX_POINTS = 100_000;
    private static final LimitedReader.Limits LIMITS = new LimitedReader.Limits(16_000_000, 4 * MAX_POINTS, 10_000);
    private static final Pattern SPACES = Pattern.compile("\\s+");
    private static final List<String> STATION_AXES = List.of("default", "parentbody", "parentbodyaxes");
    private static final String PAIRS_ONLY = "Give one azimuth and one elevation a line, as STK's Azimuth"
            + " Elevation Mask lists them. A mask that varies with distance is not read.";

    private final List<Point> points = new ArrayList<>();

    /** Negative unless the file gives it. */
    private int statedPoints = -1;

    private boolean inData;
    private boolean ended;

    private MaskFile() {}

    /** At least one point. */
    public static List<Point> read(Path file, Consumer<String> warnings) {
        checkKind(file);
        MaskFile reader = new MaskFile();
        Lines.walk(file, LIMITS, warnings, reader::line);
        int found = reader.points.size();
        if (found == 0 || !reader.ended) {
            throw Place.of(file)
                    .error(
                            found == 0 ? "it has no azimuth and elevation" : "it ends before END AzElMask",
                            "Save the whole mask again.");
        }
        if (reader.statedPoints >= 0 && reader.statedPoints != found) {
            throw Place.of(file)
                    .error(
                            "NumberOfPoints is " + reader.statedPoints + ", but the mask has " + found,
                            "Correct the number, or look for lines that were lost.");
        }
        return List.copyOf(reader.points);
    }

    private static void checkKind(Path file) {
        Sniff start = new Sniff(file);
        if (!start.has("^\\h*+BEGIN\\h++AzElMask")) {
            throw Place.of(file)
                    .error(
                            start.has("CCSDS_AEM_VERS|<aem\\b")
                                    ? "this is a CCSDS attitude ephemeris message, not an STK azimuth-elevation mask,"
                                            + " though both end in .aem"
                                    : "this is not an STK azimuth-elevation mask, since it has no line BEGIN AzElMask",
                            "Name a station's mask from STK, or list the points, as in horizon: [[0, 10], [90, 25]].");
        }
    }

    private void line(String line, Place place) {
        String[] words = SPACES.split(line.split("#", 2)[0].strip(), -1);
        String keyword = words[0].toLowerCase(Locale.ROOT);
        String value = line.substring(words[0].length()).split("#", 2)[0].strip();
        if (keyword.equals("end")) {
            ended = true;
        } else if (ended) {
            throw place.error(Place.quote(line) + " comes after the mask's end", "Keep one mask in a file.");
        } else if (keyword.equals("begin")) {
            inData = value.equalsIgnoreCase("AzElMaskData");
        } else if (inData || !Character.isLetter(line.charAt(0))) {
            point(words, line, place);
        } else if (keyword.equals("numberofpoints")) {
            statedPoints = (int) Decimals.parse("NumberOfPoints", value, place, 1, MAX_POINTS);
        } else if (keyword.equals("coordinateaxes") && !STATION_AXES.contains(value.toLowerCase(Locale.ROOT))) {
            throw place.error(
                    "CoordinateAxes is " + Place.quote(value) + ", so this is the mask of a sensor",
                    "Give the mask of a facility, whose azimuth runs from north toward east.");
        }
    }

    private void point(String[] words, String line, Place place) {
        if (words.length != 2) {
            throw place.error("the row " + Place.quote(line) + " is not two numbers with space between", PAIRS_ONLY);
        }
        double firstDeg = points.isEmpty() ? 0 : points.get(0).azimuthDeg();
        double azimuthDeg = Decimals.parse("the azimuth", words[0], place, -360, Math.min(0, firstDeg) + 360);
        if (!points.isEmpty() && azimuthDeg < points.get(points.size() - 1).azimuthDeg()) {
            throw place.error(
                    "the azimuth " + Place.quote(words[0]) + " is less than the one before it",
                    "Put the rows in the order of their azimuths. " + PAIRS_ONLY);
        }
        points.add(new Point(azimuthDeg, Decimals.parse("the elevation", words[1], place, -90, 90)));
    }
}
