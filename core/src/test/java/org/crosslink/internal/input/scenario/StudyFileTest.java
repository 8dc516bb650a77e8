package org.crosslink.internal.input.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import org.crosslink.internal.input.text.InputException;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Weights;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StudyFileTest {
    @TempDir
    Path folder;

    @Test
    void aValueIsWrittenOnOneLine() throws IOException {
        Setting setting = read("stations:\n    - - {name: O'Hare, terminals: {}}\n      - Denver")
                .get(1);

        assertThat(setting.label()).isEqualTo("[{name: O'Hare, terminals: {}}, Denver]");
        assertThat(setting.yaml()).isEqualTo("[{name: 'O''Hare', terminals: {}}, 'Denver']");
    }

    @Test
    void aValueThatAliasesMultiplyIsRefusedBeforeItIsSpeltOut() {
        String value = "[[&long " + "x".repeat(500_000) + ", *long".repeat(100_000) + "]]";

        assertThatThrownBy(() -> read("stations: " + value))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("too large");
    }

    @Test
    void anEmptyMapOfTimesOrWeightsKeepsTheScenariosOwn() throws IOException {
        Files.writeString(folder.resolve("one.yaml"), """
                start: 2026-01-01
                duration: 1min
                transition: 7s
                weights: {cut_links: 9}
                satellites: [{kepler: {name: S, altitude_km: 500, inclination_deg: 0}, terminals: {cross: 1}}]
                """);
        Scenario scenario = Variation.read(
                read("transition: {usual: {}}\n  weights: {usual: {}}"), UnaryOperator.identity(), warning -> {});

        assertThat(scenario.transitions().millis("cross")).isEqualTo(7000);
        assertThat(scenario.weights()).isEqualTo(Weights.DEFAULT.with("cut_links", 9));
    }

    /** The first value of each key. */
    private List<Setting> read(String vary) throws IOException {
        Path file = Files.writeString(folder.resolve("study.yaml"), "scenario: one.yaml\nvary:\n  " + vary);
        return StudyFile.read(file, List.of(), warning -> {}).axes().stream()
                .map(values -> values.get(0))
                .toList();
    }
}
