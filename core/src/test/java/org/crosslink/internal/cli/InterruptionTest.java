package org.crosslink.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class InterruptionTest {
    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aSignalWhileTheInputIsReadSaysThatNothingWasWritten(@TempDir Path dir)
            throws IOException, InterruptedException {
        Path nodes = Files.writeString(dir.resolve("nodes.csv"), "name,kind,down\nA,satellite,1\nG,ground,1\n");
        Path out = dir.resolve("out");
        Path err = dir.resolve("err.txt");
        Process plan = Invocation.inAProcess(64, "plan", "--nodes", nodes, "--visibility", "/dev/stdin", "--out", out)
                .redirectError(err.toFile())
                .start();
        try (OutputStream rows = plan.getOutputStream()) {
            // This is more than a pipe holds, so the reading has begun when it has all been written.
            rows.write("time_s,from,to,range_km\n".getBytes(StandardCharsets.UTF_8));
            for (int step = 0; step < 50_000; step++) {
                rows.write((step + ",A,G,600\n").getBytes(StandardCharsets.UTF_8));
            }
            rows.flush();
            // SIGTERM, which Java takes as it takes Ctrl-C. The handle leaves the pipe open.
            plan.toHandle().destroy();
            assertThat(plan.waitFor()).isEqualTo(143);
        }
        assertThat(err)
                .content()
                .contains("interrupted while the input was being read", "nothing was written to " + out);
        assertThat(out).doesNotExist();
    }
}
