package org.crosslink.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.run.Run;
import org.crosslink.internal.search.Method;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine;

class SearchTest {
    /** Has a plan for the whole horizon when it is interrupted, as a rolling search with a ring does. */
    private record Covering(Method method, boolean isInterrupted) implements Method {
        @Override
        public String name() {
            return method.name();
        }

        @Override
        public Map<String, Object> options() {
            return method.options();
        }

        @Override
        public Outcome search(Scenario scenario, Run run) {
            Outcome outcome = method.search(scenario, run);
            if (isInterrupted) {
                run.stop().interrupt();
                assertThat(run.stop().isInterrupted()).isTrue();
            }
            return outcome;
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aCheckpointOutlivesAWholePlanOnlyAfterAnInterruption(boolean isInterrupted, @TempDir Path dir)
            throws IOException {
        Path nodes = Files.writeString(dir.resolve("n.csv"), "name,kind,down\nA,satellite,1\nG,ground,1\n");
        Path sight = Files.writeString(dir.resolve("v.csv"), "time_s,from,to,range_km\n0,A,G,1000\n60,A,G,1000\n");
        PrintWriter unread = new PrintWriter(new StringWriter());
        Search search = new Search(new Console(unread, unread, false), List.of());
        new CommandLine(search).parseArgs("--nodes=" + nodes, "--visibility=" + sight, "--out=" + dir);

        search.run((choice, scenario, journal) -> {
            journal.append(new byte[] {1});
            return new Covering(choice.method(scenario, journal), isInterrupted);
        });

        assertThat(dir.resolve("plan.csv")).isNotEmptyFile();
        assertThat(Files.exists(dir.resolve("checkpoint.bin"))).isEqualTo(isInterrupted);
    }
}
