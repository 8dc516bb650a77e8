package org.crosslink.internal.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.crosslink.internal.input.scenario.Setting;
import org.crosslink.internal.input.scenario.Variation;
import org.crosslink.internal.input.text.InputException;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Node;
import org.crosslink.internal.model.Scenario;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a study file's keys do to the scenario, and how its mistakes are told. */
class StudyTest {
    @TempDir
    Path dir;

    private Scenario varied(String... vary) throws IOException {
        return first(Studies.write(dir, vary));
    }

    private static Scenario first(Path study) {
        Trial trial = Study.read(study, Assertions::fail).trial(0);
        return Variation.read(trial.scenarioSettings(), UnaryOperator.identity(), Assertions::fail);
    }

    private static List<Integer> terminals(Network network, String type) {
        return network.nodes().stream()
                .map(node -> node.terminals().getOrDefault(type, 0))
                .toList();
    }

    @Test
    void terminalsAreSetOnEverySatelliteOrEveryStation() throws IOException {
        Network network =
                varied("terminals.cross: [4]", "stations.terminals.down: 3").network();

        assertThat(terminals(network, "cross")).containsExactly(4, 4, 4, 4, 4, 4, 4, 4, 4, 0, 0);
        assertThat(terminals(network, "down")).containsExactly(2, 1, 1, 1, 1, 1, 1, 1, 1, 3, 3);
    }

    @Test
    void capsAndPinsAreSet() throws IOException {
        Scenario scenario = varied(
                "links.down.max_acquisitions_per_hour: 30",
                "max_acquisitions: [1.25]",
                "terminals.cross: 2",
                "pinned: [in-plane]");
        Scenario parts = varied("max_acquisitions.down: 5", "max_acquisitions: [{cross: 0, down: 9}]");

        assertThat(scenario.caps().perHourByName()).isEqualTo(Map.of("cross", 1.25, "down", 30.0));
        assertThat(scenario.pins().pairs()).hasSize(9);
        assertThat(parts.caps().perHourByName()).isEqualTo(Map.of("cross", 0.0, "down", 5.0));
    }

    @Test
    void aMapOfTimesReadsAsItsOptionWould() throws IOException {
        Study study = Study.read(Studies.write(dir, "min_contact: [1min, {cross: 2min, down: 0s}]"), Assertions::fail);

        assertThat(study.axes().get(1)).map(Setting::optionText).containsExactly("1min", "cross=2min,down=0s");
    }

    @Test
    void terminalsAreSetInATableOfNodesToo() throws IOException {
        Path study = Studies.write(dir, "terminals.cross: [4]", "stations.terminals.down: [3]");
        Files.writeString(dir.resolve("in/s.yaml"), "{nodes: n.csv, visibility: v.csv}");
        Files.writeString(
                dir.resolve("in/n.csv"),
                "name,kind,cross,down,relay\nA,satellite,1,1,no\nB,satellite,2,1,\nG,ground,0,1,\n");
        Files.writeString(dir.resolve("in/v.csv"), "time_s,from,to,range_km\n0,A,B,100\n0,A,G,900\n");

        Network network = first(study).network();

        assertThat(network.nodes()).map(Node::relay).containsExactly(false, true, true);
        assertThat(terminals(network, "cross")).containsExactly(4, 4, 0);
        assertThat(terminals(network, "down")).containsExactly(1, 1, 3);
    }

    @Test
    void aSetOfStationsMixesNamesAndNewOnesWhosePathsStartFromTheStudy() throws IOException {
        Files.writeString(dir.resolve("new.csv"), "name,lat,lon\nOslo,59.9,10.7\n");

        Network network = varied("stations: {north: [{file: new.csv, terminals: {down: 1}}, Denver]}")
                .network();

        assertThat(network.stations()).isEqualTo(2);
        assertThat(network.name(network.mainStation())).isEqualTo("Oslo");
        assertThat(network.id("Denver")).isNotEqualTo(Network.NONE);
    }

    @Test
    void partsAreLaidOverWholesInWhateverOrderTheyAreWritten() throws IOException {
        Scenario scenario = varied(
                "transition.down: [5s]",
                "transition: [1min]",
                "weights.cut_links: [7]",
                "weights: [{s5: 3, s6: 4}]",
                "walker.S.per_plane: [5]",
                "walker.planes: [4]",
                "duration: [10min]");

        assertThat(scenario.transitions().millis("cross")).isEqualTo(60_000);
        assertThat(scenario.transitions().millis("down")).isEqualTo(5_000);
        assertThat(scenario.weights().toArray()).containsExactly(100_000, 1000, 20, 10, 7, 4);
        assertThat(scenario.network().satellites()).isEqualTo(20);
        assertThat(scenario.timeline().steps()).isEqualTo(10);
    }

    @Test
    void aLinkLimitLeavesItsNeighboursAsTheyWere() throws IOException {
        int usual = varied("seed: 1").visibility().at(0).size();
        Scenario shorter = varied("links.cross.max_range_km: [9000]");

        assertThat(shorter.visibility().at(0).size()).isLessThan(usual);
        assertThat(shorter.transitions().millis("cross")).isEqualTo(40_000);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            transtion: [0s]                       | Did you mean 'transition' or 'transition.TYPE'?
            terminals: [3]                        | Did you mean 'terminals.TYPE' or 'terminals.GROUP.TYPE'?
            colour: [red]                         | Use one of: terminals.TYPE
            transition: [0s, soon]                | 'soon' is not a length of time
            transition: [0s, 0s]                  | lists '0s' twice
            transition: []                        | no value in it
            transition:                           | transition is empty
            transition: {cross: 2min, down: 9s}   | must be a list of values
            transition.cross_b: [1s]              | no node has terminals of type 'cross_b'
            terminals.cross: [3, -1]              | '-1', which is out of range
            terminals.laser: [3]                  | 'laser' is not a terminal type
            weights.cut_lnks: [1]                 | Did you mean 'cut_links'?
            method: [auto, genetik]               | Did you mean 'genetic'?
            c1: [5]                               | c1 belongs to the genetic method
            min_contact: [1s, 1h]                 | longer than the horizon
            seed: [1, 1.5]                        | not a whole number
            seed: [[1]]                           | must be a single value
            links.cross.max_rang_km: [1]            | Did you mean 'max_range_km'?
            links.down.min_elevation_deg: [5, 95] | '95', which is out of range
            walker.plains: [2]                    | Did you mean 'planes'?
            walker.T.planes: [2]                  | no walker group named 'T'
            walker.planes: [3, 2]                 | walker.planes = 2.
            stations: [[Denver], [Denvr]]         | Did you mean 'Denver'?
            stations: [[{file: more.csv, terminals: {down: 1}}]] | there is no file
            stations: &loop [*loop]               | too deeply nested
            main: [Denver, Paris]                 | no station is named 'Paris'
            """)
    void aMistakeInAnyRunIsFoundFirstAndNamesTheStudysLine(String line, String message) throws IOException {
        Path study = Studies.write(dir, "duration: [2min]", line, "step: [30s, 60s]");

        assertThatThrownBy(() -> Studies.check(study, dir.resolve("out")))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith(study + ":4: ")
                .hasMessageContaining(message);
        assertThat(dir.resolve("out")).doesNotExist();
    }

    @Test
    void aMistakeOfTheScenariosOwnNamesBothFiles() throws IOException {
        Path study = Studies.write(dir, "terminals.cross: [3]");
        Files.writeString(dir.resolve("in/s.yaml"), Studies.SCENARIO.replace("lat: 39.74", "lat: 139"));

        assertThatThrownBy(() -> Studies.check(study, dir.resolve("out")))
                .hasMessageStartingWith(study + ":1: ")
                .hasMessageContaining("s.yaml:9: lat is '139'");
    }

    @Test
    void tooManyRunsAreRefused() throws IOException {
        String ten = ": [1, 2, 3, 4, 5, 6, 7, 8, 9, 10]";
        Path study =
                Studies.write(dir, "seed" + ten, "effort" + ten, "transition" + ten, "step" + ten, "duration" + ten);

        assertThatThrownBy(() -> Studies.check(study, dir)).hasMessageContaining(":7: the study has 100000 runs");
        Files.writeString(study, "\n  c1" + ten + "\n  c2" + ten, StandardOpenOption.APPEND);
        assertThatThrownBy(() -> Study.read(study, Assertions::fail)).hasMessageContaining(":9: with c2");
    }

    @ParameterizedTest
    @CsvSource({"report, 96", "terminals, 12"})
    void theExamplesPassTheCheck(String name, int runs) {
        Path study = Path.of("..", "examples", "studies", name + ".yaml");

        assertThat(Studies.check(study, dir).left()).hasSize(runs);
    }
}
