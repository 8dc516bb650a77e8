package org.crosslink.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the commands that take a plan say of caps, pinned links and satellites that do not relay. */
class CalmPlanCommandsTest {
    @TempDir
    Path dir;

    private Path scenario;

    @BeforeEach
    void writeInput() throws IOException {
        Files.writeString(
                dir.resolve("nodes.csv"),
                "name,kind,cross,down,relay\nA,satellite,1,1,yes\nB,satellite,1,0,no\nG,ground,0,1,\n");
        Files.writeString(
                dir.resolve("visibility.csv"),
                "time_s,from,to,range_km\n0,A,G,900\n0,A,B,900\n60,A,G,900\n60,A,B,900\n");
        scenario = Files.writeString(
                dir.resolve("s.yaml"), "nodes: nodes.csv\nvisibility: visibility.csv\npinned: [[A, B]]\n");
    }

    private Path planWithCrossLinkFrom(int seconds) throws IOException {
        return Files.writeString(
                dir.resolve("given.csv"),
                "from,to,type,start_s,end_s\nA,G,down,0,120\nA,B,cross," + seconds + ",120\n");
    }

    @Test
    void evaluateWarnsOfAPinnedLinkThatIsLeftDown() throws IOException {
        Invocation late = Invocation.inAPipe("evaluate", scenario, "--plan", planWithCrossLinkFrom(45));

        assertThat(late.status()).isZero();
        assertThat(late.err()).contains("the pinned link A - B is in sight but not up for 45 s, first at 0 s.");
        assertThat(late.json().at("/acquisitions_per_terminal_hour/cross").asDouble())
                .isEqualTo(30);
        assertThat(Invocation.inAPipe("evaluate", scenario, "--plan", planWithCrossLinkFrom(0))
                        .err())
                .isEmpty();
    }

    @Test
    void onlyAnExportThatIsRoutedOverWarnsOfASatelliteThatDoesNotRelay() {
        Path out = dir.resolve("out");
        Invocation.inAPipe("plan", scenario, "--out", out);

        for (String format : List.of("ion", "hdtn")) {
            assertThat(Invocation.inAPipe("export", out, "--format", format, "--out", dir)
                            .err())
                    .contains("B does not relay, which the " + format + " format cannot say");
        }
        Invocation matrix = Invocation.inAPipe("export", out, "--format", "matrix", "--out", dir);
        assertThat(matrix.status()).isZero();
        assertThat(matrix.err()).isEmpty();
    }
}
