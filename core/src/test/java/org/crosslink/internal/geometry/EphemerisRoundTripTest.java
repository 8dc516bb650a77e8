package org.crosslink.internal.geometry;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.Locale;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.crosslink.internal.input.orbits.OrbitFile;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.orekit.bodies.GeodeticPoint;
import org.orekit.bodies.OneAxisEllipsoid;
import org.orekit.frames.Frame;
import org.orekit.frames.Frames;
import org.orekit.time.AbsoluteDate;

/** Seeded orbits are written in each format, frame, time system and unit, and must come back within 2 m. */
class EphemerisRoundTripTest {
    private static final int SAMPLES = 12;
    private static final int STEP = 60;
    private static final String ISO = "uuuu-MM-dd'T'HH:mm:ss.SSSSSS";
    private static final String DAY_OF_YEAR = "uuuu-DDD'T'HH:mm:ss.SSSSSS";
    private static final String GREGORIAN = "d MMM uuuu HH:mm:ss.SSSSSS";
    private static final Instant FRAME_EPOCH = Instant.parse("2011-05-06T07:08:09Z");

    @TempDir
    Path folder;

    private Instant start = Instant.EPOCH;
    private KeplerOrbit orbit;

    /** The frame as the file names it, as Orekit does, and whether it is held at an epoch. */
    @ParameterizedTest
    @CsvSource({
        "ICRF, GCRF, false", "GCRF, GCRF, false", "EME2000, EME2000, false", "TEME, TEME, false", "TOD, TOD, false",
        "MOD, MOD, false", "ITRF-97, GTOD, false", "TDR, GTOD, false", "TEME, TEME, true", "TOD, TOD, true",
        "MOD, MOD, true", "EME2000, EME2000, true", "ITRF2020, GTOD, true"
    })
    void ccsdsFrames(String name, String frame, boolean withEpoch) throws IOException {
        draw(name, withEpoch);
        boolean frozen = withEpoch && !frame.equals("GTOD");
        String epoch = withEpoch ? "_FRAME_EPOCH = " + FRAME_EPOCH + "\n" : "";
        String rows = rows(i -> date(i, "UTC", ISO) + text(state(i, frame, frozen), 1));

        assertComesBack(oem("REF_FRAME = " + name + "\n" + (withEpoch ? "REF" : "") + epoch, "UTC", rows));
        assertComesBack(ocm("TRAJ_REF_FRAME = " + name + "\n" + (withEpoch ? "TRAJ" : "") + epoch, "UTC", rows));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTC", "UT1", "TAI", "GPS", "BDT", "TT", "TDB", "TCG", "TCB"})
    void ccsdsTimeSystems(String system) throws IOException {
        draw(system);
        String rows = rows(i -> date(i, system, DAY_OF_YEAR) + text(state(i, "TEME", false), 1));

        assertComesBack(oem("REF_FRAME = TEME\n", system, rows));
        // An OCM is in ICRF unless it says otherwise.
        assertComesBack(ocm("", system, rows(i -> STEP * i + text(state(i, "GCRF", false), 1))));
    }

    @ParameterizedTest
    @CsvSource({"km, 1", "m, 1000", "ft, 3280.839895013"})
    void ccsdsUnits(String unit, double perKm) throws IOException {
        draw(unit);
        String units = "[U, U, U, U/s, U/s, U/s]".replace("U", unit);
        String rows = rows(i -> STEP * i + text(state(i, "GCRF", false), perKm));
        String vector = "<X units='U'>%s</X><Y units='U'>%s</Y><Z units='U'>%s</Z><X_DOT units='U/s'>%s</X_DOT>"
                + "<Y_DOT units='U/s'>%s</Y_DOT><Z_DOT units='U/s'>%s</Z_DOT></stateVector>";

        assertComesBack(ocm("TRAJ_UNITS = " + units + "\n", "UTC", rows));
        assertComesBack("<ocm><metadata><EPOCH_TZERO>" + start + "</EPOCH_TZERO></metadata><traj><TRAJ_UNITS>" + units
                + "</TRAJ_UNITS>" + rows.replaceAll(".+", "<trajLine>$0</trajLine>") + "</traj></ocm>");
        assertComesBack("<oem><metadata><CENTER_NAME>Earth</CENTER_NAME><REF_FRAME>GCRF</REF_FRAME>"
                + "<TIME_SYSTEM>UTC</TIME_SYSTEM></metadata>"
                + rows(i -> "<stateVector><EPOCH>" + date(i, "UTC", ISO) + "</EPOCH>"
                        + String.format(vector.replace("U", unit), (Object[])
                                text(state(i, "GCRF", false), perKm).strip().split(" ", -1)))
                + "</oem>");
    }

    @Test
    void ocmTypes() throws IOException {
        draw("types");
        double degPerS = Math.toDegrees(Math.sqrt(Earth.MU_KM3_PER_S2 / Math.pow(orbit.semiMajorAxisKm(), 3)));
        IntFunction<double[]> mean = i -> new double[] {
            orbit.semiMajorAxisKm(),
            orbit.eccentricity(),
            orbit.inclinationDeg(),
            orbit.raanDeg(),
            orbit.argPerigeeDeg(),
            orbit.meanAnomalyDeg() + degPerS * STEP * i
        };
        IntFunction<double[]> real = i -> {
            double[] elements = mean.apply(i);
            double e = orbit.eccentricity();
            double anomaly = 0;
            for (int round = 0; round < 60; round++) {
                anomaly = Math.toRadians(elements[5]) + e * Math.sin(anomaly);
            }
            elements[5] = Math.toDegrees(2 * Math.atan(Math.sqrt((1 + e) / (1 - e)) * Math.tan(anomaly / 2)));
            return elements;
        };
        String type = "TRAJ_REF_FRAME = TEME\nTRAJ_TYPE = ";

        assertComesBack(ocm(type + "KEPLERIANMEAN\n", "UTC", rows(i -> STEP * i + text(mean.apply(i), 1))));
        assertComesBack(ocm(type + "KEPLERIAN\n", "UTC", rows(i -> STEP * i + text(real.apply(i), 1))));
        for (int values : new int[] {3, 9}) {
            assertComesBack(ocm(
                    type + (values == 3 ? "CARTP\n" : "CARTPVA\n"),
                    "UTC",
                    rows(i -> STEP * i + text(Arrays.copyOf(state(i, "TEME", false), values), 1))));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "IGS20, GTOD, GPS, GPS", "IGb14, GTOD, GLO, UTC", "WGS84, GTOD, GAL, GPS", "ITR97, GTOD, QZS, GPS",
        "SLR08, GTOD, IRN, GPS", "GCRF, GCRF, BDT, BDT", "J2000, EME2000, TAI, TAI", "TEME, TEME, UTC, UTC",
        "TOD, TOD, ccc, GPS", "MOD, MOD, TT, TT"
    })
    void sp3(String label, String frame, String code, String system) throws IOException {
        draw(label);
        assertComesBack("#dP2026  1  1  0  0  0.00000000      12 ORBIT %5s FIT  TST\n%%c L  cc %-3s ccc\n"
                        .formatted(label, code)
                + rows(i -> {
                    double[] km = state(i, frame, false);
                    return date(i, system, "'*'  uuuu ppM ppd ppH ppm pps.SSSSSSSS")
                            + String.format(Locale.ROOT, "\nPL01%14.6f%14.6f%14.6f", km[0], km[1], km[2]);
                }));
    }

    @ParameterizedTest
    @CsvSource({
        "Fixed, GTOD, '', Meters, 1000",
        "ICRF, GCRF, '', Kilometers, 1",
        "Inertial, GCRF, Eci, Feet, 3280.839895013",
        "J2000, EME2000, '', NauticalMiles, 0.5399568034557",
        "TEME, TEME, '', Miles, 0.6213711922373",
        "TEMEOfDate, TEME, '', km, 1",
        "TrueOfDate, TOD, '', m, 1000",
        "MeanOfDate, MOD, '', km, 1",
        "TEMEOfEpoch, TEME, '', km, 1",
        "TrueOfEpoch, TOD, '', km, 1",
        "MeanOfEpoch, MOD, '', km, 1",
        "'', EME2000, Eci, km, 1",
        "'', GTOD, ECF, km, 1",
        "'', GTOD, '', km, 1"
    })
    void stkFramesAndUnits(String name, String frame, String table, String unit, double perKm) throws IOException {
        draw(name, table);
        assertComesBack(stk(
                (name.isEmpty() ? "" : "CoordinateSystem " + name) + "\nCoordinateSystemEpoch 6 May 2011  7: 8: 9.0"
                        + "\nDistanceUnit " + unit + "\nEphemeris" + table + "TimePosVel\n",
                i -> STEP * i + text(state(i, frame, name.endsWith("Epoch")), perKm)));
    }

    @ParameterizedTest
    @CsvSource({
        "UTCG, UTC",
        "TAIG, TAI",
        "GPSG, GPS",
        "TDTG, TT",
        "TDBG, TDB",
        "ISO-YMD, UTC",
        "ISO-YD, UTC",
        "EpSec, 1",
        "EpMin, 60",
        "EpHr, 3600",
        "EpDay, 86400"
    })
    void stkTimeFormats(String format, String scale) throws IOException {
        draw(format);
        String pattern = format.endsWith("G") ? GREGORIAN : format.endsWith("YD") ? DAY_OF_YEAR : ISO;
        assertComesBack(stk(
                "TimeFormat " + format + "\nCoordinateSystem TEME\nEphemerisTimePosVel\n",
                i -> (format.startsWith("Ep") ? "" + STEP * i / Double.parseDouble(scale) : date(i, scale, pattern))
                        + text(state(i, "TEME", false), 1000)));
    }

    @Test
    void stkLatitudesAndLongitudes() throws IOException {
        draw("angles");
        assertComesBack(stk("DistanceUnit km\nEphemerisLLRTimePos\n", i -> {
            Vector3D at = position(STEP * i, "GTOD", false);
            return STEP * i + " " + Math.toDegrees(at.getDelta()) + " " + Math.toDegrees(at.getAlpha()) + " "
                    + at.getNorm();
        }));
        assertComesBack(stk("EphemerisLLATimePos\n", i -> {
            Vector3D at = position(STEP * i, "GTOD", false).scalarMultiply(1000);
            GeodeticPoint point = new OneAxisEllipsoid(6_378_137, 1 / 298.257223563, Frame.getRoot())
                    .transform(at, Frame.getRoot(), AbsoluteDate.ARBITRARY_EPOCH);
            return STEP * i + " " + Math.toDegrees(point.getLatitude()) + " " + Math.toDegrees(point.getLongitude())
                    + " " + point.getAltitude();
        }));
    }

    @Test
    void spaceX() throws IOException {
        draw("SpaceX");
        String text = "created:2026-01-01 00:00:00 UTC\nephemeris_start:2026-01-01 00:00:00 UTC step_size:60\nUVW\n"
                + rows(i -> date(i, "UTC", "uuuuDDDHHmmss.SSS")
                        + text(state(i, "EME2000", false), 1)
                        + ("\n" + "-4.2e-07 ".repeat(7)).repeat(3));
        Path file = folder.resolve("MEME_54321_STARLINK-77_0011200_Operational_1451260800_UNCLASSIFIED.txt");
        NamedOrbit read =
                OrbitFile.read(Files.writeString(file, text), warning -> {}).get(0);

        assertComesBack(text);
        assertThat(read.name()).isEqualTo("STARLINK-77");
        assertThat(read.catalogueNumber()).isEqualTo(54_321);
    }

    /** Another date since the last leap second, and another orbit, for each case. */
    private void draw(Object... labels) {
        Random random = new Random(Arrays.toString(labels).hashCode());
        start = Instant.parse("2018-01-01T00:00:00Z").plusSeconds(random.nextInt(300_000_000));
        double eccentricity = 0.2 * random.nextDouble();
        orbit = new KeplerOrbit(
                (6900 + 30_000 * Math.pow(random.nextDouble(), 4)) / (1 - eccentricity),
                eccentricity,
                1 + 178 * random.nextDouble(),
                360 * random.nextDouble(),
                360 * random.nextDouble(),
                360 * random.nextDouble(),
                Motion.TWO_BODY,
                null);
    }

    private void assertComesBack(String text) throws IOException {
        NamedOrbit read = OrbitFile.read(Files.writeString(folder.resolve("orbit.txt"), text), warning -> {})
                .get(0);
        Orbit.Track track = read.between(start, start.plusSeconds((SAMPLES - 1L) * STEP));
        for (int seconds = 0; seconds <= (SAMPLES - 1) * STEP; seconds += 37) {
            assertThat(track.temeAt(seconds)
                            .minus(orbit.from(start).temeAt(seconds))
                            .lengthKm())
                    .as(text)
                    .isLessThan(0.002);
        }
    }

    private static String oem(String frame, String system, String rows) {
        return "CCSDS_OEM_VERS = 3.0\nMETA_START\nCENTER_NAME = EARTH\n" + frame + "TIME_SYSTEM = " + system
                + "\nMETA_STOP\n" + rows;
    }

    private String ocm(String keywords, String system, String rows) {
        boolean ut1 = system.equals("UT1");
        return "CCSDS_OCM_VERS = 3.0\nMETA_START\nTIME_SYSTEM = " + system + "\nEPOCH_TZERO = "
                + (ut1 ? start.plusMillis(400) + "\nUT1MUTC_AT_TZERO = 0.4 [s]" : date(0, system, ISO))
                + "\nMETA_STOP\nTRAJ_START\n" + keywords + rows + "TRAJ_STOP\nCOV_START\n0 1 2 3\nCOV_STOP\n";
    }

    private String stk(String keywords, IntFunction<String> row) {
        return "stk.v.11.0\nBEGIN Ephemeris\nScenarioEpoch " + date(0, "UTC", GREGORIAN) + "\n" + keywords + rows(row)
                + "END Ephemeris\n";
    }

    /** What a system's clock shows at a sample, by the definitions of the IERS Conventions. */
    private String date(int sample, String system, String pattern) {
        Instant utc = start.plusSeconds((long) STEP * sample);
        double tt = 69.184;
        double since1977 =
                utc.getEpochSecond() - Instant.parse("1977-01-01T00:00:00Z").getEpochSecond() + 37.0;
        double anomaly = Math.toRadians(357.53 + 0.9856003 * (utc.getEpochSecond() - Earth.J2000_SECONDS) / 86_400);
        double tdb = tt + 0.001658 * Math.sin(anomaly) + 0.000014 * Math.sin(2 * anomaly);
        double ahead = switch (system) {
            case "TAI" -> 37;
            case "GPS" -> 18;
            case "BDT" -> 4;
            case "TT" -> tt;
            case "TDB" -> tdb;
            case "TCG" -> tt + 6.969290134e-10 * since1977;
            case "TCB" -> tdb + 1.550519768e-8 * since1977;
            default -> 0;
        };
        return DateTimeFormatter.ofPattern(pattern, Locale.ENGLISH)
                .format(utc.plusNanos(Math.round(ahead * 1e9)).atOffset(ZoneOffset.UTC));
    }

    private double[] state(int sample, String frame, boolean frozen) {
        double seconds = STEP * sample;
        Vector3D at = position(seconds, frame, frozen);
        Vector3D rate = position(seconds + 0.5, frame, frozen).subtract(position(seconds - 0.5, frame, frozen));
        return new double[] {at.getX(), at.getY(), at.getZ(), rate.getX(), rate.getY(), rate.getZ()};
    }

    private Vector3D position(double seconds, String name, boolean frozen) {
        Frames frames = Axes.frames();
        Frame frame = switch (name) {
            case "GCRF" -> frames.getGCRF();
            case "EME2000" -> frames.getEME2000();
            case "MOD" -> frames.getMOD(false);
            case "TOD" -> frames.getTOD(false);
            case "GTOD" -> frames.getGTOD(false);
            default -> frames.getTEME();
        };
        AbsoluteDate now = Utc.date(start).shiftedBy(seconds);
        Vector teme = orbit.from(start).temeAt(seconds);
        Vector3D inertial = frames.getTEME()
                .getStaticTransformTo(frames.getEME2000(), now)
                .transformVector(new Vector3D(teme.xKm(), teme.yKm(), teme.zKm()));
        return frames.getEME2000()
                .getStaticTransformTo(frame, frozen ? Utc.date(FRAME_EPOCH) : now)
                .transformVector(inertial);
    }

    private static String text(double[] values, double scale) {
        return Arrays.stream(values).mapToObj(value -> " " + value * scale).collect(Collectors.joining());
    }

    private static String rows(IntFunction<String> row) {
        return IntStream.range(0, SAMPLES).mapToObj(row).collect(Collectors.joining("\n", "", "\n"));
    }
}
