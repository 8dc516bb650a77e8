package org.crosslink.internal.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Phaser;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.crosslink.internal.input.text.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputFolderTest {
    @TempDir
    Path dir;

    private static List<String> names(Path folder) throws IOException {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.map(entry -> entry.getFileName().toString()).sorted().toList();
        }
    }

    @Test
    void aNewFolderAppearsOnlyAtTheCommit() throws IOException {
        Path out = dir.resolve("a/b");
        try (OutputFolder folder = OutputFolder.open(dir.resolve("a/c/../b/."))) {
            assertThat(dir).isEmptyDirectory();
            folder.write("v.csv.gz", text -> text.write("Zürich"));
            assertThat(out.getParent()).doesNotExist();
            folder.commit();
        }
        assertThat(names(dir)).containsExactly("a");
        try (InputStream bytes = new GZIPInputStream(Files.newInputStream(out.resolve("v.csv.gz")))) {
            assertThat(bytes.readAllBytes()).asString(StandardCharsets.UTF_8).isEqualTo("Zürich");
        }
    }

    @Test
    void anInterruptedThreadCommitsAndOtherFilesStay() throws IOException {
        Files.writeString(dir.resolve("plan.csv"), "old");
        Files.writeString(dir.resolve("notes.txt"), "mine");
        try (OutputFolder folder = OutputFolder.open(dir.resolve("."))) {
            Thread.currentThread().interrupt();
            folder.write("plan.csv", text -> text.write("new"));
            folder.commit();
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
        assertThat(names(dir)).containsExactly("notes.txt", "plan.csv");
        assertThat(dir.resolve("plan.csv")).hasContent("new");
        assertThat(dir.resolve("notes.txt")).hasContent("mine");
    }

    @Test
    void aFailedWriteLeavesNothing() {
        try (OutputFolder folder = OutputFolder.open(dir.resolve("out"))) {
            folder.write("a", text -> text.write("new"));
            assertThatThrownBy(() -> folder.write("b", text -> {
                        throw new IOException("No space left");
                    }))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining("No space left");
        }
        assertThat(dir).isEmptyDirectory();
    }

    @Test
    void aCommitThatFailsHalfwayIsUndone() throws IOException {
        Files.writeString(dir.resolve("a"), "old");
        try (OutputFolder folder = OutputFolder.open(dir)) {
            for (String name : List.of("a", "b", "c")) {
                folder.write(name, text -> text.write("new"));
            }
            Files.createDirectories(dir.resolve("c/mine"));
            assertThatThrownBy(folder::commit).isInstanceOf(InputException.class);
        }
        assertThat(names(dir)).containsExactly("a", "c");
        assertThat(dir.resolve("a")).hasContent("old");
        assertThat(dir.resolve("c/mine")).isDirectory();
    }

    @Test
    void aRemovalIsUndoneWithTheRestOfItsCommit() throws IOException {
        Files.writeString(dir.resolve("stale"), "old");
        try (OutputFolder folder = OutputFolder.open(dir)) {
            folder.write("a", text -> text.write("new"));
            Files.createDirectories(dir.resolve("a/mine"));
            assertThatThrownBy(() -> folder.commitRemoving(() -> List.of("stale")))
                    .isInstanceOf(InputException.class);
        }
        assertThat(dir.resolve("stale")).hasContent("old");
    }

    @Test
    void theHalfCommitOfAKilledRunIsUndone() throws IOException {
        Path dead = dir.resolve(".crosslink-staging-1");
        for (String name : List.of("lock", "moving", "old/a", "added/b", "old/c", "new/c")) {
            Files.createDirectories(dead.resolve(name).getParent());
            Files.writeString(dead.resolve(name), "old");
        }
        Files.writeString(dir.resolve("a"), "new");
        Files.writeString(dir.resolve("b"), "new");
        Files.writeString(dir.resolve("c"), "old");
        OutputFolder.open(dir).close();
        assertThat(names(dir)).containsExactly("a", "c");
        assertThat(dir.resolve("a")).hasContent("old");
    }

    @Test
    void twoRunsLeaveEachOtherAlone() throws IOException {
        Path out = dir.resolve("out");
        try (OutputFolder first = OutputFolder.open(out)) {
            first.write("a", text -> text.write("1"));
            try (OutputFolder second = OutputFolder.open(out)) {
                second.write("b", text -> text.write("2"));
                second.commit();
            }
            first.commit();
        }
        assertThat(names(dir)).containsExactly("out");
        assertThat(names(out)).containsExactly("a", "b");
    }

    @Test
    void runsThatCommitAtOnceLeaveOnesFiles() throws IOException {
        List<String> names = List.of("a", "b", "c", "d", "e", "f", "g");
        int runs = 3;
        ExecutorService threads = Executors.newFixedThreadPool(runs);
        for (int round = 0; round < 12; round++) {
            // The first of each three rounds races to make the folder.
            Path out = dir.resolve("out" + round / 3);
            Phaser ready = new Phaser(runs);
            IntStream.range(0, runs)
                    .mapToObj(run -> CompletableFuture.runAsync(
                            () -> {
                                try (OutputFolder folder = OutputFolder.open(out)) {
                                    names.forEach(name -> folder.write(name, text -> text.write("run " + run)));
                                    ready.arriveAndAwaitAdvance();
                                    folder.commit();
                                } finally {
                                    ready.forceTermination();
                                }
                            },
                            threads))
                    .toList()
                    .forEach(CompletableFuture::join);
            assertThat(names(out)).isEqualTo(names);
            names.forEach(name -> assertThat(out.resolve(name)).hasSameTextualContentAs(out.resolve("a")));
        }
        threads.shutdown();
    }

    @Test
    void aRunKilledWhileAnotherSearchesIsNotUndoneOverThatOnesResults() throws IOException {
        try (OutputFolder folder = OutputFolder.open(dir)) {
            folder.write("a", text -> text.write("newest"));
            Path dead = Files.createDirectories(dir.resolve(".crosslink-staging-1/added"))
                    .getParent();
            Files.createDirectory(dead.resolve("old"));
            for (String name : List.of("lock", "turn", "moving", "old/a", "../a")) {
                Files.writeString(dead.resolve(name), "older");
            }
            folder.commit();
        }
        OutputFolder.open(dir).close();
        assertThat(dir.resolve("a")).hasContent("newest");
    }

    @Test
    void aFileInTheWayIsRefusedAtOnce() throws IOException {
        Path file = Files.createFile(dir.resolve("file"));
        assertThatThrownBy(() -> OutputFolder.open(file.resolve("out")))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("is not a folder");
    }
}
