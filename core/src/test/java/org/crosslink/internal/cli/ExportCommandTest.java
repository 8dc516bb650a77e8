package org.crosslink.internal.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExportCommandTest {
    @TempDir
    Path dir;

    private Path results;
    private StringWriter err;

    private int run(Object... args) {
        err = new StringWriter();
        Console console = new Console(new PrintWriter(new StringWriter()), new PrintWriter(err), false);
        return Main.run(console, Arrays.stream(args).map(String::valueOf).toArray(String[]::new));
    }

    private void assertRefused(String part, Object... options) {
        assertEquals(
                2,
                run(Stream.concat(Stream.of("export", results), Stream.of(options))
                        .toArray()));
        assertTrue(err.toString().contains(part), err.toString());
    }

    /** Plans, then removes the input and moves the results. */
    @BeforeEach
    void plan() throws IOException {
        Path nodes = Files.writeString(dir.resolve("n.csv"), "name,kind,down\nS,satellite,1\nG,ground,1\n");
        Path visibility = Files.writeString(dir.resolve("v.csv"), "time_s,from,to,range_km\n0,S,G,800\n60,S,G,900\n");
        Path first = dir.resolve("first");
        assertEquals(
                0, run("plan", "--nodes", nodes, "--visibility", visibility, "--transition", "10s", "--out", first));
        Files.delete(nodes);
        Files.delete(visibility);
        results = Files.move(first, dir.resolve("moved"));
    }

    @Test
    void exportsNeedOnlyTheResultFolder() throws IOException {
        Path out = dir.resolve("out.csv");
        assertEquals(0, run("export", results, "--format", "Matrix", "--at", "90s", "--out", out));
        assertEquals("time_s,node,S,G\n60,S,0,900.000\n60,G,900.000,0\n", Files.readString(out));
        assertEquals(
                0, run("export", results, "--format", "pointing", "--start", "2026-01-01 02:00+02:00", "--out", out));
        assertEquals(
                "S,down,1,G,1,2025-12-31T23:59:50Z,2026-01-01T00:00:00Z,2026-01-01T00:02:00Z,-10,0,120",
                Files.readAllLines(out).get(1));
    }

    @Test
    void aFolderGetsTheFormatsOwnFileName() throws IOException {
        assertEquals(0, run("export", results, "--format", "ion", "--start", "2026-01-01", "--out", dir + "/new/"));
        assertTrue(Files.readString(dir.resolve("new/contacts.ionrc")).contains("# @ 2026/01/01-00:00:00\n"));
        assertEquals(0, run("export", results, "--format", "hdtn", "--out", dir));
        assertTrue(Files.exists(dir.resolve("contacts.json.nodes.csv")));
    }

    @Test
    void mistakesAreNamedAndWriteNothing() throws IOException {
        Path out = dir.resolve("out");
        assertRefused("Did you mean 'hdtn'", "--format", "hdt", "--out", out);
        assertRefused("--rate: it has no effect on czml", "--format", "czml", "--rate", "1Mbps", "--out", out);
        assertRefused("'2min' is not within the plan", "--format", "hypatia", "--at", "2min", "--out", out);
        assertRefused(
                "either the day or the month may come first",
                "--format",
                "pointing",
                "--start",
                "01/02/2026",
                "--out",
                out);
        assertRefused("it is for hypatia.", "--format", "ion", "--duration", "1min", "--out", out);
        assertRefused("Use at most 120s", "--format", "hypatia", "--duration", "120.1s", "--out", out);
        assertRefused("no time at all", "--format", "hypatia", "--duration", "0s", "--out", out);
        assertRefused("one of a plan's results", "--format", "pointing", "--out", results.resolve("plan.csv"));
        Files.createDirectory(dir.resolve("out.nodes.csv"));
        assertRefused("a folder is in the way", "--format", "ion", "--out", out);
        assertFalse(Files.exists(out));
    }
}
