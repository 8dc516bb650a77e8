package org.crosslink.internal.output.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.crosslink.internal.model.Contact;
import org.crosslink.internal.model.Plan;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Sightlines;
import org.crosslink.internal.model.Timeline;
import org.crosslink.internal.model.Transitions;
import org.crosslink.internal.model.Visibility;
import org.crosslink.internal.model.Weights;
import org.crosslink.internal.output.result.StoredResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What ION and HDTN would wrap, drop or fail to load. */
class RouterLimitsTest {
    private static final String TWO_RATES = "1Mbps,cross_b=2Mbps";

    @TempDir
    Path dir;

    private List<String> warnings;

    private String export(ExportFormat format, StoredResult result, String rates) throws IOException {
        warnings = Results.export(result, format, dir.resolve("plan"), rates, null);
        return Files.readString(dir.resolve("plan"));
    }

    /** Start, end and rate of ION's contacts from node 1 to node 2. */
    private List<String> ion(String rates, Contact... contacts) throws IOException {
        return export(ExportFormat.ION, Results.fromTables(contacts), rates)
                .lines()
                .filter(line -> line.matches("a contact \\S+ \\S+ 1 2 \\d+"))
                .map(line -> line.replaceAll("a contact |\\+| 1 2(?= \\d+$)", ""))
                .toList();
    }

    /** The first two satellites over a longer horizon. */
    private static StoredResult lasting(Timeline timeline, List<Contact> contacts) {
        Visibility always = step -> new Sightlines.Builder().add(0, 1, 1000).build();
        Scenario scenario = new Scenario(
                Results.fromTables().network(), timeline, always, Transitions.INSTANT, Weights.DEFAULT, null);
        return StoredResult.of(scenario, new Plan(contacts));
    }

    @Test
    void ionGetsASecondBetweenContactsThatMeet() throws IOException {
        assertThat(ion(
                        TWO_RATES,
                        new Contact(0, 1, 0, 0, 60),
                        new Contact(0, 1, 1, 60, 90),
                        new Contact(0, 1, 0, 90, 91),
                        new Contact(0, 1, 1, 91, 180)))
                .containsExactly("0 60 125000", "61 90 250000", "91 180 250000");
        assertThat(warnings).hasSize(2).allMatch(warning -> warning.endsWith(": 1 of them."));
    }

    @Test
    void noTwoOfIonsContactsShareASecondOrClaimOneThatThePlanLacks() throws IOException {
        Random random = new Random(7);
        for (int round = 0; round < 20; round++) {
            List<Contact> contacts = new ArrayList<>();
            boolean[] upByHalfSecond = new boolean[360];
            for (int half = 0; half < 350; half += random.nextInt(2)) {
                int start = half;
                for (int end = start + 1 + random.nextInt(8); half < end; half++) {
                    upByHalfSecond[half] = true;
                }
                contacts.add(new Contact(0, 1, random.nextInt(2), start / 2.0, half / 2.0));
            }
            List<String> written = ion(TWO_RATES, contacts.toArray(Contact[]::new));
            assertThat(written).hasSizeGreaterThan(10);
            int lastEnd = -1;
            for (String line : written) {
                String[] words = line.split(" ", -1);
                int start = Integer.parseInt(words[0]);
                int end = Integer.parseInt(words[1]);
                assertThat(start).isGreaterThan(lastEnd).isLessThan(end);
                assertThat(IntStream.range(2 * start, 2 * end)).allMatch(half -> upByHalfSecond[half]);
                lastEnd = end;
            }
        }
    }

    @Test
    void ionsRatesStopAt32Bits() throws IOException {
        Contact contact = new Contact(0, 1, 0, 0, 60);
        assertThat(ion("1Mbps,cross=4294967295B/s", contact)).containsExactly("0 60 4294967295");
        assertThat(warnings).isEmpty();
        assertThat(ion("4294967296B/s", contact)).containsExactly("0 60 4294967295");
        assertThat(warnings).singleElement().asString().contains("4,294,967,295 B/s", "'cross_a', 'terrestrial'");
    }

    @Test
    void contactsWhoseRatesAreAlikeToIonAreOne() throws IOException {
        Contact[] contacts = {new Contact(0, 1, 0, 0, 60), new Contact(0, 1, 1, 60, 120)};
        assertThat(ion("100Gbps,cross_b=200Gbps", contacts)).containsExactly("0 120 4294967295");
        assertThat(ion("9600bps,cross_b=9607bps", contacts)).containsExactly("0 120 1200");
    }

    @Test
    void aLongPlanSaysHowMuchMemoryIonNeeds() throws IOException {
        List<Contact> contacts = IntStream.range(0, 9000)
                .mapToObj(i -> new Contact(0, 1, 0, 2 * i, 2 * i + 1))
                .toList();
        Timeline day = new Timeline(3600, 24, null);
        assertThat(export(ExportFormat.ION, lasting(day, contacts.subList(0, 2000)), "1Mbps"))
                .doesNotContain("wmSize");
        assertThat(warnings).isEmpty();
        assertThat(export(ExportFormat.ION, lasting(day, contacts.subList(0, 2001)), "1Mbps"))
                .contains("#   wmSize 50000000\n#   heapWords 2000000\n#   configFlags 1\n");
        assertThat(warnings).singleElement().asString().contains("6003 commands", "wmSize 50000000");
        assertThat(export(ExportFormat.ION, lasting(day, contacts), "1Mbps").lines())
                .contains("#   wmSize 100000000", "#   heapWords 4000000")
                .allMatch(line -> line.length() < 255);
    }

    @Test
    void ionIsOfferedOnlyADateThatItCanHold() throws IOException {
        StoredResult result = Results.fromTables();
        assertThat(export(ExportFormat.ION, result.withStart(Instant.parse("2038-01-19T03:11:00Z")), "1Mbps"))
                .contains("# @ 2038/01/19-03:11:00");
        assertThat(warnings).isEmpty();
        for (String date : List.of("2038-01-19T03:12:00Z", "1970-01-01T00:00:00Z", "2026-01-01T00:00:00.500Z")) {
            assertThat(export(ExportFormat.ION, result.withStart(Instant.parse(date)), "1Mbps"))
                    .doesNotContain("@");
            assertThat(warnings).singleElement().asString().contains(date);
        }
    }

    private List<JsonNode> hdtn(StoredResult result, String rates) throws IOException {
        return new ObjectMapper()
                .readTree(export(ExportFormat.HDTN, result, rates)).findParents("source").stream()
                        .filter(contact -> contact.get("source").asInt() == 1)
                        .toList();
    }

    @Test
    void hdtnsContactsMeetInTheOrderOfTheirTimesAndKeepFastRates() throws IOException {
        StoredResult result = Results.fromTables(new Contact(0, 1, 0, 60, 120), new Contact(0, 1, 1, 0, 60));
        assertThat(hdtn(result, "100Gbps,cross_b=1Gbps"))
                .map(each -> each.get("startTime") + " " + each.get("endTime") + " " + each.get("rateBitsPerSec"))
                .containsExactly("0 60 1000000000", "60 120 100000000000");
        assertThat(warnings).isEmpty();
    }

    @Test
    void hdtnsVolumesFitIn64Bits() throws IOException {
        StoredResult result = lasting(new Timeline(3600, 24, null), List.of(new Contact(0, 1, 0, 0, 86_400)));
        BigInteger rate = hdtn(result, "1000Tbps").get(0).get("rateBitsPerSec").bigIntegerValue();
        assertThat(rate.multiply(BigInteger.valueOf(86_400)).bitLength()).isEqualTo(64);
        assertThat(warnings).singleElement().asString().startsWith("HDTN holds at most");
    }

    @Test
    void timesBeyond31BitsAreRefused() {
        StoredResult result = lasting(new Timeline(1 << 21, 1 << 10, null), List.of());
        for (ExportFormat format : List.of(ExportFormat.ION, ExportFormat.HDTN)) {
            assertThatThrownBy(() -> export(format, result, "1Mbps")).hasMessageContaining("32-bit times");
        }
    }
}
