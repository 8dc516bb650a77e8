package org.crosslink.internal.output.result;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.crosslink.internal.input.csv.PlanTable;
import org.crosslink.internal.input.text.InputException;
import org.crosslink.internal.model.Contact;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Node;
import org.crosslink.internal.model.NodeKind;
import org.crosslink.internal.model.Outage;
import org.crosslink.internal.model.OutageVisibility;
import org.crosslink.internal.model.Plan;
import org.crosslink.internal.model.Positions;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Sightlines;
import org.crosslink.internal.model.Timeline;
import org.crosslink.internal.model.Transitions;
import org.crosslink.internal.model.Visibility;
import org.crosslink.internal.model.Weights;
import org.crosslink.internal.output.OutputFolder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StoredResultTest {
    private static final List<String> FILES = List.of("summary.json", "network.json", "plan.csv", "geometry.bin");
    private static final Network NETWORK = new Network(
            List.of(
                    new Node("S1", NodeKind.SATELLITE, Map.of("cross", 1, "down", 1)),
                    new Node("S2", NodeKind.SATELLITE, Map.of("cross", 1)),
                    new Node("-G \"1\"", NodeKind.GROUND, Map.of("down", 1)),
                    new Node("G2", NodeKind.GROUND, Map.of()),
                    new Node("Town", NodeKind.SITE, Map.of())),
            "G2");

    @TempDir
    Path dir;

    /** The folder under version-1 was written by the first release. Never write it again: it must open for ever. */
    private void copyVersionOne() throws IOException {
        for (String name : FILES) {
            try (InputStream in = StoredResultTest.class.getResourceAsStream("version-1/" + name)) {
                Files.write(dir.resolve(name), in.readAllBytes());
            }
        }
    }

    private void edit(String name, String before, String after) throws IOException {
        String text = Files.readString(dir.resolve(name));
        assertTrue(text.contains(before), before);
        Files.writeString(dir.resolve(name), text.replace(before, after));
    }

    private void assertRefused(String part) {
        String message =
                assertThrows(InputException.class, () -> ResultFolder.read(dir)).getMessage();
        assertTrue(message.contains(part), message);
    }

    private StoredResult roundTrip(StoredResult result) {
        try (OutputFolder folder = OutputFolder.open(dir)) {
            folder.write("summary.json", new Json().put("format_version", 1)::writeTo);
            folder.write("plan.csv", out -> PlanTable.write(result.plan(), result.network(), out));
            ResultFolder.store(result, Map.of(), folder);
            folder.commit();
        }
        return ResultFolder.read(dir);
    }

    @Test
    void versionOneOpens() throws IOException {
        copyVersionOne();
        StoredResult result = ResultFolder.read(dir);
        assertEquals(
                List.of("=B, 2", "A", "Quito", "São Tomé"),
                result.network().nodes().stream().map(Node::name).toList());
        assertEquals(3, result.network().mainStation());
        assertEquals(new Timeline(60, 40, Instant.parse("2026-03-20T00:00:00Z")), result.timeline());
        assertEquals(15_500, result.transitions().millis("down"));
        assertEquals(
                List.of(new Contact(0, 1, 0, 0, 2400), new Contact(0, 3, 1, 0, 2264.5)),
                result.plan().contacts());
        assertEquals(List.of(new TerrestrialLink(2, 3, 9487.905, 0, 40)), result.terrestrialLinks());
        assertEquals(10_615.283, result.rangeKm(0, 39));
        assertEquals(8656.199, result.rangeKm(1, 3));
        Trajectories positions = result.positions();
        assertEquals(
                1555.734, Trajectories.distanceKm(positions.earthFixedKm(1, 3), positions.earthFixedKm(3, 3)), 0.02);
    }

    @Test
    void tablesKeepTheirRangesAndPartTimeTerrestrialLinks() {
        Visibility visibility = step -> {
            Sightlines.Builder lines =
                    new Sightlines.Builder().add(0, 1, 1000.001 + step).add(0, 2, 500 + step);
            return (step == 1 ? lines : lines.add(2, 3, step < 4 ? 0 : 7))
                    .add(0, 4, 900)
                    .build();
        };
        Plan plan = new Plan(List.of(new Contact(0, 1, 0, 59.5, 180), new Contact(0, 2, 1, 120, 240.001)));
        Scenario scenario = new Scenario(
                NETWORK, new Timeline(60, 5, null), visibility, Transitions.INSTANT, Weights.DEFAULT, null);
        StoredResult result = roundTrip(StoredResult.of(scenario, plan, 0));
        assertEquals(NETWORK.nodes(), result.network().nodes());
        assertEquals(plan, result.plan());
        assertNull(result.positions());
        assertEquals(
                List.of(1000.001, 1002.001, 502.0, 504.0),
                List.of(result.rangeKm(0, 0), result.rangeKm(0, 2), result.rangeKm(1, 2), result.rangeKm(1, 4)));
        assertEquals(
                List.of(
                        new TerrestrialLink(2, 3, 0, 0, 1),
                        new TerrestrialLink(2, 3, 0, 2, 4),
                        new TerrestrialLink(2, 3, 7, 4, 5)),
                result.terrestrialLinks());
    }

    /** S1 circles in low orbit; S2 circles slowly, and is lost at a step. */
    private static Scenario orbiting(int steps, int lostAtStep) {
        Positions positions = step -> {
            double far = step < lostAtStep ? 26_000 : Double.NaN;
            double fast = step * 0.066;
            double slow = step * 0.009;
            return new double[] {
                6900 * Math.cos(fast),
                6900 * Math.sin(fast),
                0,
                far * Math.cos(slow),
                0 * far,
                far * Math.sin(slow),
                6378,
                0,
                0,
                0,
                6378,
                0,
                Double.NaN,
                Double.NaN,
                Double.NaN
            };
        };
        Visibility visibility =
                step -> new Sightlines.Builder().add(2, 3, 10_000).build();
        return new Scenario(
                NETWORK,
                new Timeline(60, steps, Instant.EPOCH),
                visibility,
                Transitions.INSTANT,
                Weights.DEFAULT,
                positions);
    }

    @Test
    void anOutageBreaksATerrestrialLinkWhereNoRangesAreKept() {
        Scenario scenario = OutageVisibility.add(
                orbiting(5, Integer.MAX_VALUE), List.of(new Outage(3, Outage.ANY, Sightlines.ALL_TYPES, 1, 3)));
        StoredResult result = StoredResult.of(scenario, new Plan(List.of(new Contact(0, 1, 0, 0, 300))), 0);
        assertNull(result.ranges());
        assertEquals(
                List.of(new TerrestrialLink(2, 3, 10_000, 0, 1), new TerrestrialLink(2, 3, 10_000, 3, 5)),
                result.terrestrialLinks());
    }

    @Test
    void eachTrackIsAsSparseAsItsOrbitAllowsAndGivesTheRanges() {
        for (int steps : new int[] {1, 17, 18, 37, 1440, 1441}) {
            Scenario scenario = orbiting(steps, Integer.MAX_VALUE);
            Plan plan = new Plan(List.of(new Contact(0, 1, 0, 0, 60.0 * steps)));
            StoredResult result = roundTrip(StoredResult.of(scenario, plan, 0));
            assertNull(result.ranges());
            assertEquals(List.of(new TerrestrialLink(2, 3, 10_000, 0, steps)), result.terrestrialLinks());
            for (int step = 0; step <= steps; step++) {
                double[] km = scenario.positions().earthFixedKm(step);
                double[] low = Arrays.copyOf(km, 3);
                assertArrayEquals(low, result.positions().earthFixedKm(0, step), 0.05);
                assertEquals(Trajectories.distanceKm(low, Arrays.copyOfRange(km, 3, 6)), result.rangeKm(0, step), 0.2);
            }
            if (steps >= 1440) {
                assertEquals(
                        List.of(4, 32),
                        result.positions().tracks().stream()
                                .map(Trajectory::stride)
                                .toList());
            }
        }
    }

    @Test
    void theStepAtWhichASatelliteIsLostIsKept() {
        Trajectories positions = roundTrip(StoredResult.of(orbiting(300, 101), new Plan(List.of())))
                .positions();
        assertTrue(positions.locates(1, 100));
        assertFalse(positions.locates(1, 101));
        assertFalse(positions.locates(4, 0));
        assertEquals(4, positions.tracks().get(0).stride());
    }

    @Test
    void aNewerVersionIsNamed() throws IOException {
        copyVersionOne();
        edit("summary.json", "\"format_version\": 1", "\"format_version\": 2");
        Files.delete(dir.resolve("network.json"));
        assertRefused("summary.json:2: these results have format version 2");
    }

    @Test
    void aMissingFileIsNamed() throws IOException {
        assertRefused("holds no results");
        for (String name : FILES) {
            copyVersionOne();
            Files.delete(dir.resolve(name));
            assertRefused(name + ": this file of the results is missing");
        }
    }

    @Test
    void aPlanMayBeSavedAgainButNotChanged() throws IOException {
        copyVersionOne();
        edit("plan.csv", "\n", "\r\n");
        assertEquals(2, ResultFolder.read(dir).plan().contacts().size());
        edit("plan.csv", "2264.5", "2265");
        assertRefused("plan.csv: its contacts are not those");
    }

    @Test
    void changedGeometryIsRefused() throws IOException {
        copyVersionOne();
        byte[] bytes = Files.readAllBytes(dir.resolve("geometry.bin"));
        bytes[700] ^= 1;
        Files.write(dir.resolve("geometry.bin"), bytes);
        assertRefused("geometry.bin: its checksum");
        Files.write(dir.resolve("geometry.bin"), Arrays.copyOf(bytes, 100));
        assertRefused("it has 100 bytes, not 888");
    }

    @Test
    void randomDamageGivesAResultOrAClearError() throws IOException {
        Random random = new Random(1);
        byte[] marks = "0123456789-.e\"{}[],: \nnx".getBytes(StandardCharsets.UTF_8);
        int refused = 0;
        for (int trial = 0; trial < 160; trial++) {
            copyVersionOne();
            Path file = dir.resolve(trial % 4 == 0 ? FILES.get(trial / 4 % 4) : "network.json");
            byte[] bytes = Files.readAllBytes(file);
            int at = random.nextInt(bytes.length);
            bytes[at] = marks[random.nextInt(marks.length)];
            Files.write(file, random.nextInt(10) == 0 ? Arrays.copyOf(bytes, at) : bytes);
            try {
                assertEquals(8618.289, ResultFolder.read(dir).rangeKm(0, 0));
            } catch (InputException e) {
                assertTrue(e.getMessage().startsWith(dir.toString()), e.getMessage());
                refused++;
            }
        }
        assertTrue(refused > 80, "refused " + refused);
    }
}
