package org.crosslink.internal.input.sight;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.crosslink.internal.input.Overrides;
import org.crosslink.internal.input.scenario.ScenarioFile;
import org.crosslink.internal.model.Pair;
import org.crosslink.internal.model.Scenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** MATLAB's tables of intervals, GMAT's forms of UTC, and rows that must not be given to the wrong pair. */
class OtherToolsTest {
    private static final String INTERVALS = """
            Source,Target,IntervalNumber,StartTime,EndTime,Duration,StartOrbit,EndOrbit
            A1,Dish,1,09-May-2025 10:00:00,09-May-2025 10:01:00,60,1,1
            A2,Dish,1,09-May-2025 10:01:00,09-May-2025 10:03:00,120,1,1
            """;
    private static final String ONE_PAIR = ", pairs: [{from: A1, to: Dish}]";

    @TempDir
    Path folder;

    private final List<String> warnings = new ArrayList<>();

    @Test
    void eachRowGoesToThePairThatItNames() throws IOException {
        String printed = INTERVALS
                .replaceAll("(A\\d|Dish)", "\"$1\"")
                .replace(",", "    ")
                .replaceFirst("\n", "\n______    ______\n\n");

        assertThat(seen(INTERVALS, "")).containsExactly("A1", "A2", "A2");
        assertThat(seen(printed, "")).containsExactly("A1", "A2", "A2");
        assertThat(seen(INTERVALS.replace("Source,Target", "Satellite,Ground Station"), ""))
                .containsExactly("A1", "A2", "A2");
        assertThat(warnings).isEmpty();
        assertThat(seen(INTERVALS, ONE_PAIR)).containsExactly("A1", "A2", "A2");
        assertThat(warnings).singleElement().asString().contains("'pairs' is not used");
    }

    @Test
    void pairsStillNameALonePairOfUnknownNames() throws IOException {
        assertThat(seen(INTERVALS.replaceAll("A\\d,Dish", "Satellite 2,Ground station 1"), ONE_PAIR))
                .containsExactly("A1", "A1", "A1");
    }

    @Test
    void rowsOfSeveralPairsAreNotTakenForOne() {
        String unknown = INTERVALS.replace("Source,Target", "Bird,Site");
        String unnumbered = unknown.replace("IntervalNumber", "Rev");

        assertThatThrownBy(() -> seen(unknown, ONE_PAIR))
                .hasMessageContainingAll(":3: the passes are numbered from 1 again", "column From");
        assertThatThrownBy(() -> seen(unnumbered, "")).hasMessageContaining("column From");
        assertThatThrownBy(() -> seen(unnumbered, ONE_PAIR)).hasMessageContaining(":3: this row has 'A2' under 'Bird'");
        assertThatThrownBy(() -> seen("Target: A1\n" + unnumbered.replace("Site", "Observer"), ""))
                .hasMessageContaining("'A2' under 'Bird'");
    }

    @Test
    void anUnknownNameIsNotOfferedAsItsNeighbour() {
        assertThatThrownBy(() -> seen(INTERVALS.replace("A2", "A3"), "")).hasMessageContaining("names: {'A3': NODE}");
    }

    /** 9 May 2025 is day 129 of its year, and its 10:00 is Julian date 2460804.916667. */
    @ParameterizedTest
    @CsvSource({
        "ISO-YD, 2025-129T10:01:00.000, 2025-129T10:02:00.000",
        "UTC-MJD, 30804.91736111, 30804.91805556",
        "UTC-MJD, 60804.41736111, 60804.41805556"
    })
    void gmatsTimesAreUtc(String format, String start, String stop) throws IOException {
        String report = "Target: A2\n\nObserver     Start Time (" + format + ")     Stop Time (" + format
                + ")\n    Dish     " + start + "     " + stop + "\n";

        assertThat(seen(report, "")).containsExactly("", "A2");
    }

    /** The satellites in sight at each step. */
    private List<String> seen(String report, String keys) throws IOException {
        Files.writeString(
                folder.resolve("nodes.csv"), "name,kind,down\nA1,satellite,1\nA2,satellite,1\nDish,ground,1\n");
        Files.writeString(folder.resolve("report.txt"), report);
        Path file = Files.writeString(
                folder.resolve("in.yaml"),
                "nodes: nodes.csv\nstart: 2025-05-09T10:00:00Z\nvisibility: {file: report.txt, range_km: 900" + keys
                        + "}");
        Scenario scenario = ScenarioFile.read(file, Overrides.NONE, warnings::add);
        return IntStream.range(0, scenario.timeline().steps())
                .mapToObj(scenario.visibility()::at)
                .map(lines -> IntStream.range(0, lines.size())
                        .mapToObj(line -> scenario.network().name(Pair.low(lines.pair(line))))
                        .collect(Collectors.joining(" ")))
                .toList();
    }
}
