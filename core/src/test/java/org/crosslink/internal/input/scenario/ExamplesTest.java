package org.crosslink.internal.input.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.api.Assertions;
import org.crosslink.internal.input.Overrides;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Scenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ExamplesTest {
    private static final Path EXAMPLES = Path.of("..", "examples");

    static List<Path> examples() throws IOException {
        try (Stream<Path> files = Files.walk(EXAMPLES)) {
            return files.filter(file -> file.toString().endsWith(".yaml"))
                    .filter(file -> !file.getParent().endsWith("outages"))
                    .filter(file -> !file.getParent().endsWith("studies"))
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("examples")
    void everyExampleLoadsWithoutAWarning(Path file) {
        Scenario scenario = ScenarioFile.read(file, Overrides.NONE, Assertions::fail);

        assertThat(scenario.visibility().at(scenario.timeline().steps() - 1).size())
                .isGreaterThanOrEqualTo(scenario.network().satellites() / 2);
    }

    @Test
    void theManualsFirstScenarioLoads(@TempDir Path folder) throws IOException {
        String yaml = Files.readString(Path.of("..", "docs", "reference", "scenarios.md"))
                .split("```(yaml)?", -1)[1];
        Path file = Files.writeString(folder.resolve("first.yaml"), yaml);

        assertThat(ScenarioFile.read(file, Overrides.NONE, Assertions::fail)
                        .network()
                        .satellites())
                .isEqualTo(48);
    }

    /** The sums of the columns of the report's tables B.1 to B.12. */
    @ParameterizedTest
    @CsvSource({
        "small-leo-1, 18 13", "small-leo-2, 27 13", "small-leo-3, 14 13 13", "small-leo-4, 14 13 7 6",
        "large-leo-1, 36 22", "large-leo-2, 54 22", "large-leo-3, 27 27 22", "large-leo-4, 27 27 11 11",
        "meo-1, 24 16", "meo-2, 36 16", "meo-3, 18 18 16", "meo-4, 18 18 8 8"
    })
    void theReportsCasesHaveItsTerminals(String name, String totalsByType) {
        Scenario scenario =
                ScenarioFile.read(EXAMPLES.resolve("report/" + name + ".yaml"), Overrides.NONE, Assertions::fail);
        Network network = scenario.network();

        assertThat(network.types())
                .map(type -> Integer.toString(IntStream.range(0, network.linkable())
                        .map(node -> network.terminals(node, network.types().indexOf(type)))
                        .sum()))
                .containsExactly(totalsByType.split(" ", -1));
        assertThat(network.name(network.mainStation())).isEqualTo("Denver");
        assertThat(scenario.timeline().steps()).isEqualTo(1440);
    }
}
