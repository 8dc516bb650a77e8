package org.crosslink.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SmallHeapTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "plan --out out",
                "plan --out out --method rolling",
                "evaluate --plan plan.csv",
                "rank --plan plan.csv"
            })
    void manyStepsOfATinyNetworkAreRefusedBeforeAnyIsWorkedOn(String command, @TempDir Path dir)
            throws IOException, InterruptedException {
        Files.writeString(dir.resolve("nodes.csv"), "name,kind,down\nA,satellite,1\nG,ground,1\n");
        Files.writeString(dir.resolve("sight.csv"), "time_s,from,to,range_km\n0,A,G,600\n1,A,G,600\n599999,A,G,600\n");
        Files.writeString(dir.resolve("plan.csv"), "from,to,type,start_s,end_s\nA,G,down,0,2\n");
        List<String> args = new ArrayList<>(List.of(command.split(" ")));
        args.addAll(List.of("--nodes", "nodes.csv", "--visibility", "sight.csv"));

        Process run = Invocation.inAProcess(128, args.toArray())
                .directory(dir.toFile())
                .redirectErrorStream(true)
                .start();

        assertThat(new String(run.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                .contains("in each of 600,000 steps need about", "JAVA_OPTS=-Xmx", "a longer step");
        assertThat(run.waitFor()).isEqualTo(2);
    }
}
