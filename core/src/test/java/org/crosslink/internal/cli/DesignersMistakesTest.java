package org.crosslink.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.crosslink.internal.study.Studies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a newcomer gets wrong in asking for a design, and the way out that each message gives. */
class DesignersMistakesTest {
    @TempDir
    Path dir;

    private Path study(String vary, String rest) throws IOException {
        return Files.writeString(Studies.write(dir, "effort: [0.01]", vary + "\n"), rest, StandardOpenOption.APPEND);
    }

    private Invocation sweep(String vary, String rest) throws IOException {
        return Invocation.inAPipe("sweep", study(vary, rest), "--out", dir.resolve("study"));
    }

    private Path scenario() throws IOException {
        study("", "");
        return dir.resolve("in/s.yaml");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            require: {latency: 60ms}     | no figure of that name has a unit | latency_p95_ms
            require: {outage: 2 min}     | no figure of that name has a unit | longest_outage_s
            require: {survive: true}     | not a figure that is true or false | survival.survives: true
            require: {survives: true}    | no run will have                  | Did you mean 'survival.survives'?
            require: {delivered_share: 1} | no run will have                 | usual ones are availability, latency_ms,
            survive: true                | not belong at the top of a study  | under 'vary'
            terminals.cross: [3, 4]      | not belong at the top of a study  | under 'vary'
            """)
    void aMistakeInAStudyGetsItsLineAndRemedy(String line, String problem, String remedy) throws IOException {
        Invocation run = sweep("", line);

        assertThat(run.status()).isEqualTo(Main.BAD_INPUT);
        assertThat(run.err()).contains("study.yaml:5: ", problem, remedy);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            survival.survives: true                    | survive: [true]
            acquisitions_per_terminal_hour.cross: 1.25 | max_acquisitions: [1.25]
            """)
    void aRequirementThatNoSearchAimsAtNamesTheKeyThatWould(String requirement, String key) throws IOException {
        String require = "require: {" + requirement + "}";

        assertThat(sweep("", require).err()).contains("add " + key + " under 'vary'");
        assertThat(sweep(key, require).err()).doesNotContain("does not steer");
    }

    @Test
    void aStudyAndAScenarioAreToldApart() throws IOException {
        Path out = dir.resolve("out");
        assertThat(Invocation.inAPipe("plan", study("", ""), "--out", out).err())
                .contains("this is a study, not a scenario", "crosslink sweep");

        Path scenario = Files.writeString(scenario(), "require: {availability: 1}", StandardOpenOption.APPEND);
        assertThat(Invocation.inAPipe("plan", scenario, "--out", out).err())
                .contains("s.yaml:13: 'require' is a key of a study");
    }

    @Test
    void anotherCommandsOptionIsSentThere() {
        assertThat(Invocation.inAPipe("plan", "s.yaml", "--out", dir, "--cheapest")
                        .err())
                .contains("It is an option of sweep.");
        assertThat(Invocation.inAPipe("sweep", "s.yaml", "--out", dir, "--duration=1h")
                        .err())
                .contains("under 'vary'");
    }

    @Test
    void aStudysFolderIsNoPlan() throws IOException {
        sweep("", "");

        assertThat(Invocation.inAPipe("rank", scenario(), "--plan", dir.resolve("study"))
                        .err())
                .contains("the folder of a whole study", "under 'folder'");
    }

    @ParameterizedTest
    @ValueSource(strings = {"out", "out/plan.csv"})
    void aPlanForLessThanTheHorizonGetsAWarning(String given) throws IOException {
        Path scenario = scenario();
        Invocation.inAPipe("plan", scenario, "--duration", "2min", "--effort", "0.01", "--out", dir.resolve("out"));
        Path plan = dir.resolve(given);

        for (String command : new String[] {"rank", "evaluate"}) {
            assertThat(Invocation.inAPipe(command, scenario, "--plan", plan).err())
                    .contains("planned for 120 s, but the input lasts 180 s", "--duration 120s");
            assertThat(Invocation.inAPipe(command, scenario, "--plan", plan, "--duration", "120s")
                            .err())
                    .doesNotContain("planned for");
        }
    }
}
