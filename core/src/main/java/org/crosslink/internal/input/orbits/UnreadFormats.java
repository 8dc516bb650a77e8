package org.crosslink.internal.input.orbits;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.crosslink.internal.input.text.InputException;
import org.crosslink.internal.input.text.Place;
import org.crosslink.internal.input.text.Sniff;

/** The formats that are easily taken for an orbit file, but are not read. */
public final class UnreadFormats {
    private record Format(String sign, String label, String remedy) {}

    private static final int MAGIC_BYTES = 16;
    private static final String EXPORT = "Export the orbit as a CCSDS OEM or an STK ephemeris, centred on the Earth.";
    private static final String GNSS = "Use the SP3 file of the same days, or the satellites' TLEs.";
    private static final String NO_ORBIT = "It holds no orbit: give an ephemeris or element sets.";
    private static final String UNPACK = "Unpack it first.";

    private static final List<Format> BINARY = List.of(
            new Format("DAF/|NAIF/DAF|DAS/", "a SPICE kernel", EXPORT),
            new Format("BZh[1-9]1AY&SY", "a bzip2 archive", UNPACK),
            new Format("\\xFD7zXZ", "an xz archive", UNPACK),
            new Format("7z\\xBC\\xAF", "a 7-Zip archive", UNPACK));

    private static final List<Format> TEXT = List.of(
            new Format("\\A[\\d.]++\\h++([NGHEL]\\b|\\w{0,9} ?NAV).*RINEX VERSION", "a RINEX navigation file", GNSS),
            new Format("\\A.*RINEX VERS", "a RINEX file of observations or clocks", NO_ORBIT),
            new Format("\\A(KPL/[A-Z]++$|DAFETF )|^\\h*+\\\\begindata", "a SPICE kernel", EXPORT),
            new Format(
                    "\\A\\*++\\h*+Week\\h++\\d++\\h++almanac|^Time of Applicability\\(s\\):", "a YUMA almanac", GNSS),
            new Format(
                    "\\A\\d{1,2}\\h++\\S.*\\n\\h*+\\d{1,4}\\h++\\d{1,6}\\s++\\d{1,2}\\h*+\\n\\h*+\\d{1,3}\\h*+\\n\\h*+\\d{1,2}\\h*+\\n\\h*+-?\\d?\\.\\d++E",
                    "a SEM almanac",
                    GNSS),
            new Format(
                    "\\AH1\\h++CPF\\b",
                    "a laser-ranging prediction (CPF)",
                    "Use an SP3 file or a TLE of the satellite."),
            new Format("\\A%=ORBEX", "an ORBEX file", GNSS),
            new Format("\\A%=SNX", "a SINEX file", NO_ORBIT),
            new Format(
                    ccsds("OPM"),
                    "a CCSDS orbit parameter message (OPM)",
                    "It holds one state. Propagate it with a tool such as GMAT, and export an OEM."),
            new Format(ccsds("AEM"), "a CCSDS attitude ephemeris message (AEM)", NO_ORBIT),
            new Format(ccsds("APM"), "a CCSDS attitude parameter message (APM)", NO_ORBIT),
            new Format(ccsds("ACM"), "a CCSDS attitude comprehensive message (ACM)", NO_ORBIT),
            new Format(ccsds("TDM"), "a CCSDS tracking data message (TDM)", NO_ORBIT),
            new Format(ccsds("CDM"), "a CCSDS conjunction data message (CDM)", EXPORT),
            new Format(ccsds("RDM"), "a CCSDS re-entry data message (RDM)", EXPORT),
            new Format("<Earth_(Explorer|Observation)_File\\b", "an ESA Earth Explorer file", EXPORT),
            new Format(
                    "^\\$\\$SOE\\b|^JPL/HORIZONS\\b|^Ephemeris / (WWW|API)_USER", "a table from JPL Horizons", EXPORT),
            new Format("\\AFreeFlyer\\b.*Ephemeris", "a FreeFlyer ephemeris", EXPORT),
            new Format("^\\d{0,12}GIIRV", "an improved inter-range vector (IIRV)", EXPORT),
            new Format(
                    "^\\h*+Create\\h++Spacecraft\\b",
                    "a GMAT script",
                    "Run it with an EphemerisFile of the format CCSDS-OEM."),
            new Format("\\A\\[\\s*+\\{[^{}]{0,200}\"id\"\\s*+:\\s*+\"document\"", "a CZML document", EXPORT),
            new Format(stk("Attitude"), "an STK attitude file", NO_ORBIT),
            new Format(stk("AzElMask"), "an STK mask of a horizon", NO_ORBIT),
            new Format(stk("(Satellite|Scenario)"), "an STK object", "Export the satellite's ephemeris as a .e file."));

    private UnreadFormats() {}

    /** The error that names a file's format, if it is one of these. */
    public static Optional<InputException> refusal(Path file) {
        return (Files.isRegularFile(file) ? formatOf(file) : Optional.<Format>empty())
                .map(format -> Place.of(file)
                        .error("this is " + format.label() + ", which Crosslink does not read", format.remedy()));
    }

    private static Optional<Format> formatOf(Path file) {
        try (InputStream bytes = Files.newInputStream(file)) {
            String magic = new String(bytes.readNBytes(MAGIC_BYTES), StandardCharsets.ISO_8859_1);
            Optional<Format> binary = BINARY.stream()
                    .filter(format ->
                            Pattern.compile(format.sign()).matcher(magic).lookingAt())
                    .findFirst();
            if (binary.isPresent()) {
                return binary;
            }
            Sniff start = new Sniff(file);
            return OrbitFile.recognises(start)
                    ? Optional.empty()
                    : TEXT.stream().filter(format -> start.has(format.sign())).findFirst();
        } catch (IOException | InputException unreadable) {
            // The file's own reader says why.
            return Optional.empty();
        }
    }

    private static String ccsds(String kind) {
        return "^\\h*+CCSDS_" + kind + "_VERS|<(\\w++:)?" + kind + "[\\s>/]";
    }

    private static String stk(String block) {
        return "\\Astk\\.v\\.[\\s\\S]{0,500}?^\\h*+BEGIN\\h++" + block + "\\b";
    }
}
