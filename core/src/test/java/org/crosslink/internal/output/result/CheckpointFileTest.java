package org.crosslink.internal.output.result;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckpointFileTest {
    @TempDir
    Path dir;

    private final List<String> notices = new ArrayList<>();
    private final List<byte[]> entries = new ArrayList<>();

    private CheckpointFile open(long problem) {
        CheckpointFile file = new CheckpointFile(dir, Duration.ZERO, notices::add);
        file.open(problem, entries::add);
        return file;
    }

    @Test
    void aRunNeitherAddsToNorRemovesAnothersCheckpoints() {
        CheckpointFile first = open(1);
        CheckpointFile second = open(2);
        first.append(new byte[] {1});
        second.append(new byte[] {2});
        first.append(new byte[] {1});
        assertThat(first.holdsWork()).isFalse();
        first.discard();
        assertThat(notices).singleElement().asString().contains("replaced by another run");

        open(2);
        assertThat(entries).containsExactly(new byte[] {2});
    }
}
