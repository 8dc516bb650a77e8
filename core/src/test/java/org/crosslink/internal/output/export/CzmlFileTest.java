package org.crosslink.internal.output.export;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.crosslink.internal.geometry.Geodesy;
import org.crosslink.internal.geometry.Location;
import org.crosslink.internal.input.text.InputException;
import org.crosslink.internal.model.Contact;
import org.crosslink.internal.model.Plan;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.output.result.StoredResult;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CzmlFileTest {
    private final Scenario scenario =
            Results.orbiting(60, 100, Results.kepler(7000, 0, 53, 20), Results.lostAfterTenMinutes());
    private final Map<String, JsonNode> packets = new LinkedHashMap<>();

    @TempDir
    Path dir;

    @BeforeEach
    void export() throws IOException {
        Plan plan = new Plan(
                List.of(new Contact(0, 1, 0, 0, 60.5), new Contact(0, 1, 0, 120, 600), new Contact(0, 2, 1, 0, 60)));
        Results.export(StoredResult.of(scenario, plan), ExportFormat.CZML, dir.resolve("p.czml"), null, null);
        for (JsonNode packet : new ObjectMapper().readTree(dir.resolve("p.czml").toFile())) {
            assertNull(packets.put(packet.get("id").asText(), packet));
        }
    }

    @Test
    void linksComeAndGoBetweenTheirNodes() {
        assertEquals(
                List.of("document", "node-1", "node-2", "node-3", "node-4", "link-1-2-1", "link-1-3-2", "link-3-4-0"),
                List.copyOf(packets.keySet()));
        JsonNode link = packets.get("link-1-2-1");
        assertEquals(
                "[\"2026-03-20T00:00:00Z/2026-03-20T00:01:00.500Z\",\"2026-03-20T00:02:00Z/2026-03-20T00:10:00Z\"]",
                link.get("availability").toString());
        assertEquals(
                "[\"node-1#position\",\"node-2#position\"]",
                link.at("/polyline/positions/references").toString());
        assertEquals("NONE", link.at("/polyline/arcType").asText());
    }

    @Test
    void satellitesAreSampledInMetresUntilTheyAreLost() {
        JsonNode samples = packets.get("node-1").at("/position/cartesian");
        assertEquals(6000, samples.get(samples.size() - 4).asInt());
        for (int at = 0; at < samples.size(); at += 4) {
            double[] km = scenario.positions().earthFixedKm(samples.get(at).asInt() / 60);
            for (int axis = 0; axis < 3; axis++) {
                assertEquals(1000 * km[axis], samples.get(at + 1 + axis).asDouble(), 1);
            }
        }
        assertEquals(
                "2026-03-20T00:00:00Z/2026-03-20T00:10:00Z",
                packets.get("node-2").at("/availability/0").asText());
        assertEquals(4 * 11, packets.get("node-2").at("/position/cartesian").size());
    }

    @Test
    void aNameIsNeverMarkup() throws IOException {
        assertEquals("<b>S 0</b>#&", packets.get("node-1").get("name").asText());
        assertFalse(Pattern.compile("[<>&]|description")
                .matcher(Files.readString(dir.resolve("p.czml")))
                .find());
    }

    @Test
    void aLinkBetweenOppositeStationsHasAPointInTheMiddle() throws IOException {
        for (List<Location> stations : List.of(
                List.of(new Location(40, -4, 0.6), new Location(-40.3, 175.8, 0)),
                List.of(new Location(0, 0, 0), new Location(0, 180, 0)),
                List.of(new Location(-30, 10, 0), new Location(30, -170, 0)),
                List.of(new Location(90, 0, 0), new Location(-90, 0, 0)))) {
            Scenario opposite = Results.orbiting(stations, 60, 2, Results.kepler(7000, 0, 53, 20));
            Path file = dir.resolve("opposite.czml");
            Results.export(StoredResult.of(opposite, new Plan(List.of())), ExportFormat.CZML, file, null, null);
            JsonNode points = new ObjectMapper().readTree(file.toFile()).at("/4/polyline/positions/cartesian");
            assertEquals(9, points.size());
            assertEquals(0, point(points, 0).greatCircleKm(stations.get(0)), 0.01);
            assertEquals(0, point(points, 2).greatCircleKm(stations.get(1)), 0.01);
            assertEquals(0, point(points, 1).altitudeKm(), 0.01);
            for (Location station : stations) {
                assertEquals(
                        stations.get(0).greatCircleKm(stations.get(1)) / 2,
                        point(points, 1).greatCircleKm(station),
                        0.01);
            }
        }
    }

    private static Location point(JsonNode metres, int index) {
        return Geodesy.locationOf(IntStream.range(3 * index, 3 * index + 3)
                .mapToDouble(at -> metres.get(at).asDouble() / 1000)
                .toArray());
    }

    @Test
    void aNodeThatCannotBeDrawnIsNamed() {
        // It has one sample, which is too few for a track.
        Scenario brief = Results.orbiting(900, 2, Results.lostAfterTenMinutes());
        assertEquals(
                List.of(
                        "nodes that have no position are left out with their links: 1 of them, such as '<b>S 0</b>#&'."),
                Results.export(
                        StoredResult.of(brief, new Plan(List.of())), ExportFormat.CZML, dir.resolve("b"), null, null));
    }

    @Test
    void needsPositions() {
        Path file = dir.resolve("none.czml");
        assertThrows(
                InputException.class, () -> Results.export(Results.fromTables(), ExportFormat.CZML, file, null, null));
        assertFalse(Files.exists(file));
    }
}
