package org.crosslink.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

@DisabledOnOs(OS.WINDOWS)
class ProcessesTest {
    @Test
    void aWarningIsNoPartOfTheOutput() {
        assertThat(Processes.output(new ProcessBuilder("sh", "-c", "echo warning >&2; echo {}")))
                .isEqualTo("{}\n");
    }

    @Test
    void aFailureTellsAllThatWasPrinted() {
        assertThatThrownBy(() -> Processes.output(new ProcessBuilder("sh", "-c", "echo out; echo err >&2; exit 3")))
                .hasMessageEndingWith("status 3:\nout\nerr\n");
    }
}
