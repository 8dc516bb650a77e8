package org.crosslink.internal.output.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.crosslink.internal.output.report.Browser.lines;
import static org.crosslink.internal.output.report.Browser.script;
import static org.crosslink.internal.output.report.Browser.text;
import static org.crosslink.internal.output.report.Browser.texts;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.crosslink.internal.Sketch;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.output.result.Json;
import org.crosslink.internal.output.result.ResultFolder;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the result page says of availability, latency and survival, for the network, its groups and its satellites. */
class ServicePageTest {
    @TempDir
    Path dir;

    @AfterEach
    void consoleIsClean() {
        assertThat(Browser.complaints()).isEmpty();
    }

    private Path page(Scenario scenario, String... contacts) throws IOException {
        return Plans.page(Plans.evaluated(scenario, Sketch.plan(scenario, contacts)), dir.resolve("page.html"));
    }

    /** A is 1 ms away and B is 2. The sensor L is 6 ms away for 48 s, and then has no link. */
    @InBothBrowsers
    void aSensorDoesNotHideAPerfectBackbone() throws IOException {
        Scenario scenario = new Sketch()
                .satellites("A B", "cross=2 down=1")
                .nonRelays("L", "cross=1")
                .stations("G", "down=1")
                .step("G-A A-B B-L:4")
                .withTransition(0);
        assertThat(Browser.layoutFaults(page(scenario, "G A down 0 60", "A B cross 0 60", "B L cross 0 48")))
                .isEmpty();

        assertThat(texts("#verdict .card h3"))
                .startsWith(
                        "Availability",
                        "Median latency",
                        "95th percentile",
                        "99th percentile",
                        "Peak latency",
                        "Longest outage");
        assertThat(texts("#verdict .value")).startsWith("93.33%", "2.0 ms", "6.0 ms", "6.0 ms", "6.0 ms", "12 s");
        assertThat(text("#verdict .card")).contains("Ideal: 100%", "relays: 100%", "non-relays: 80.00%");
        assertThat(text("#verdict")).contains("at any instant, for L").doesNotContain("Fully connected", "Worst");
        assertThat(lines("#groups").get(0))
                .isEqualTo("non-relays|1|80.00%|100%|6.0 ms|6.0 ms|6.0 ms|6.0 ms|6.0 ms|12 s");
        assertThat(lines("#groups").get(1))
                .startsWith("relays|2|100%|100%|1.5 ms|")
                .endsWith("|2.0 ms|None");
        assertThat(texts("#satellites td:first-child")).containsExactly("L", "B", "A");
        assertThat(lines("#satellites").get(0))
                .startsWith("L|non-relays|80.00%|6.0 ms|6.0 ms|6.0 ms|6.0 ms|6.0 ms|12 s|");
    }

    /** Satellite n is n ms from the station. The first never has a route. */
    @InBothBrowsers
    void manySatellitesAreSortedFilteredAndPaged() throws IOException {
        List<Integer> numbers = IntStream.rangeClosed(1, 30).boxed().toList();
        Scenario scenario = new Sketch()
                .satellites(numbers.stream().map(n -> "S" + n).collect(Collectors.joining(" ")), "down=1")
                .stations("G", "down=30")
                .step(numbers.stream().map(n -> "G-S" + n + ":" + n).collect(Collectors.joining(" ")))
                .withTransition(0);
        List<String> contacts = new ArrayList<>();
        numbers.subList(1, 30).forEach(n -> contacts.add("G S" + n + " down 0 60"));
        Browser.open(page(scenario, contacts.toArray(String[]::new)));
        String names = "#satellites td:first-child";

        assertThat(texts(names)).hasSize(12).startsWith("S1", "S30", "S29");
        Browser.sortBy("#satellites", "Peak");
        assertThat(texts(names)).startsWith("S30", "S29");
        Browser.sortBy("#satellites", "Peak");
        assertThat(texts(names)).startsWith("S2", "S3");
        for (int turn = 0; turn < 2; turn++) {
            script("document.querySelector('#satellites [aria-label=\"Next rows\"]').click()");
        }
        assertThat(texts(names)).containsExactly("S26", "S27", "S28", "S29", "S30", "S1");
        assertThat(text("#satellites .pager")).endsWith("Rows 25–30 of 30");
        script(
                "const f = document.querySelector('#satellites input'); f.value = 's3'; f.dispatchEvent(new Event('input'))");
        assertThat(texts(names)).containsExactly("S3", "S30");
    }

    /** 1 ms without a route in a minute leaves 99.99833%. */
    @Test
    void availabilityIsNeverRoundedUp() throws IOException {
        Scenario scenario = new Sketch()
                .satellites("A", "down=1")
                .stations("G", "down=1")
                .step("G-A")
                .withTransition(0);
        Browser.open(page(scenario, "G A down 0 59.999"));
        assertThat(text("[data-summary=availability]")).isEqualTo("99.9983%");
        Browser.open(page(scenario, "G A down 0 40"));
        assertThat(text("[data-summary=availability]")).isEqualTo("66.66%");
    }

    @Test
    void aReplaySaysThatItIsOne() throws IOException {
        ResultFolder.write(dir, Plans.chain(), new Json().put("contacts_cut", 2).put("score_as_planned", 12.5));
        Browser.open(dir.resolve("report.html"));

        assertThat(text("#verdict #replay")).contains("outages cut 2 contacts", "from 12.50 to ");
    }

    /** A and B each have a station, and C hangs on A alone once its link to B ends. */
    @Test
    void survivalSaysWhenAndWhich() throws IOException {
        Scenario scenario = new Sketch()
                .satellites("A B C", "cross=2 down=1")
                .stations("G", "down=2")
                .step("G-A G-B A-B A-C B-C")
                .withTransition(0);
        List<String> kept = List.of("G A down 0 60", "G B down 0 60", "A B cross 0 60", "A C cross 0 60");
        List<String> contacts = new ArrayList<>(kept);
        contacts.add("B C cross 0 45");
        Browser.open(page(scenario, contacts.toArray(String[]::new)));

        assertThat(text("#verdict")).contains("Survives one lossNoFor 25.0% of the time");
        assertThat(lines("#survival-verdict").get(0)).isEqualTo("satellite or cross link|No|75.00%|100%");
        assertThat(lines("#failures"))
                .containsExactly(
                        "0:00:45|15 s|choice of links|Losing satellite A cuts off C.",
                        "0:00:45|15 s|choice of links|Losing cross link A – C cuts off C.");
        script("document.querySelector('#failures button').click()");
        assertThat(text("#clock")).isEqualTo("0:00:45");
        assertThat(text("#route")).endsWith("C → A → G");

        contacts.set(kept.size(), "B C cross 0 60");
        Browser.open(page(scenario, contacts.toArray(String[]::new)));
        assertThat(text("#verdict")).contains("Survives one lossYes");
        assertThat(texts("#failures")).isEmpty();
    }
}
