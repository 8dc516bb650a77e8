package org.crosslink.internal.input.orbits;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.crosslink.internal.geometry.Axes;
import org.crosslink.internal.geometry.Epoch;
import org.crosslink.internal.geometry.LengthUnit;
import org.crosslink.internal.geometry.ReferenceFrame;
import org.crosslink.internal.geometry.SampleCollector;
import org.crosslink.internal.geometry.TimeSystem;
import org.crosslink.internal.input.text.Lines;
import org.crosslink.internal.input.text.Place;

/**
 * The ephemerides that SpaceX publishes for Starlink, in the "modified ITC" format. Each state is in EME2000, which the
 * file's name calls MEME, and is followed by lines of covariance. The header's UVW is the frame of the covariance alone.
 */
final class SpaceXFile {
    static final String SIGN = "^\\h*+ephemeris_start\\h*+:|^\\h*+UVW\\s++\\d{13}\\.";

    /** The frame, the catalogue number and the name, then the day and time of the upload and more. */
    private static final Pattern FILE_NAME =
            Pattern.compile("(?i)([a-z]\\w{2,6}?)_(\\d{1,9})_(.+?)(_\\d++_(oper|special).*|_\\d{7}.*)?");

    private static final Pattern TIME = Pattern.compile("(\\d{4})(\\d{3})(\\d\\d)(\\d\\d)(\\d\\d(?:\\.\\d++)?)");
    private static final Pattern COVARIANCE = Pattern.compile("(?i)[-+]?(\\d{1,9}(?!\\d)|\\.\\d|nan|inf).*");
    private static final Pattern OTHER_CLOCK = Pattern.compile(
            "(?i)ephemeris_start\\h*+:\\h*+[-\\d]++[ T][:.\\d]++\\h*+(?!UTC|GMT|Z|ephemeris|step)(\\S+)");
    private static final int VALUES = 7;

    private final EphemerisDraft object;
    private boolean inRows;

    private SpaceXFile(EphemerisDraft object) {
        this.object = object;
    }

    static List<EphemerisObject> read(Path file, Consumer<String> warnings) {
        EphemerisFile objects = new EphemerisFile(file);
        Matcher name = FILE_NAME.matcher(objects.baseName());
        boolean named = name.matches();
        EphemerisDraft object =
                named ? objects.object(name.group(3), name.group(2)) : objects.object(objects.baseName(), "");
        object.read(Place.of(file), samples -> {
            Axes axes = named ? FrameNames.axes(name.group(1)) : null;
            if (axes != null && axes != Axes.J2000) {
                throw EphemerisFile.unsupported("the frame in the file's name", name.group(1), "MEME", Place.of(file));
            }
            samples.start(new SampleCollector.Segment(
                    ReferenceFrame.of(Axes.J2000),
                    LengthUnit.KILOMETRES,
                    LengthUnit.KILOMETRES,
                    "Fetch it again: this format is in kilometres and km/s, in EME2000."));
        });
        SpaceXFile reader = new SpaceXFile(object);
        Lines.walk(file, EphemerisFile.TEXT, warnings, reader::line);
        return objects.objects();
    }

    private void line(String line, Place place) {
        if (inRows && COVARIANCE.matcher(line).matches()) {
            return;
        }
        object.read(place, samples -> {
            String[] words = EphemerisFile.SPACES.split(line, -1);
            Matcher time = TIME.matcher(words[0]);
            Matcher clock = OTHER_CLOCK.matcher(line);
            if (time.matches()) {
                inRows = true;
                if (words.length != VALUES) {
                    throw EphemerisFile.wrongWidth(words, VALUES, place);
                }
                samples.add(
                        Epoch.parse(time.replaceFirst("$1-$2T$3:$4:$5"), TimeSystem.UTC),
                        EphemerisFile.numbers(words, 1, VALUES - 1, place));
            } else if (clock.find()) {
                throw EphemerisFile.unsupported("the time system", clock.group(1), "UTC", place);
            } else if (inRows) {
                throw place.error(
                        "the line " + Place.quote(line) + " is neither a state nor its covariance",
                        "Fetch the file again, and keep each ephemeris in a file of its own.");
            }
        });
    }
}
