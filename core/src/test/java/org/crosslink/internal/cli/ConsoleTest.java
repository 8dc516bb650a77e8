package org.crosslink.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(30)
class ConsoleTest {
    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    @Test
    void aTerminalShowsProgressUntilAWarningTakesItsLine() throws InterruptedException {
        try (Console console = new Console(new PrintWriter(out), new PrintWriter(err), true)) {
            console.progress().report("Search", 1, 4);
            while (!err.toString().contains("25%")) {
                Thread.sleep(10);
            }
            console.warn("late");
        }
        assertThat(err.toString()).containsPattern("\rSearch +25%[^\r\n]*\r {78}\rwarning: late");
        assertThat(out.toString()).isEmpty();
    }

    @Test
    void aPipeGetsOnlyTheWarning() {
        try (Console console = new Console(new PrintWriter(out), new PrintWriter(err), false)) {
            console.progress().report("Search", 1, 4);
            console.warn("late");
        }
        assertThat(err.toString()).isEqualTo("warning: late" + System.lineSeparator());
    }
}
