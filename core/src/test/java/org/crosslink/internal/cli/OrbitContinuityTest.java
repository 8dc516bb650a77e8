package org.crosslink.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The first plan covers the first ten minutes of 2026, with three satellites. */
class OrbitContinuityTest {
    @TempDir
    Path dir;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            10:00 | 3 | 0 |
            07:30 | 3 | 0 |
            10:20 | 3 | 0 |
            10:00 | 2 | 0 | 1 of 3 satellites jumps where the new plan takes over, 'S2'
            10:00 | 0 | 2 | orbits do not continue this plan's: 3 of 3 satellites jump
            07:30 | 0 | 2 | give a longer --duration
            """)
    void orbitsWithoutAnEpochJumpAtALaterStart(String start, int withEpoch, int status, String message)
            throws IOException {
        Path first = dir.resolve("first");
        Invocation.inAPipe("plan", scenario("00:00", withEpoch), "--effort=0.01", "--out", first);

        Invocation next = Invocation.inAPipe(
                "replan", scenario(start, withEpoch), "--effort=0.01", "--plan", first, "--out", dir.resolve("next"));

        assertThat(next.status()).as(next.err()).isEqualTo(status);
        if (message == null) {
            assertThat(next.err()).doesNotContain("jump");
        } else {
            assertThat(next.err()).contains(message);
        }
    }

    private Path scenario(String start, int withEpoch) throws IOException {
        StringBuilder text = new StringBuilder("start: 2026-01-01T00:" + start + "Z\n" + """
                duration: 10min
                stations: [{name: G, lat: 89, lon: 0, terminals: {down: 3}}]
                satellites:
                  - terminals: {cross: 2, down: 1}
                    kepler:
                """);
        for (int i = 0; i < 3; i++) {
            text.append("      - {name: S" + i + ", altitude_km: 8000, inclination_deg: 90, mean_anomaly_deg: "
                    + (60 + 10 * i) + (i < withEpoch ? ", epoch: 2026-01-01T00:00:00Z}\n" : "}\n"));
        }
        return Files.writeString(dir.resolve("s.yaml"), text);
    }
}
