package org.crosslink.internal.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import org.crosslink.internal.input.scenario.Variation;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Terminal;
import org.crosslink.internal.run.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Studies that vary real terminals. */
class TerminalStudyTest {
    @TempDir
    Path dir;

    private static List<Job> jobs(Path study) {
        return Studies.check(study, study.resolveSibling("out")).left();
    }

    private static List<Scenario> scenarios(Path study) {
        return jobs(study).stream()
                .map(job -> Variation.read(job.trial().scenarioSettings(), UnaryOperator.identity(), warning -> {}))
                .toList();
    }

    private static List<String> names(Scenario scenario) {
        return scenario.network().terminalsOf(0).stream().map(Terminal::name).toList();
    }

    @Test
    void aTypesAcquisitionIsLaidOverTheWholeAndOverTheLinks() throws IOException {
        List<Scenario> runs = scenarios(Studies.write(
                dir,
                "acquisition.down: [5s]",
                "acquisition: [20s, {down: 1min}]",
                "links.cross.acquisition: [9s]",
                "links.cross.slew_deg_s: [2]"));

        assertThat(runs)
                .map(run -> run.realTerminals().acquisition().millis("cross"))
                .containsExactly(20_000L, 9_000L);
        assertThat(runs)
                .map(run -> run.realTerminals().acquisition().millis("down"))
                .containsOnly(5_000L);
        assertThat(runs)
                .map(run -> run.realTerminals().slewDegPerSecond("cross"))
                .containsOnly(2.0);
    }

    /** S-1-2 is dead ahead of S-1-1, unless the body turns toward the Sun. */
    @Test
    void theAttitudeIsSetOnEveryGroup() throws IOException {
        assertThat(scenarios(Studies.write(dir, "attitude: [nadir, yaw_steering]")))
                .map(run -> Math.abs(run.realTerminals()
                                .pointing()
                                .direction(0, 1, 0)
                                .azimuthDeg())
                        < 0.1)
                .containsExactly(true, false);
    }

    @Test
    void namedTerminalsStandBesideCountsAndEachCountsOnce() throws IOException {
        Path study =
                Studies.write(dir, "terminals.cross: {counted: 3, shared: [{name: fore, also: down}, {name: aft}]}");

        assertThat(scenarios(study))
                .map(TerminalStudyTest::names)
                .containsExactly(List.of("1", "2", "3", "1", "2"), List.of("fore", "aft", "1", "2"));
        // Ten down terminals on the satellites, and four on the stations.
        assertThat(new Check(Study.read(study, warning -> {}), Progress.SILENT, warning -> {}).designs())
                .map(design -> design.hardware().terminals())
                .containsExactly(9 * 3 + 14L, 9 * 2 + 14L);
    }

    @Test
    void oneListOfTerminalsIsNotTakenForSeveralRuns() {
        assertThatThrownBy(() -> jobs(Studies.write(dir, "terminals.cross: [{name: fore}, {name: aft}]")))
                .hasMessageContainingAll("study.yaml:3:", "brackets of their own");
    }

    @Test
    void aRunWithTooManyTerminalsToTellApartIsFoundBeforeTheFirst() {
        assertThatThrownBy(() -> jobs(Studies.write(dir, "terminals.cross: [63]", "acquisition: [0s, 1s]")))
                .hasMessageContaining("study.yaml:4: 'S-1-1' has 65 terminals");
    }

    @Test
    void theRowsOfATableTakeCountsAndNamesButNoAngles() throws IOException {
        Files.writeString(dir.resolve("n.csv"), "name,kind,cross+down\nA,satellite,1\nG,ground,1\n");
        Files.writeString(dir.resolve("v.csv"), "time_s,from,to,range_km\n0,A,G,1000\n");
        Files.writeString(dir.resolve("t.yaml"), "nodes: n.csv\nvisibility: v.csv\n");

        assertThat(scenarios(ofTables("terminals.down: [0, 2, [{name: dish}]]")))
                .map(TerminalStudyTest::names)
                .containsExactly(List.of("1"), List.of("3", "1", "2"), List.of("1", "dish"));
        assertThatThrownBy(() -> jobs(ofTables("terminals.down: [[{name: dish, azimuth_deg: [0, 9]}]]")))
                .hasMessageContaining("study.yaml:3: azimuth_deg needs orbits");
        assertThatThrownBy(() -> jobs(ofTables("attitude: [nadir]")))
                .hasMessageContaining("study.yaml:3: attitude needs orbits");
    }

    private Path ofTables(String vary) throws IOException {
        return Files.writeString(dir.resolve("study.yaml"), "scenario: t.yaml\nvary:\n  " + vary);
    }

    @Test
    void aMaskIsAmongTheFilesThatAreSentAndFingerprinted() throws IOException {
        String text = "BEGIN AzElMask\nBEGIN AzElMaskData\n0 5\n360 5\nEND AzElMask\n";
        Path mask = Files.writeString(dir.resolve("m.aem"), text);
        Path study =
                Studies.write(dir, "stations: [[{name: G, lat: 0, lon: 0, terminals: {down: 1}, horizon: m.aem}]]");
        Job before = jobs(study).get(0);
        Files.writeString(mask, text.replace(" 5", " 6"));

        assertThat(before.files()).contains(mask);
        assertThat(jobs(study).get(0).fingerprint()).isNotEqualTo(before.fingerprint());
    }
}
