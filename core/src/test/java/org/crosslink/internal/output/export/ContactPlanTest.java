package org.crosslink.internal.output.export;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.crosslink.internal.input.text.InputException;
import org.crosslink.internal.model.Contact;
import org.crosslink.internal.model.Plan;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.output.result.StoredResult;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ContactPlanTest {
    @TempDir
    Path dir;

    private final List<String> warnings = new ArrayList<>();

    private List<String> ion(String rates, Contact... contacts) throws IOException {
        warnings.addAll(
                Results.export(Results.fromTables(contacts), ExportFormat.ION, dir.resolve("p.rc"), rates, null));
        return Files.readAllLines(dir.resolve("p.rc")).stream()
                .filter(line -> !line.startsWith("#"))
                .toList();
    }

    @Test
    void ionHasBothDirectionsInBytesAndRoundsInwards() throws IOException {
        assertEquals(
                List.of(
                        "a contact +0 +180 4 5 1250000000",
                        "a contact +0 +180 5 4 1250000000",
                        "a range +0 +180 4 5 0",
                        "a contact +1 +179 2 3 1200",
                        "a contact +1 +179 3 2 1200",
                        "a range +1 +179 2 3 2",
                        "a contact +60 +120 1 4 125000",
                        "a contact +60 +120 4 1 125000",
                        "a range +60 +120 1 4 1"),
                ion(
                        "10Gbps, cross=9607bit/s,down=125kB/s",
                        new Contact(1, 2, 0, 0.001, 179.999),
                        new Contact(0, 3, 2, 60, 120)));
        assertEquals(List.of(), warnings);
        assertEquals("""
                number,name,kind
                1,'=S1,satellite
                2,S2,satellite
                3,"S3
                a contact +0 +9 7 8 1",satellite
                4,G1,ground
                5,G2,ground
                """, Files.readString(dir.resolve("p.rc.nodes.csv")));
    }

    @Test
    void contactsThatMeetLoseNoSecondUnlessTheirRatesDiffer() throws IOException {
        Contact[] contacts = {new Contact(0, 1, 0, 0, 60.5), new Contact(0, 1, 1, 60.5, 120)};
        assertTrue(ion("1Mbps", contacts).contains("a contact +0 +120 1 2 125000"));
        assertTrue(ion("cross=1Mbps,cross_b=2Mbps", contacts)
                .containsAll(List.of("a contact +0 +60 1 2 125000", "a contact +61 +120 1 2 250000")));
        assertEquals(1, warnings.size());
        assertTrue(warnings.get(0).startsWith("no rate is given for 'terrestrial' links"));
    }

    @Test
    void aContactWithoutAWholeSecondIsLeftOut() throws IOException {
        assertEquals(3, ion("1Mbps", new Contact(0, 1, 0, 10.2, 11.9)).size());
        assertEquals(List.of("contacts that hold no whole second are left out: 1 of them."), warnings);
    }

    @Test
    void lightTimesFollowFromPositionsWhereNoRangesAreStored() {
        // The second orbit rises from 20,000 km to 380,000 km in five days.
        Scenario scenario =
                Results.orbiting(1800, 480, Results.kepler(42_164, 0, 0, 0), Results.kepler(200_000, 0.9, 28, 0));
        StoredResult full = StoredResult.of(
                scenario, new Plan(List.of(new Contact(0, 1, 0, 0, 3600), new Contact(0, 1, 0, 7200, 864_000))));
        StoredResult bare = new StoredResult(
                full.network(),
                full.timeline(),
                full.transitions(),
                full.plan(),
                List.of(),
                full.positions(),
                null,
                0,
                null,
                null);
        assertEquals(
                List.of(1L, 2L),
                ContactPlan.of(bare, Rates.parse("1Mbps", bare.network()), RouterLimits.ION, warnings::add).stream()
                        .map(ContactPlan.Window::lightSeconds)
                        .toList());
    }

    private JsonNode hdtn() throws IOException {
        StoredResult result = Results.fromTables(new Contact(0, 1, 0, 7.5, 100.5));
        Results.export(result, ExportFormat.HDTN, dir.resolve("p.json"), "2.5Gbps", null);
        return new ObjectMapper().readTree(dir.resolve("p.json").toFile());
    }

    @Test
    void hdtnHasBothDirectionsInBits() throws IOException {
        JsonNode contacts = hdtn().get("contacts");
        assertEquals(4, contacts.size());
        String rest = ",\"startTime\":8,\"endTime\":100,\"rateBitsPerSec\":2500000000,\"owlt\":1}";
        assertEquals(
                "{\"contact\":2,\"source\":1,\"dest\":2" + rest, contacts.get(2).toString());
        assertEquals(
                "{\"contact\":3,\"source\":2,\"dest\":1" + rest, contacts.get(3).toString());
    }

    @Test
    void badRatesAreRefused() {
        Map.of(
                        "1000", "has no unit",
                        "1MBps", "could be bits or bytes",
                        "-1Mbps", "is not a data rate",
                        "7bps", "out of range",
                        "9999Tbps", "out of range",
                        "crss=1Mbps", "Did you mean 'cross'",
                        "down=1Mbps,down=2Mbps", "already set")
                .forEach((rates, part) -> {
                    String message =
                            assertThrows(InputException.class, () -> ion(rates)).getMessage();
                    assertTrue(message.startsWith("--rate: ") && message.contains(part), message);
                });
    }

    @Test
    @Tag("shared")
    void bothHaveTheShapeOfTheirToolsOwnSamples() throws IOException {
        Path samples = Path.of(System.getenv("CROSSLINK_SHARED"), "samples");
        Set<String> shapes = Files.readAllLines(samples.resolve("ion/cgr-test_global.ionrc")).stream()
                .map(ContactPlanTest::shape)
                .collect(Collectors.toSet());
        for (String line : ion("1Mbps", new Contact(0, 1, 0, 0.5, 60))) {
            assertTrue(shapes.contains(shape(line)), line);
        }
        JsonNode theirs = new ObjectMapper()
                .readTree(samples.resolve("hdtn/contactPlan_RoutingTest.json").toFile());
        assertEquals(
                shape(theirs.get("contacts").get(0).toString()),
                shape(hdtn().get("contacts").get(0).toString()));
    }

    private static String shape(String line) {
        return line.strip().replaceAll("\\s+", " ").replaceAll("\\d+", "9");
    }
}
