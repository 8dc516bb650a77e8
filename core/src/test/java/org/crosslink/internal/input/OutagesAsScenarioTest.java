package org.crosslink.internal.input;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.crosslink.internal.input.scenario.ScenarioFile;
import org.crosslink.internal.input.text.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutagesAsScenarioTest {
    @Test
    void aLineOfYamlIsNoHeaderOfATableOfNodes(@TempDir Path dir) throws IOException {
        Path file = Files.writeString(dir.resolve("rain.yaml"), "outages:\n  - {node: G, type: down, start: 1min}\n");

        assertThatThrownBy(() ->
                        FileKind.SCENARIO.read(file, () -> ScenarioFile.read(file, Overrides.NONE, warning -> {})))
                .isInstanceOf(InputException.class)
                .hasMessageNotContaining("table of nodes");
    }
}
