package org.crosslink.internal.input.orbits;

import java.time.Instant;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.crosslink.internal.geometry.ElementSet;
import org.crosslink.internal.geometry.Vector;

/** One made-up satellite in every format. The ephemerides are samples of its SGP4 path. */
final class Fixtures {
    static final Instant EPOCH = Instant.parse("2026-02-01T12:00:00Z");
    static final ElementSet ALPHA =
            new ElementSet("ALPHA 1", 90001, EPOCH, 15.05, 0.0001234, 53, 120.5, 80.25, 30, -0.12345e-4);

    static final String TLE = """
            ALPHA 1
            1 90001U 26001A   26032.50000000  .00000100  00000+0 -12345-4 0  9997
            2 90001  53.0000 120.5000 0001234  80.2500  30.0000 15.05000000  1008
            """;

    static final String KVN = """
            CCSDS_OMM_VERS = 2.0
            CREATION_DATE =
            COMMENT EPOCH = yesterday
            OBJECT_NAME = ALPHA 1
            CENTER_NAME = Earth
            REF_FRAME = TEME
            TIME_SYSTEM = UTC
            MEAN_ELEMENT_THEORY = SGP4
            EPOCH = 2026-02-01T12:00:00.000000
            MEAN_MOTION = 15.05 [rev/day]
            ECCENTRICITY = .0001234
            INCLINATION = 53
            RA_OF_ASC_NODE = 120.5
            ARG_OF_PERICENTER = 80.25
            MEAN_ANOMALY = 30
            EPHEMERIS_TYPE = 0
            CLASSIFICATION_TYPE = C
            NORAD_CAT_ID = 90001
            BSTAR = -.12345E-4
            """;

    private static final List<String[]> PAIRS = KVN.lines()
            .skip(3)
            .map(line -> line.replace(" [rev/day]", "").split(" = ", -1))
            .toList();

    static final String JSON = "[{\"DECAY_DATE\": null,\n" + join("\"%s\": \"%s\"", ",\n") + "}]";
    static final String CSV = join("%s", ",") + "\n" + join("%2$s", ",") + "\n";
    static final String XML = "<ndm xsi:schema='x'><omm><segment/></omm>\n<omm><segment>" + join("<%s>%s</%1$s>", "\n")
            + "</segment></omm></ndm>";

    private static final String OEM_HEADER = """
            CCSDS_OEM_VERS = 2.0
            CREATION_DATE = 2026-02-01T00:00:00
            ORIGINATOR = Test
            """;

    private Fixtures() {}

    static String oem(int stepSeconds, int samples) {
        return OEM_HEADER + oemSegment(0, stepSeconds, samples);
    }

    static String oemSegment(int firstSeconds, int stepSeconds, int samples) {
        return """
                META_START
                OBJECT_NAME = ALPHA 1
                OBJECT_ID = 90001
                CENTER_NAME = Earth
                REF_FRAME = TEME
                TIME_SYSTEM = UTC
                START_TIME = %s
                STOP_TIME = %s
                META_STOP
                """.formatted(
                        EPOCH.plusSeconds(firstSeconds), EPOCH.plusSeconds(firstSeconds + (samples - 1L) * stepSeconds))
                + rows(samples, i -> {
                    int seconds = firstSeconds + i * stepSeconds;
                    return EPOCH.plusSeconds(seconds) + state(seconds, 1, " %f %f %f %.9f %.9f %.9f");
                });
    }

    static String oemXml() {
        String vector = "<X>%f</X><Y>%f</Y><Z>%f</Z><X_DOT>%f</X_DOT><Y_DOT>%f</Y_DOT><Z_DOT>%f</Z_DOT></stateVector>";
        return """
                <?xml version="1.0" encoding="UTF-8"?>
                <oem id="CCSDS_OEM_VERS" version="2.0">
                <header><CREATION_DATE>2026-02-01T00:00:00</CREATION_DATE><ORIGINATOR>Test</ORIGINATOR></header>
                <body><segment><metadata><OBJECT_NAME>ALPHA 1</OBJECT_NAME><OBJECT_ID>2026-001A</OBJECT_ID>
                <CENTER_NAME>EARTH</CENTER_NAME><REF_FRAME>TEME</REF_FRAME><TIME_SYSTEM>UTC</TIME_SYSTEM>
                <START_TIME>2026-032T12:00:00</START_TIME><STOP_TIME>2026-032T12:11:00</STOP_TIME></metadata><data>
                """
                + rows(
                        12,
                        i -> "<stateVector><EPOCH>" + EPOCH.plusSeconds(60L * i) + "</EPOCH>"
                                + state(60 * i, 1, vector))
                + "</data></segment></body></oem>";
    }

    static String ocm() {
        return "CCSDS_OCM_VERS = 3.0\nMETA_START\nOBJECT_NAME = ALPHA 1\nEPOCH_TZERO = " + EPOCH
                + "\nMETA_STOP\nTRAJ_START\nTRAJ_REF_FRAME = TEME\nTRAJ_TYPE = CARTPV\n"
                + rows(12, i -> 60 * i + state(60 * i, 1, " %f %f %f %.9f %.9f %.9f")) + "TRAJ_STOP\n";
    }

    /** The numbers are those of TEME, though the format reads them in EME2000. */
    static String spaceX() {
        return "ephemeris_start:2026-02-01 12:00:00 UTC step_size:60\nUVW\n"
                + rows(
                        12,
                        i -> String.format(Locale.ROOT, "202603212%02d00.000", i)
                                + state(60 * i, 1, " %f %f %f %.9f %.9f %.9f")
                                + ("\n" + "1e-9 ".repeat(7)).repeat(3));
    }

    /** A .Z file that packs nothing: each byte is a code of nine bits, and the table is cleared before codes grow. */
    static byte[] compress(String text) {
        BitSet bits = new BitSet();
        int codes = 0;
        for (int i = 0; i < text.length(); codes++) {
            // The code 256 clears the table. It must be the last of a group of eight.
            int code = codes % 128 == 127 ? 256 : text.charAt(i++);
            for (int bit = 0; bit < 9; bit++) {
                bits.set(24 + 9 * codes + bit, (code >> bit & 1) == 1);
            }
        }
        bits.or(BitSet.valueOf(new byte[] {0x1F, (byte) 0x9D, (byte) 0x90}));
        return Arrays.copyOf(bits.toByteArray(), 3 + (9 * codes + 7) / 8);
    }

    /** A table of positions, with velocities if its name says so. */
    static String stk(String table, boolean kilometres, int stepSeconds) {
        String format = table.endsWith("Vel") ? " %f %f %f %f %f %f" : " %f %f %f";
        return "stk.v.12.0\nBEGIN Ephemeris\nScenarioEpoch\t1 Feb 2026 12:00:00.000000000\nInterpolationOrder 5\n"
                + "CentralBody Earth\nCoordinateSystem TEMEOfDate\n" + (kilometres ? "DistanceUnit Kilometers\n" : "")
                + table + "\n" + rows(12, i -> stepSeconds * i + state(stepSeconds * i, kilometres ? 1 : 1000, format))
                + "END Ephemeris\n";
    }

    /** G01 hangs over the equator and climbs 1 km a second; G02 has no positions. The times are GPS time. */
    static String sp3() {
        String none = "  0".repeat(17) + "\n";
        return "#cP2026  2  1 12  0  0.00000000      12 ORBIT IGS20 FIT  TST\n"
                + "## 2404  43200.00000000    60.00000000 61072 0.5000000000000\n"
                + "+    2   G01G02" + none.substring(6) + ("+        " + none).repeat(4)
                + ("++       " + none).repeat(5)
                + "%c G  cc GPS ccc cccc cccc cccc cccc ccccc ccccc ccccc ccccc\n".repeat(2)
                + "%f  1.2500000  1.025000000  0.00000000000  0.000000000000000\n".repeat(2)
                + "%i    0    0    0    0      0      0      0      0         0\n".repeat(2)
                + "/* made up\n".repeat(4)
                + rows(
                        12,
                        i -> String.format(
                                Locale.ROOT,
                                "*  2026  2  1 12 %2d  0.00000000\nPG01%14.6f%3$14.6f%3$14.6f 999999.999999\nPG02%3$14.6f%3$14.6f%3$14.6f 999999.999999",
                                i,
                                26_000.0 + 60 * i,
                                0.0))
                + "EOF\n";
    }

    static double distanceKm(Vector a, Vector b) {
        return Math.hypot(a.xKm() - b.xKm(), Math.hypot(a.yKm() - b.yKm(), a.zKm() - b.zKm()));
    }

    private static String state(int seconds, double unitsPerKm, String format) {
        Vector at = ALPHA.from(EPOCH).temeAt(seconds);
        Vector before = ALPHA.from(EPOCH).temeAt(seconds - 0.5);
        Vector after = ALPHA.from(EPOCH).temeAt(seconds + 0.5);
        return String.format(
                Locale.ROOT,
                format,
                unitsPerKm * at.xKm(),
                unitsPerKm * at.yKm(),
                unitsPerKm * at.zKm(),
                unitsPerKm * (after.xKm() - before.xKm()),
                unitsPerKm * (after.yKm() - before.yKm()),
                unitsPerKm * (after.zKm() - before.zKm()));
    }

    private static String rows(int count, IntFunction<String> row) {
        return IntStream.range(0, count).mapToObj(row).collect(Collectors.joining("\n", "", "\n"));
    }

    private static String join(String format, String separator) {
        return PAIRS.stream()
                .map(pair -> String.format(format, pair[0], pair[1]))
                .collect(Collectors.joining(separator));
    }
}
