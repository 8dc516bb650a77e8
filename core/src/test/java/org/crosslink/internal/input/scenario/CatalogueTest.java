package org.crosslink.internal.input.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.crosslink.internal.input.orbits.ElementWriter.CSV;
import static org.crosslink.internal.input.orbits.ElementWriter.JSON;
import static org.crosslink.internal.input.orbits.ElementWriter.KVN;
import static org.crosslink.internal.input.orbits.ElementWriter.THREE_LINES;
import static org.crosslink.internal.input.orbits.ElementWriter.TLE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.crosslink.internal.geometry.ElementSet;
import org.crosslink.internal.geometry.Vector;
import org.crosslink.internal.input.Damage;
import org.crosslink.internal.input.Overrides;
import org.crosslink.internal.input.orbits.ElementWriter;
import org.crosslink.internal.input.text.InputException;
import org.crosslink.internal.model.Node;
import org.crosslink.internal.model.Scenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** One object is one satellite, from the elements nearest to the plan, whatever else its files hold. */
class CatalogueTest {
    private static final Instant START = Instant.parse("2027-05-10T00:00:00Z");
    private static final ElementSet KITE = set("KITE", 81234, 0, 10);

    @TempDir
    Path folder;

    private final List<String> warnings = new ArrayList<>();

    @ParameterizedTest
    @EnumSource(names = "TLE", mode = EnumSource.Mode.EXCLUDE)
    void aRenamedObjectIsOneSatelliteUnderItsNewestName(ElementWriter format) throws IOException {
        ElementSet early = set("OBJECT C", 81234, -1, 200);
        String history = format.write(set("KITE", 81234, 6, 10), early, set("TBA", 81234, -3, 90));

        assertFlies(read("", history), "KITE", early);
        assertThat(warnings).anyMatch(text -> text.contains("'KITE' and 'OBJECT C' are object 81234"));
        assertFlies(read("name: tba", history), "KITE", early);
    }

    @Test
    void anObjectIsOneAcrossFilesAndFormats() throws IOException {
        String unnumbered = KVN.write(set("Kite", 81234, -4, 70)).replace("NORAD_CAT_ID = 81234\n", "");

        assertFlies(
                read("", JSON.write(set("KITE", 81234, 2, 50)), TLE.write(KITE), unnumbered, CSV.write(KITE)),
                "KITE",
                KITE);
    }

    @Test
    void theNearestSetIsTheOneNearestToTheMiddleOfThePlan() throws IOException {
        ElementSet middle = set("KITE", 81234, 2, 120);
        Files.writeString(folder.resolve("a.tle"), THREE_LINES.write(KITE, middle, set("KITE", 81234, 5, 240)));

        assertFlies(
                scenario("start: " + START + "\nduration: 5d\nstep: 1h\nsatellites: {file: a.tle, terminals: {}}"),
                "KITE",
                middle);
    }

    @Test
    void selectionGoesByTheOrbitAtThePlannedDates() throws IOException {
        ElementSet raised = new ElementSet("KITE", 81234, START.plusSeconds(9_000_000), 13, 0, 61, 0, 0, 0, 0);

        assertFlies(read("max_altitude_km: 700", CSV.write(raised, KITE)), "KITE", KITE);
    }

    @Test
    void madeUpNumbersJoinNothing() throws IOException {
        ElementSet polar = new ElementSet("B", 81234, START.plusSeconds(86_400), 15, 0, 98, 30, 0, 0, 0);

        assertThat(names(read("", THREE_LINES.write(set("A", 4711, 0, 0), set("B", 4711, 0, 0.01)))))
                .containsExactly("A", "B");
        assertThat(names(read("", THREE_LINES.write(set("A", 99999, 0, 0), set("B", 99999, 1, 0)))))
                .containsExactly("A", "B");
        assertThat(names(read("", THREE_LINES.write(set("A", 81234, 0, 0), polar))))
                .containsExactly("A", "B");
        assertThat(names(read(
                        "",
                        THREE_LINES.write(set("A", 1, 0, 0), set("B", 2, 0, 90)),
                        THREE_LINES.write(set("C", 1, 1, 0), set("D", 2, 1, 90)))))
                .containsExactly("A", "B", "C", "D");
    }

    @Test
    void twoGroupsCannotTakeOneObjectUnderTwoNames() throws IOException {
        Files.writeString(folder.resolve("old.tle"), THREE_LINES.write(set("OBJECT C", 81234, -1, 0)));
        Files.writeString(folder.resolve("new.csv"), CSV.write(KITE));

        assertThatThrownBy(() -> scenario(
                        "duration: 1h\nsatellites: [{file: old.tle, terminals: {}}, {file: new.csv, terminals: {}}]"))
                .hasMessageContainingAll("'OBJECT C' and 'KITE' are one object", "old.tle and ", "new.csv");
    }

    @Test
    void anEphemerisIsPreferredWhileItCoversThePlan() throws IOException {
        ElementSet precise = set("KITE", 81234, 0, 11);

        assertFlies(read("", TLE.write(KITE), oem("Kite 1", precise, 0, 600)), "Kite 1", precise);
        assertFlies(read("", TLE.write(KITE), oem("Kite 1", precise, 300, 900)), "Kite 1", KITE);
        assertThat(warnings).anyMatch(text -> text.contains("the element sets of 'Kite 1' are used"));
    }

    @Test
    void ephemeridesOfOneNumberAreJoinedUnlessTheyDisagree() throws IOException {
        assertFlies(read("", oem("OBJECT C", KITE, -300, 60), oem("KITE", KITE, 60, 600)), "KITE", KITE);
        assertThat(names(read("", oem("A", KITE, 0, 600), oem("B", set("B", 81234, 0, 20), 0, 600))))
                .containsExactly("A", "B");
    }

    @Test
    void theAdviceToExcludeASatelliteCanBePasted() throws IOException {
        String[] files = {THREE_LINES.write(KITE), oem("Late o'clock", set("", 5555, 0, 0), 600, 1200)};

        assertThatThrownBy(() -> read("", files)).hasMessageContaining("select: {exclude: ['Late o''clock']}");
        assertFlies(read("exclude: ['Late o''clock']", files), "KITE", KITE);
    }

    @Test
    void excludeTakesPatternsAndTheNamesOfAPlan() throws IOException {
        String named = CSV.write(KITE, set("DEB", 501, 0, 0), set("DEB", 502, 0, 9));
        String unnamed = TLE.write(set("", 503, 0, 0));

        assertThat(names(read("exclude: [DEB (501), 503]", named, unnamed))).containsExactly("DEB (502)", "KITE");
        assertThat(names(read("name: '*e*', exclude: d*", named, unnamed))).containsExactly("KITE");
        assertThatThrownBy(() -> read("exclude: KYTE", named)).hasMessageContaining("Did you mean 'KITE'?");
    }

    @ParameterizedTest
    @EnumSource
    void aFaultMattersOnlyInTheSetThatIsUsed(ElementWriter format) throws IOException {
        String name = format == TLE ? "81234" : "KITE";
        String other = format.write(set("JUNK", 500, 0, 77.5), KITE).replace("77.5", "7750");
        String older = format.write(set("KITE", 81234, -2, 77.5), KITE).replace("77.5", "7750");

        assertFlies(read("norad_id: 81234", other), name, KITE);
        assertThat(warnings).singleElement().asString().contains("1 element set that the plan does not use");
        assertFlies(read("", older), name, KITE);
        assertThatThrownBy(() -> read("", other))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("exclude: ['" + (format == TLE ? "500" : "JUNK") + "']");
    }

    @Test
    void noKindOfFaultInAnotherObjectStopsAFile() throws IOException {
        ElementSet junk = set("JUNK", 500, 0, 77.5);
        List<String> lines = THREE_LINES.write(junk).lines().toList();
        String good = THREE_LINES.write(KITE);
        for (String text : List.of(
                "JUNK\n" + lines.get(1) + "\n" + good,
                "JUNK\n" + lines.get(2) + "\n" + good,
                good + "JUNK\n" + lines.get(1),
                THREE_LINES.write(junk).replaceAll(" +", " ") + good,
                KVN.write(junk) + "MEAN_ELEMENT_THEORY = DSST\n" + KVN.write(KITE),
                KVN.write(junk) + "BSTAR = 1\n" + KVN.write(KITE),
                JSON.write(junk, KITE).replaceFirst("\"EPOCH\"", "\"DATE\""),
                CSV.write(junk, KITE).replace("77.5", ""),
                CSV.write(junk, KITE).replace("JUNK", "JUNK, OLD"))) {
            assertFlies(read("name: KITE", text), "KITE", KITE);
            assertThatThrownBy(() -> read("", text)).as(text).isInstanceOf(InputException.class);
        }
        assertFlies(read("name: KITE", CSV.write(junk, KITE).replace("77.5", "\"77,5\"")), "KITE", KITE);
        assertFlies(read("name: KITE", good, KVN.write(junk).replace("77.5", "x")), "KITE", KITE);
        assertFlies(read("name: KITE", CSV.write(junk, set("JUNK", 500, 0, 1), KITE)), "KITE", KITE);
    }

    @Test
    void aFaultySetIsNotLostToAConditionThatCannotBeChecked() {
        String text = CSV.write(set("JUNK", 500, 0, 0), KITE).replaceFirst(",15.0,", ",fast,");

        assertThatThrownBy(() -> read("max_altitude_km: 700", text)).hasMessageContaining("'fast'");
    }

    @ParameterizedTest
    @EnumSource
    void damageGivesPositionsOrAClearError(ElementWriter format) throws IOException {
        String clean = format.write(set("TBA", 81234, -1, 5), KITE, set("JUNK", 500, 0, 77.5));
        // Without checksums, damage gets as far as the fields.
        String text = format == THREE_LINES ? clean.replaceAll("(?m)^(.{68})\\d$", "$1") : clean;
        Path yaml = Files.writeString(
                folder.resolve("s.yaml"),
                "duration: 2min\nsatellites: {file: sets.txt, select: {max_inclination_deg: 90}, terminals: {}}");

        Damage.check(
                text,
                folder.resolve("sets.txt"),
                file -> ScenarioFile.read(yaml, Overrides.NONE, warning -> {})
                        .positions()
                        .earthFixedKm(2));
    }

    private static ElementSet set(String name, int number, int day, double anomalyDeg) {
        return new ElementSet(name, number, START.plusSeconds(86_400L * day), 15, 0.001, 61, 30, 0, anomalyDeg, 1e-4);
    }

    private static String oem(String name, ElementSet path, int fromSeconds, int toSeconds) {
        StringBuilder text = new StringBuilder("""
                CCSDS_OEM_VERS = 2.0
                CREATION_DATE = 2027-05-01T00:00:00
                ORIGINATOR = Test
                META_START
                OBJECT_NAME = %s
                OBJECT_ID = %s
                CENTER_NAME = EARTH
                REF_FRAME = TEME
                TIME_SYSTEM = UTC
                START_TIME = %s
                STOP_TIME = %s
                META_STOP
                """.formatted(
                        name, path.catalogueNumber(), START.plusSeconds(fromSeconds), START.plusSeconds(toSeconds)));
        for (int seconds = fromSeconds; seconds <= toSeconds; seconds += 60) {
            Vector at = path.from(START).temeAt(seconds);
            Vector before = path.from(START).temeAt(seconds - 0.5);
            Vector after = path.from(START).temeAt(seconds + 0.5);
            text.append(String.format(
                    Locale.ROOT,
                    "%s %f %f %f %f %f %f\n",
                    START.plusSeconds(seconds),
                    at.xKm(),
                    at.yKm(),
                    at.zKm(),
                    after.xKm() - before.xKm(),
                    after.yKm() - before.yKm(),
                    after.zKm() - before.zKm()));
        }
        return text.toString();
    }

    /** The Earth turns about z, so that coordinate is the same in both frames. */
    private static void assertFlies(Scenario scenario, String name, ElementSet expected) {
        assertThat(names(scenario)).containsExactly(name);
        for (int step = 0; step <= 2; step++) {
            double seconds = (double) scenario.timeline().secondsAt(step);
            assertThat(scenario.positions().earthFixedKm(step)[2])
                    .isCloseTo(expected.from(START).temeAt(seconds).zKm(), within(0.002));
        }
    }

    private static List<String> names(Scenario scenario) {
        return scenario.network().nodes().stream().map(Node::name).toList();
    }

    private Scenario read(String conditions, String... files) throws IOException {
        Path orbits = Files.createTempDirectory(folder, "orbits");
        for (int i = 0; i < files.length; i++) {
            Files.writeString(orbits.resolve(i + ".txt"), files[i]);
        }
        return scenario("start: " + START + "\nduration: 3min\nsatellites: {file: " + orbits.getFileName()
                + ", select: {" + conditions + "}, terminals: {}}");
    }

    private Scenario scenario(String yaml) throws IOException {
        warnings.clear();
        return ScenarioFile.read(Files.writeString(folder.resolve("s.yaml"), yaml), Overrides.NONE, warnings::add);
    }
}
