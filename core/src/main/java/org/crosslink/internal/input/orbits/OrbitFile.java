package org.crosslink.internal.input.orbits;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.crosslink.internal.geometry.NamedOrbit;
import org.crosslink.internal.input.text.Place;
import org.crosslink.internal.input.text.Sniff;

/** Reads any of the files that docs/orbits.md describes. The content tells the format; the name plays no part. */
public final class OrbitFile {
    private static final String OEM = "^\\h*+CCSDS_OEM_VERS";
    private static final String STK = "^\\h*+(stk\\.v\\.|BEGIN\\h++Ephemeris)";
    private static final String SP3 = "\\A#[a-d][PV ]\\d{4}";

    private OrbitFile() {}

    /** Whether a text file shows itself to be of one of the formats. */
    public static boolean recognises(Sniff start) {
        return Stream.of(OEM, STK, SP3, "<oem\\b", "\\bMEAN_MOTION\\b", "^1 [ \\w]{5}[A-Z ] .{50,}\\n2 ")
                .anyMatch(start::has);
    }

    /**
     * The objects of a file, in its order; at least one. An object may have several element sets, and some may be
     * {@link FaultySet}s.
     */
    public static List<NamedOrbit> read(Path file, Consumer<String> warnings) {
        List<NamedOrbit> objects = List.copyOf(parse(file, new Sniff(file), warnings));
        if (objects.isEmpty()) {
            throw Place.of(file)
                    .error(
                            "it holds no element set or ephemeris",
                            "Give a file in one of these formats: TLE, OMM, OEM, SP3 or STK ephemeris.");
        }
        return objects;
    }

    /** The last sentence of an error that is one object's. */
    public static String howToExclude(String name) {
        return "To plan without it, give its group select: {exclude: [" + Place.yaml(name) + "]}.";
    }

    private static List<? extends NamedOrbit> parse(Path file, Sniff start, Consumer<String> warnings) {
        if (start.isJson()) {
            return OmmFile.json(file, warnings);
        }
        if (start.has("\\A<[?!a-z]")) {
            return start.has("<oem\\b") ? EphemerisFile.oemXml(file, warnings) : OmmFile.xml(file, warnings);
        }
        if (start.has(OEM)) {
            return EphemerisFile.oem(file, warnings);
        }
        if (start.has("^\\h*+(CCSDS_OMM_VERS|MEAN_MOTION)\\h*+=")) {
            return OmmFile.kvn(file, warnings);
        }
        if (start.has(STK)) {
            return StkEphemerisFile.read(file, warnings);
        }
        if (start.has(SP3)) {
            return EphemerisFile.sp3(file, warnings);
        }
        if (start.isWorkbook() || start.has("(^|[,;|\\t])[\" ]{0,9}(MEAN[ _]?MOTION|NORAD_CAT_ID)[\" ]{0,9}[,;|\\t]")) {
            return OmmFile.table(file, warnings);
        }
        return TleFile.read(file, warnings);
    }
}
