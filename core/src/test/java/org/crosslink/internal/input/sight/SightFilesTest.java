package org.crosslink.internal.input.sight;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.crosslink.internal.input.sight.Fixtures.ACCESS_DATA;
import static org.crosslink.internal.input.sight.Fixtures.ACCESS_TEXT;
import static org.crosslink.internal.input.sight.Fixtures.AER_CSV;
import static org.crosslink.internal.input.sight.Fixtures.AER_TEXT;
import static org.crosslink.internal.input.sight.Fixtures.DECK;
import static org.crosslink.internal.input.sight.Fixtures.EXPORTED_MATRICES;
import static org.crosslink.internal.input.sight.Fixtures.GMAT_AER;
import static org.crosslink.internal.input.sight.Fixtures.GMAT_INTERVALS;
import static org.crosslink.internal.input.sight.Fixtures.MATRICES;
import static org.crosslink.internal.input.sight.Fixtures.NAMED_MATRICES;
import static org.crosslink.internal.input.sight.Fixtures.NODES;
import static org.crosslink.internal.input.sight.Fixtures.STEPS;
import static org.crosslink.internal.input.sight.Fixtures.UNNAMED_ACCESS;
import static org.crosslink.internal.input.sight.Fixtures.listed;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.crosslink.internal.input.Overrides;
import org.crosslink.internal.input.scenario.ScenarioFile;
import org.crosslink.internal.input.text.InputException;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Timeline;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class SightFilesTest {
    private static final Overrides RANGE = new Overrides(null, null, null, 1500.0, null);
    private static final List<String> AER_RANGES = List.of(
            "1 S-1 Den ver 1300.0",
            "2 S-1 Den ver 1100.0",
            "4 S-1 Den ver 1500.0",
            "4 S-2 Den ver 900.0",
            "5 S-2 Den ver 800.0");
    private static final List<String> MATRIX_RANGES =
            List.of("0 S-1 S-2 1831.925", "0 S-1 Den ver 812.5", "1 S-2 Den ver 700.0");
    private static final String EPSEC = "Time (EpSec),Range (km)\n";

    private final List<String> warnings = new ArrayList<>();

    @TempDir
    Path dir;

    private Path file(String name, String text) throws IOException {
        Files.createDirectories(dir.resolve(name).getParent());
        return Files.writeString(dir.resolve(name), text);
    }

    private Scenario read(Path visibility, Overrides overrides) throws IOException {
        return SightFiles.read(file("nodes.csv", NODES), visibility, overrides, warnings::add);
    }

    private Scenario read(String text) throws IOException {
        return read(file("v.txt", text), Overrides.NONE);
    }

    private Scenario scenario(String yaml) throws IOException {
        file("nodes.csv", NODES);
        return ScenarioFile.read(file("s.yaml", yaml), Overrides.NONE, warnings::add);
    }

    static Stream<String> samples() {
        return Stream.of(
                AER_CSV,
                AER_TEXT,
                GMAT_AER,
                AER_CSV.replace(',', ';').replace('.', ',').replace("S-1\"", "S-1\";;;"),
                AER_CSV.replace("\n", "\n\n").replace("Den_ver", "DEN VER"),
                AER_CSV.replace("(km)", "（km）").replace(" Jul ", "\u00A0Jul\u00A0"),
                AER_CSV.replace("\"Min Range\",1 Jul 2026 00:01:30.000", "1 Jul 2026 00:01:30.000,Min Range"),
                AER_CSV + AER_TEXT);
    }

    @ParameterizedTest
    @MethodSource("samples")
    void samplesAreInterpolatedWithinAPassOnly(String report) throws IOException {
        Scenario scenario = read(report);
        assertThat(listed(scenario, true)).isEqualTo(AER_RANGES);
        assertThat(scenario.timeline()).isEqualTo(new Timeline(60, 6, Instant.parse("2026-07-01T00:00:00Z")));
    }

    @Test
    void passesWithAndWithoutRangesAreJoined() throws IOException {
        file("both/aer.csv", "S-1 to S-2\n" + EPSEC + "0,1000\n90,1090\n");
        file("both/access.csv", "S-1 to S-2\nStart Time (EpSec),Stop Time (EpSec)\n90,180\n");
        assertThat(listed(read(dir.resolve("both"), RANGE), true))
                .containsExactly("0 S-1 S-2 1000.0", "1 S-1 S-2 1060.0", "2 S-1 S-2 1500.0");
    }

    @ParameterizedTest
    @ValueSource(strings = {"NaN", "Inf", "#N/A"})
    void aMatrixMayHaveNoNumberForNoLineOfSight(String entry) throws IOException {
        for (String matrices : List.of(MATRICES, MATRICES.replace(',', ' '), NAMED_MATRICES)) {
            String text = matrices.replaceAll("(?m)(?<=^|[, ])(?<!= )0(?=$|[, ])", entry);
            assertThat(listed(read(text), true)).isEqualTo(MATRIX_RANGES);
        }
        assertThatThrownBy(() -> read("node,S-1,S-2\nS-1,0,far\nS-2,5,0\n")).isInstanceOf(InputException.class);
    }

    static Stream<String> intervals() {
        return Stream.of(ACCESS_TEXT, ACCESS_DATA, DECK, GMAT_INTERVALS);
    }

    @ParameterizedTest
    @MethodSource("intervals")
    void intervalsNeedARange(String report) throws IOException {
        assertThatThrownBy(() -> read(report))
                .hasMessageContaining("gives no range between 'S-")
                .hasMessageContaining("--range");
        Path utf16 = Files.writeString(dir.resolve("v.txt"), report.replace("\n", "\r\n"), StandardCharsets.UTF_16);
        assertThat(listed(read(utf16, RANGE), true))
                .isEqualTo(STEPS.stream().map(line -> line + " 1500.0").toList());
    }

    @Test
    void aFolderTakesRangesFromWhicheverReportHasThem() throws IOException {
        file("stk/access.txt", ACCESS_TEXT);
        file("stk/aer.csv", AER_CSV);
        file("stk/notes.txt", "Made on Tuesday.");
        assertThat(listed(read(dir.resolve("stk"), Overrides.NONE), true)).isEqualTo(AER_RANGES);
        assertThat(warnings).anyMatch(warning -> warning.contains("notes.txt") && warning.contains("not used"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"S-1-To-S-2.csv", "Satellite-S-1-Sensor-Eye-To-Satellite-S-2 AER.csv", "S-1-To-S-2_Access.txt"})
    void aFileNameNamesASinglePair(String name) throws IOException {
        Scenario scenario = read(file(name, EPSEC + "0,100\n120,300\n"), Overrides.NONE);
        assertThat(listed(scenario, true)).containsExactly("0 S-1 S-2 100.0", "1 S-1 S-2 200.0");
        assertThat(scenario.timeline().start()).isNull();
    }

    @Test
    void missingSamplesAreAGap() throws IOException {
        Scenario scenario = read("S-1 to S-2\n" + EPSEC + "0,1\n60,1\n120,1\n180,1\n360,1\n420,1\n");
        assertThat(listed(scenario, false)).containsExactly("0 S-1 S-2", "1 S-1 S-2", "2 S-1 S-2", "6 S-1 S-2");
        assertThat(warnings).anyMatch(warning -> warning.contains("samples are missing in 1 place"));
    }

    /** Among the times, _ is a blank line and / a repeated header. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0 60 120 600 660               | 0 1 10          | 1
            0 60 600 660                   | 0 10            | 1
            0 60 600                       | 0               | 1
            0 60 600 660 1200 1260         | 0 10 20         | 2
            0 0 60 60 120 120 600 600      | 0 1             | 1
            0 60.1 119.9 600 660.3         | 0 10            | 1
            0 10 20 100 110 120 130 180    | ''              | 2
            0 60 600 660 / 900 960         | 0 10 15         | 1
            0 _ 60 _ 120 _ 600 _ 660       | 0 1 10          | 1
            0 60 _ 120                     | 0 1             | 0
            0 _ 60 120                     | 0 1             | 0
            25.1 _ 85 145 205 265          | 1 2 3           | 0
            0 60 _ 600                     | 0               | 0
            0 120 _ 240 360                | 0 1 4 5         | 0
            0 240 _ 300 360 _ 400 480      | 0 1 2 3 5 7     | 0
            30 60 120 180 210              | 1 2             | 0
            55 60 120 125                  | 1               | 0
            0 120 240                      | 0 1 2 3         | 0
            0 60 / 120 360                 | 0 2 3 4 5       | 0
            """)
    void aFewSamplesShowTheirGapsToo(String times, String steps, int gaps) throws IOException {
        String rows =
                times.replaceAll("([\\d.]+) ?", "$1,1\n").replace("_ ", "\n").replace("/ ", EPSEC);
        assertThat(listed(read("S-1 to S-2\n" + EPSEC + rows), false).stream()
                        .map(line -> line.replace(" S-1 S-2", ""))
                        .collect(Collectors.joining(" ")))
                .isEqualTo(steps);
        assertThat(warnings)
                .filteredOn(warning -> warning.contains("samples are missing"))
                .hasSize(Math.min(1, gaps))
                .allMatch(warning -> warning.contains("in " + gaps + " place"));
    }

    @Test
    void aHorizonPastTheLastPassIsPointedOut() throws IOException {
        Path report = file("v.txt", AER_CSV);
        read(report, new Overrides(null, Duration.ofMinutes(6), null, null, null));
        assertThat(warnings).noneMatch(warning -> warning.contains("last pass"));
        read(report, new Overrides(null, Duration.ofHours(1), null, null, null));
        assertThat(warnings)
                .anySatisfy(warning -> assertThat(warning)
                        .contains("last pass ends at 360 s (2026-07-01T00:06:00Z)", "last 54 of 60 steps"));
    }

    @Test
    void unknownNamesComeTogether() throws IOException {
        file("stk/a.txt", AER_CSV.replace("S-1", "A"));
        file("stk/b.txt", AER_CSV.replace("S-2", "B"));
        assertThatThrownBy(() -> read(dir.resolve("stk"), RANGE)).hasMessageContaining("2 names ('A', 'B')");
        assertThatThrownBy(() -> read("node,S-1,A,B\nS-1,0,1,1\n")).hasMessageContaining("2 names ('A', 'B')");
        assertThatThrownBy(() -> read("time_s,from,to,range_km\n0,A,S-1,1\n0,S-2,B,1\n0,A,B,1\n"))
                .hasMessageContainingAll("v.txt:2:", "2 names ('A', 'B')");
        List<String> many = IntStream.range(0, 12).mapToObj(i -> "X" + i).toList();
        String deck = many.stream()
                .map(name -> name + "     1 Jul 2026 00:00:00.000    1 Jul 2026 00:03:00.000\n")
                .collect(Collectors.joining("", DECK, ""));
        assertThatThrownBy(() -> read(deck)).hasMessageEndingWith("All 12 names:\n" + String.join("\n", many));
    }

    @Test
    void aReportWithoutNodesShowsTheTableThatItNeeds() throws IOException {
        file("a.txt", ACCESS_TEXT);
        assertThatThrownBy(() -> scenario("visibility: a.txt"))
                .hasMessageContainingAll("name,kind,cross,down", "3 names ('Den_ver', 'S-1', 'S-2')");
    }

    @Test
    void theScenarioThatAnErrorOffersWorksWhenPasted() throws IOException {
        Path renamed = file("it's, here/a.txt", ACCESS_TEXT.replace("Den_ver", "Den_vers"));
        String offer = offer(() -> read(renamed, RANGE));
        assertThat(listed(scenario(offer), false)).isEqualTo(STEPS);

        Path unnamed = file("more/b.csv", EPSEC + "0,5\n60,5\n");
        offer = offer(() -> read(unnamed.getParent(), Overrides.NONE));
        assertThat(listed(scenario(offer.replace("A, to: B", "S-1, to: S-2")), false))
                .containsExactly("0 S-1 S-2");

        file("more/c.txt", ACCESS_TEXT);
        offer = offer(() -> scenario("nodes: nodes.csv\nvisibility: more/c.txt"));
        assertThat(listed(scenario("nodes: nodes.csv\nvisibility: " + offer), false))
                .isEqualTo(STEPS);
    }

    private static String offer(ThrowingCallable refused) {
        String message = catchThrowable(refused).getMessage();
        return message.substring(message.indexOf('{'));
    }

    @Test
    void passesThatTouchAreOne() throws IOException {
        Scenario scenario = read("S-1 to S-2\n" + EPSEC + "0,10\n90,10\nS-2 to S-1\n" + EPSEC + "90,20\n180,50\n");
        assertThat(listed(scenario, true)).containsExactly("0 S-1 S-2 10.0", "1 S-1 S-2 10.0", "2 S-1 S-2 30.0");
    }

    @Test
    void aScenarioNamesPairsAndStatesRanges() throws IOException {
        file("a.csv", UNNAMED_ACCESS);
        assertThatThrownBy(() -> scenario("nodes: nodes.csv\nvisibility: a.csv"))
                .hasMessageContaining("3 unnamed pairs");
        String yaml = """
                nodes: nodes.csv
                visibility:
                  file: a.csv
                  pairs: [{from: S-1, to: S-2}, {from: S-1, to: Home}, {from: S-2, to: Home}]
                  names: {Home: Den ver}
                  range_km: {cross: 4000, down: 900}
                """;
        assertThat(listed(scenario(yaml), true))
                .isEqualTo(STEPS.stream().map(line -> line + " 900.0").toList());
        Scenario later = scenario(yaml + "start: 2026-07-01T00:03:30Z\nduration: 1min\nstep: 30s\ntransition: 5s");
        assertThat(listed(later, false)).containsExactly("0 S-1 Den ver", "1 S-1 Den ver", "1 S-2 Den ver");
        assertThat(later.transitions().defaultMillis()).isEqualTo(5000);
    }

    @Test
    void orbitsSupplyRanges() throws IOException {
        file("a.txt", "S-1-1 to S-1-2\nStart Time (EpMin),Stop Time (EpMin)\n1,2\n");
        String yaml = """
                visibility: a.txt
                satellites:
                  - walker: {name: S, planes: 1, per_plane: 6, altitude_km: 1621.863, inclination_deg: 50}
                    terminals: {cross: 2}
                """;
        assertThatThrownBy(() -> scenario(yaml)).hasMessageContaining("epoch as the scenario's start");
        // The side of a hexagon is its radius.
        assertThat(listed(scenario(yaml + "start: 2026-07-01"), true)).containsExactly("1 S-1-1 S-1-2 8000.0");
    }

    @Test
    void aScenarioOfTwoTablesTakesItsOtherKeys() throws IOException {
        file("n.csv", NODES + "Miami,ground,0,1\n");
        file("v.csv", """
                time,from,to,range_km
                2026-07-01 00:00,S-1,S-2,1
                2026-07-01 00:01,S-1,S-2,5000
                2026-07-01 00:01,S-1,Miami,5000
                """);
        Scenario scenario = scenario("""
                nodes: n.csv
                visibility: v.csv
                start: 2026-07-01T00:01:00Z
                main: Miami
                links: {cross: {max_range_km: 4000}, down: {min_elevation_deg: 5}}
                ground_links: [{from: Miami, to: Den ver, length_km: 2750}]
                """);
        assertThat(listed(scenario, true)).containsExactly("0 S-1 Miami 5000.0", "0 Den ver Miami 2750.0");
        assertThat(scenario.network().name(scenario.network().mainStation())).isEqualTo("Miami");
        assertThat(warnings).anyMatch(warning -> warning.contains("min_elevation_deg is not applied"));
    }

    static Stream<String> matrices() {
        return Stream.of(
                MATRICES,
                NAMED_MATRICES,
                "Ranges in km\n" + MATRICES.replace("\n\n", "\n").replace(",", "   "),
                MATRICES.replace(',', ';').replace('.', ','),
                MATRICES.replace(',', '\t').replace('.', ','),
                MATRICES.replace(',', ' ').replace('.', ','),
                MATRICES.replace("1831.925,0,8", "0,0,8").replace("0,812.5,0", "0,0,0"),
                NAMED_MATRICES.replace("node", ""),
                EXPORTED_MATRICES);
    }

    @ParameterizedTest
    @MethodSource("matrices")
    void matricesFollowTheirNamesOrTheNodeTable(String text) throws IOException {
        Scenario scenario = read(text);
        assertThat(listed(scenario, true)).isEqualTo(MATRIX_RANGES);
        assertThat(scenario.timeline().stepSeconds()).isEqualTo(text.contains("30") ? 30 : 60);
    }

    @Test
    void aFolderOfMatricesGoesByNumberAndMayLackNone() throws IOException {
        String[] steps = MATRICES.split("\n\n", -1);
        file("m/step9.csv", steps[0]);
        file("m/step10.csv", steps[1]);
        assertThat(listed(read(dir.resolve("m"), Overrides.NONE), true)).isEqualTo(MATRIX_RANGES);
        file("m/step12.csv", steps[1]);
        assertThatThrownBy(() -> read(dir.resolve("m"), Overrides.NONE)).hasMessageContaining("unevenly: 9, 10, 12");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            AER    | Time (UTCG)      | Time (LCLG)     | :5: '1 Jul 2026 00:00:30.500' under 'Time (LCLG)' is not in UTC
            AER    | Range (km)       | Range           | has no known unit
            AER    | 1 Jul 2026 00:00:30.500 | dawn     | 'dawn' under 'Time (UTCG)' is not a date
            AER    | 1 Jul 2026 00:00:30.500 | #REF!    | '#REF!' under 'Time (UTCG)' is not a date
            AER    | to S-2           | to S-3          | :21: there is no node named 'S-3'
            AER    | Den_ver to S-2   | Den_ver S-2     | :21: the file has 1 unnamed pair
            AER    | 00:02:30.000     | 00:00:40.000    | is earlier than the sample before it
            AER    | ,700.000000      | ``              | has 3 cells under a header of 4
            AER    | 2026 00:06       | 2036 00:06      | its passes span 5260326 steps
            ACCESS | 00:06:00         | 00:01:00        | is before the start
            ACCESS | Satellite-S-1,   | Satellite-S-1-Sensor-Eye, | the file has 1 unnamed pair
            MATRIX | 0,812.5,0        | 0,813,0         | is both 812.5 and 813.0 km
            MATRIX | 700,0,0          | ``              | has only 2 of its 3 rows
            MATRIX | 0,0,700          | 0,0,700,0       | does not have the 3 ranges
            MATRIX | 700,0,0          | 700,0,1         | to 'Den ver' cannot be 1.0 km
            NAMED  | t = 0            | t = 10          | the matrix for 10 s stands where the one for 0 s should
            NAMED  | Den ver,S-1,S-2  | X,Y,Z           | there is no node named 'X'
            """)
    void namesTheCause(String format, String good, String bad, String message) {
        String text = Map.of("AER", AER_CSV, "ACCESS", ACCESS_TEXT, "MATRIX", MATRICES, "NAMED", NAMED_MATRICES)
                .get(format);
        assertThatThrownBy(() -> read(text.replace(good, bad)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void endlessEmptyLinesAreRefused() {
        assertThatThrownBy(() -> read(AER_CSV + "\n".repeat(2_100_000))).hasMessageContaining("in a row are empty");
    }

    @Test
    void anEndlessLineIsRefused() {
        assertThatThrownBy(() -> read(AER_CSV + "1".repeat(2_000_000)))
                .hasMessageContaining(":23: the line has more than");
    }
}
