package org.crosslink.internal.input.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.crosslink.internal.input.Overrides;
import org.crosslink.internal.input.csv.NodeTable;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Pair;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Sightlines;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag("shared")
class SharedScenariosTest {
    private final Path scenarios = Path.of(System.getenv("CROSSLINK_SHARED"), "scenarios");
    private final List<String> warnings = new ArrayList<>();

    /** The expected table was computed with satellite.js, and has no terrestrial rows. */
    @Test
    void iridiumMatchesAnIndependentPropagator() throws IOException {
        Scenario scenario = read("iridium");
        Network network = scenario.network();
        List<Sightlines> steps = new ArrayList<>();
        int listed = 0;
        for (int step = 0; step < 10; step++) {
            steps.add(scenario.visibility().at(step));
            listed += steps.get(step).size() - network.stations() * (network.stations() - 1) / 2;
        }
        List<String> rows = Files.readAllLines(scenarios.resolve("iridium/expected-first-10-steps.csv"));
        int expected = rows.size() - 1;
        int common = 0;
        double worstKm = 0;
        for (String row : rows.subList(1, rows.size())) {
            String[] cells = row.split(",", -1);
            Sightlines lines = steps.get(Integer.parseInt(cells[0]) / 60);
            int index = lines.indexOf(Pair.of(network.id(cells[1]), network.id(cells[2])));
            if (index >= 0) {
                common++;
                worstKm = Math.max(worstKm, Math.abs(lines.rangeKm(index) - Double.parseDouble(cells[3])));
            }
        }
        int differing = expected + listed - 2 * common;
        System.out.printf(
                Locale.ROOT, "Iridium: %d of %d pairs differ; ranges within %.3f km%n", differing, expected, worstKm);

        assertThat(network.satellites()).isEqualTo(67);
        assertThat((double) differing / expected).isLessThanOrEqualTo(0.003);
        assertThat(worstKm).isLessThan(1);
        assertThat(warnings).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"iridium, 67, 6, 20", "transport, 126, 5, 60", "three-lasers, 1584, 4, 20"})
    void realTerminalsAreRead(String name, int satellites, int terminals, long acquisitionSeconds) {
        Scenario scenario =
                ScenarioFile.read(scenarios.resolve("real-terminals/" + name + ".yaml"), Overrides.NONE, warnings::add);

        assertThat(scenario.network().satellites()).isEqualTo(satellites);
        assertThat(scenario.network().terminalsOf(0)).hasSize(terminals);
        assertThat(scenario.realTerminals().acquisition().millis("cross")).isEqualTo(1000 * acquisitionSeconds);
        assertThat(warnings).isEmpty();
    }

    @Test
    void sharedColumnsOfNodesAreRead() {
        Network network = new Network(NodeTable.rows(scenarios.resolve("mars-relay/nodes-8.csv"), warnings::add), null);

        assertThat(network.types()).containsExactly("cross_deep", "down_deep", "down_near");
        assertThat(network.terminalsOf(network.id("Relay 1")))
                .hasSize(2)
                .allMatch(terminal ->
                        terminal.type().equals("cross_deep") && terminal.also().equals(List.of("down_near")));
    }

    @Test
    void starlinkShellIsRead() {
        Scenario scenario = read("starlink-shell");
        Network network = scenario.network();
        Sightlines lines = scenario.visibility().at(99);

        assertThat(network.satellites()).isEqualTo(1584);
        assertThat(network.name(network.mainStation())).isEqualTo("Tokyo");
        assertThat(scenario.timeline().steps()).isEqualTo(100);
        assertThat(lines.rangeKm(lines.indexOf(Pair.of(network.id("Tokyo"), network.id("São Paulo")))))
                .isZero();
        // Neighbours in a plane: 2 * 6928.137 * sin(180 / 22 degrees).
        assertThat(lines.rangeKm(lines.indexOf(Pair.of(network.id("S-72-1"), network.id("S-72-22")))))
                .isEqualTo(1971.953);
    }

    private Scenario read(String name) {
        return ScenarioFile.read(scenarios.resolve(name).resolve("scenario.yaml"), Overrides.NONE, warnings::add);
    }
}
