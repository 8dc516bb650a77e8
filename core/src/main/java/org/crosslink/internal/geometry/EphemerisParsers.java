package org.crosslink.internal.geometry;

import java.io.Reader;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import org.hipparchus.exception.LocalizedException;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import org.orekit.bodies.CelestialBodies;
import org.orekit.data.CompositeDataContext;
import org.orekit.data.DataContext;
import org.orekit.data.DataSource;
import org.orekit.files.ccsds.ndm.ParserBuilder;
import org.orekit.files.ccsds.ndm.odm.oem.Oem;
import org.orekit.files.ccsds.ndm.odm.oem.OemMetadata;
import org.orekit.files.ccsds.ndm.odm.oem.OemSegment;
import org.orekit.files.sp3.SP3;
import org.orekit.files.sp3.SP3Ephemeris;
import org.orekit.files.sp3.SP3Parser;
import org.orekit.files.sp3.SP3Segment;
import org.orekit.frames.Frame;
import org.orekit.utils.Constants;
import org.orekit.utils.TimeStampedPVCoordinates;

/** Orekit's parsers of OEM and SP3, set up to need no data files. Bad text gives an {@link OrbitDataException}. */
public final class EphemerisParsers {
    /**
     * One object of a file.
     *
     * @param id an OEM's OBJECT_ID, else empty
     * @param orbit null if no two of its samples can be joined
     */
    public record Parsed(String name, String id, @Nullable SampledOrbit orbit) {}

    private static final int LONGEST_MESSAGE = 300;

    private EphemerisParsers() {}

    /**
     * Reads KVN or XML.
     *
     * @param names each segment's OBJECT_NAME as it is written, since Orekit respells it: SAT_1 becomes SAT 1
     */
    public static List<Parsed> oem(String fileName, Reader text, List<String> names) {
        Oem oem = parse(
                "OEM",
                () -> new ParserBuilder(withoutData())
                        .withMu(Constants.WGS84_EARTH_MU)
                        .buildOemParser()
                        .parseMessage(new DataSource(fileName, () -> text)));
        Map<List<String>, SampledOrbit.Builder> builderByObject = new LinkedHashMap<>();
        if (names.size() != oem.getSegments().size() || names.contains("")) {
            throw new OrbitDataException(
                    "not every segment has one OBJECT_NAME and some states",
                    "Check that it is whole, or export it again.");
        }
        Iterator<String> name = names.iterator();
        for (OemSegment segment : oem.getSegments()) {
            OemMetadata about = segment.getMetadata();
            Axes axes = axes(about);
            SampledOrbit.Builder builder = builderByObject.computeIfAbsent(
                    List.of(name.next(), about.getObjectID()),
                    object -> new SampledOrbit.Builder(about.getStartTime(), axes));
            builder.segment(axes, segment.getStart(), segment.getStop());
            for (TimeStampedPVCoordinates sample : segment.getData().getEphemeridesDataLines()) {
                builder.add(sample.getDate(), stateKm(sample));
            }
        }
        List<Parsed> objects = new ArrayList<>();
        builderByObject.forEach(
                (object, builder) -> objects.add(new Parsed(object.get(0), object.get(1), builder.build())));
        return objects;
    }

    /** Leaves out the satellites that the header lists but that have no position. */
    public static List<Parsed> sp3(String fileName, Reader text) {
        SP3 sp3 = parse(
                "SP3",
                () -> new SP3Parser(
                                Constants.WGS84_EARTH_MU,
                                SP3Parser.DEFAULT_INTERPOLATION_SAMPLES,
                                frameName -> Frame.getRoot(),
                                Utc.SCALES)
                        .parse(new DataSource(fileName, () -> text)));
        Axes axes = switch (sp3.getHeader().getCoordinateSystem().strip().toUpperCase(Locale.ROOT)) {
            case "GCRF", "ICRF" -> Axes.ICRF;
            case "J2000", "EME00", "EME2K" -> Axes.J2000;
            default -> Axes.EARTH_FIXED;
        };
        List<Parsed> objects = new ArrayList<>();
        for (SP3Ephemeris satellite : sp3.getSatellites().values()) {
            if (satellite.getSegments().isEmpty()) {
                continue;
            }
            // Orekit starts a segment after each missing position. The builder judges whether the gap can be crossed.
            SampledOrbit.Builder builder = new SampledOrbit.Builder(satellite.getStart(), axes);
            for (SP3Segment segment : satellite.getSegments()) {
                segment.getCoordinates().forEach(sample -> builder.add(sample.getDate(), km(sample.getPosition())));
            }
            objects.add(new Parsed(satellite.getId().strip(), "", builder.build()));
        }
        return objects;
    }

    private static Axes axes(OemMetadata about) {
        String centre = about.getCenter().getName();
        if (!centre.equalsIgnoreCase("earth")) {
            throw new OrbitDataException(
                    "CENTER_NAME is '" + brief(centre) + "'", "Export the ephemeris with the Earth as its centre.");
        }
        String frame = about.getReferenceFrame().getName().toUpperCase(Locale.ROOT);
        if (frame.startsWith("ITRF")) {
            return Axes.EARTH_FIXED;
        }
        return switch (frame) {
            case "ICRF", "GCRF" -> Axes.ICRF;
            case "EME2000", "J2000" -> Axes.J2000;
            case "TEME" -> Axes.TEME;
            case "TOD" -> Axes.TRUE_OF_DATE;
            case "MOD" -> Axes.MEAN_OF_DATE;
            case "TDR", "GRC", "GTOD", "EFG", "ECEF" -> Axes.EARTH_FIXED;
            default ->
                throw new OrbitDataException(
                        "REF_FRAME is '" + brief(frame) + "', which is not supported",
                        "Export the ephemeris in ICRF, GCRF, EME2000, TEME, TOD, MOD or an ITRF.");
        };
    }

    /** An OEM must have velocities, so writers that know none put zeros. */
    private static double[] stateKm(TimeStampedPVCoordinates sample) {
        double[] km = km(sample.getPosition());
        double[] kmPerS = km(sample.getVelocity());
        return sample.getVelocity().getNorm() == 0
                ? km
                : new double[] {km[0], km[1], km[2], kmPerS[0], kmPerS[1], kmPerS[2]};
    }

    private static double[] km(Vector3D metres) {
        return metres.scalarMultiply(0.001).toArray();
    }

    /** On damaged text the parsers throw all kinds of exception. Only their own say anything to a user. */
    private static <T> T parse(String format, Supplier<T> parser) {
        try {
            return parser.get();
        } catch (RuntimeException e) {
            String detail = e instanceof LocalizedException own ? ": " + brief(own.getMessage(Locale.ENGLISH)) : "";
            throw new OrbitDataException(
                    "this is not a valid " + format + " file" + detail, "Check that it is whole, or export it again.");
        }
    }

    private static String brief(String text) {
        String line = text.replaceAll("[\\s\\p{Cc}]+", " ").strip();
        return line.length() > LONGEST_MESSAGE ? line.substring(0, LONGEST_MESSAGE) + "..." : line;
    }

    /** The OEM parser looks up the centre, and does without it if the answer is null. Real bodies need data files. */
    private static DataContext withoutData() {
        CelestialBodies none = (CelestialBodies) Proxy.newProxyInstance(
                CelestialBodies.class.getClassLoader(),
                new Class<?>[] {CelestialBodies.class},
                (proxy, method, arguments) -> null);
        return new CompositeDataContext(Utc.SCALES, Axes.frames(), none, null, null);
    }
}
