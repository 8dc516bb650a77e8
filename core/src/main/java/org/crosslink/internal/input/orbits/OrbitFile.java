package org.crosslink.internal.input.orbits;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.crosslink.internal.geometry.NamedOrbit;
import org.crosslink.internal.input.text.Place;
import org.crosslink.internal.input.text.Sniff;

/** Reads any of the files that docs/reference/orbits.md describes. The content tells the format; the name plays no part. */
public final class OrbitFile {
    private static final String CCSDS = "^\\h*+CCSDS_O[EC]M_VERS";
    private static final String CCSDS_XML = "<(\\w++:)?o[ec]m[\\s>]";
    private static final String STK = "^\\h*+(BEGIN\\h++Ephemeris\\b|Ephemeris\\w*TimePos)";
    private static final String SP3 = "\\A" + Sp3File.FIRST_LINE;

    private OrbitFile() {}

    /** Whether a text file shows itself to be of one of the formats. */
    public static boolean recognises(Sniff start) {
        return Stream.of(
                        CCSDS,
                        CCSDS_XML,
                        STK,
                        SP3,
                        SpaceXFile.SIGN,
                        "\\bMEAN_MOTION\\b",
                        "^1 [ \\w]{5}[A-Z ] .{50,}\\n2 ")
                .anyMatch(start::has);
    }

    /**
     * The objects of a file, in its order; at least one. An object may have several element sets, and some may be
     * {@link FaultySet}s.
     */
    public static List<NamedOrbit> read(Path file, Consumer<String> warnings) {
        UnreadFormats.refusal(file).ifPresent(refusal -> {
            throw refusal;
        });
        List<NamedOrbit> objects = List.copyOf(parse(file, new Sniff(file), warnings));
        if (objects.isEmpty()) {
            throw Place.of(file)
                    .error(
                            "it holds no element set or ephemeris",
                            "Give a file in one of these formats: TLE, OMM, OEM, OCM, SP3, or an ephemeris of STK or SpaceX.");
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
            return start.has(CCSDS_XML) ? CcsdsFile.xml(file, warnings) : OmmFile.xml(file, warnings);
        }
        if (start.has(CCSDS)) {
            return CcsdsFile.kvn(file, warnings);
        }
        if (start.has("^\\h*+(CCSDS_OMM_VERS|MEAN_MOTION)\\h*+=")) {
            return OmmFile.kvn(file, warnings);
        }
        if (start.has(STK) || start.has("^\\h*+stk\\.v\\.")) {
            return StkEphemerisFile.read(file, warnings);
        }
        if (start.has(SP3)) {
            return Sp3File.read(file, warnings);
        }
        if (start.has(SpaceXFile.SIGN)) {
            return SpaceXFile.read(file, warnings);
        }
        if (start.isWorkbook() || start.has("(^|[,;|\\t])[\" ]{0,9}(MEAN[ _]?MOTION|NORAD_CAT_ID)[\" ]{0,9}[,;|\\t]")) {
            return OmmFile.table(file, warnings);
        }
        return TleFile.read(file, warnings);
    }
}
