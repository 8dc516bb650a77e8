package org.crosslink.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.crosslink.internal.Sketch;
import org.crosslink.internal.input.Overrides;
import org.crosslink.internal.input.scenario.ScenarioFile;
import org.crosslink.internal.model.Contact;
import org.crosslink.internal.model.Plan;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.objective.Evaluation;
import org.crosslink.internal.objective.latency.Cause;
import org.crosslink.internal.objective.latency.CutOffTimes;
import org.crosslink.internal.output.result.Json;
import org.crosslink.internal.output.result.SummaryText;
import org.crosslink.internal.rules.Rules;
import org.crosslink.internal.search.Planner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The causes that real terminals add, in the first minute of the {@link Ring}. */
class LostConnectivityTest {
    private static final String SIDEWAYS = "[{name: right, azimuth_deg: [30, 150]}]";

    @TempDir
    private Path folder = Path.of("");

    @Test
    void aLimitIsBlamedForAllWhoLieBehindIt() throws IOException {
        assertThat(lost(new Ring().terminals("cross: " + SIDEWAYS), "S-1-9")).isEqualTo("{FIELD_OF_REGARD=60.0}");
        assertThat(lost(new Ring().cross("sun_exclusion_deg: 45"), "S-1-9")).isEqualTo("{SUN=60.0}");
        assertThat(lost(new Ring().cross("min_range_km: 2500"), "S-1-9")).isEqualTo("{MIN_RANGE=60.0}");
        assertThat(lost(new Ring().down("max_tracking_deg_s: 0.1"), "S-1-9")).isEqualTo("{TRACKING=60.0}");
        assertThat(lost(new Ring().station("horizon: [[0, 80], [180, 80]]"), "S-1-9"))
                .isEqualTo("{HORIZON=60.0}");
        assertThat(lost(new Ring().station("min_elevation_deg: 80"), "S-1-9")).isEqualTo("{HORIZON=60.0}");
        assertThat(lost(new Ring().station("max_elevation_deg: 80"), "S-1-9")).isEqualTo("{HORIZON=60.0}");
    }

    @Test
    void limitsThatMustAllBeLiftedShareTheTime() throws IOException {
        Ring ring = new Ring().station("max_elevation_deg: 80").cross("min_range_km: 2500, sun_exclusion_deg: 45");

        assertThat(lost(ring, "S-1-1")).isEqualTo("{HORIZON=60.0}");
        assertThat(lost(ring, "S-1-2")).isEqualTo("{HORIZON=20.0, MIN_RANGE=20.0, SUN=20.0}");
    }

    @Test
    void theFewestLimitsAreBlamedAndThenTheMostFleeting() throws IOException {
        Ring ring = new Ring().terminals("cross_a: 2, cross_b: " + SIDEWAYS);

        assertThat(lost(ring.more("  cross_a: {sun_exclusion_deg: 45}"), "S-1-2"))
                .isEqualTo("{SUN=60.0}");
        assertThat(lost(ring.more("  cross_a: {sun_exclusion_deg: 45, min_range_km: 2500}"), "S-1-2"))
                .isEqualTo("{FIELD_OF_REGARD=60.0}");
    }

    @Test
    void aLimitIsNotBlamedWhereLiftingItWouldNotHelp() throws IOException {
        Ring ring = new Ring().cross("min_range_km: 2500").more("outages: [{node: S-1-9}]");

        assertThat(lost(ring, "S-1-9")).isEqualTo("{NO_LINE_OF_SIGHT=60.0}");
        assertThat(lost(ring, "S-1-10")).isEqualTo("{MIN_RANGE=60.0}");
        assertThat(lost(new Ring().cross("min_range_km: 2500, grazing_altitude_km: 700"), "S-1-2"))
                .isEqualTo("{NO_LINE_OF_SIGHT=60.0}");
    }

    @Test
    void aRouteMayGoOverTheGroundToAStationThatIsHindered() throws IOException {
        Ring ring = new Ring().station("max_elevation_deg: 80");

        assertThat(lost(ring.more("main: Far Side"), "S-1-1")).isEqualTo("{HORIZON=60.0}");
        assertThat(lost(ring.more("main: Far Side\nground_links: none"), "S-1-1"))
                .isEqualTo("{NO_LINE_OF_SIGHT=60.0}");
    }

    /** The turn from S-1-2 to S-1-18 is of 160 degrees: 5 + 16 s from 19 s on, and 10 s to acquire from 40 s on. */
    @Test
    void theWaitForALinkIsItsSlewAndItsAcquisition() throws IOException {
        Scenario scenario = firstMinute(new Ring().cross("transition: 5s, slew_deg_s: 10, acquisition: 10s"));
        List<Contact> contacts = Sketch.plan(
                        scenario,
                        "S-1-1 G down 0 60",
                        "S-1-1 S-1-2 cross 0 10",
                        "S-1-17 S-1-18 cross 0 60",
                        "S-1-1 S-1-18 cross 50 60")
                .contacts();
        Plan plan = new Plan(List.of(
                contacts.get(0).withTerminals(0, 0),
                contacts.get(1).withTerminals(2, 0),
                contacts.get(2).withTerminals(0, 0),
                contacts.get(3).withTerminals(0, 1)));
        Evaluation evaluation = Sketch.evaluate(scenario, plan);
        CutOffTimes times = evaluation.latency().cutOffTimes();

        assertThat(Rules.check(scenario, plan)).isEmpty();
        for (String name : List.of("S-1-17", "S-1-18")) {
            int satellite = scenario.network().id(name);
            assertThat(times.seconds(satellite, Cause.TRANSITIONS)).isCloseTo(19, within(0.002));
            assertThat(times.seconds(satellite, Cause.SLEW)).isCloseTo(21, within(0.002));
            assertThat(times.seconds(satellite, Cause.ACQUISITION)).isEqualTo(10);
        }
        assertThat(byCause(evaluation, "S-1-2")).isEqualTo("{TRANSITIONS=50.0}");
        assertThat(evaluation.shortfall()).isCloseTo((3 * 50 + 14 * 60) / 60.0, within(1e-9));
        assertThat(SummaryText.of(evaluation, new Json()))
                .contains(
                        "Cut off       17 satellites, which together lose 15.5 min to the choice of links, 42 s to slews,"
                                + " 20 s to acquisitions");
    }

    @Test
    void theSummaryHasTheNewKeysOnlyWithRealTerminals() throws IOException {
        assertThat(keys(summary(new Ring()).get("lost_satellite_seconds")))
                .containsExactly("no_line_of_sight", "no_shared_type", "too_few_terminals", "transitions");

        JsonNode summary = summary(new Ring().cross("min_range_km: 2500"));
        JsonNode lost = summary.get("lost_satellite_seconds");
        assertThat(keys(lost))
                .hasSize(11)
                .endsWith("field_of_regard", "sun", "tracking", "horizon", "min_range", "slew", "acquisition");
        assertThat(lost.get("min_range").asDouble()).isEqualTo(17 * 60);
        assertThat(summary.at("/cut_off/0/min_range").asDouble()).isEqualTo(60);
        assertThat(summary.at("/criteria/disconnected").asDouble()).isEqualTo(17);
    }

    private JsonNode summary(Ring ring) throws IOException {
        Path plan = Files.writeString(folder.resolve("plan.csv"), "from,to,type,start_s,end_s\nS-1-1,G,down,0,60\n");
        return Invocation.inAPipe("evaluate", ring.in(folder), "--duration", "1min", "--plan", plan)
                .json();
    }

    private static List<String> keys(JsonNode object) {
        List<String> keys = new ArrayList<>();
        object.fieldNames().forEachRemaining(keys::add);
        return keys;
    }

    /** By an empty plan, alike whether or not the lines of sight are held in memory. */
    private String lost(Ring ring, String satellite) throws IOException {
        Scenario scenario = firstMinute(ring);
        Plan none = new Plan(List.of());
        String lost = byCause(Sketch.evaluate(scenario, none), satellite);
        Scenario held = Planner.withVisibilityInMemory(scenario, Sketch.run(0));

        assertThat(byCause(Sketch.evaluate(held, none), satellite)).isEqualTo(lost);
        return lost;
    }

    private Scenario firstMinute(Ring ring) throws IOException {
        return ScenarioFile.read(ring.in(folder), Overrides.NONE, warning -> {}).withFirstSteps(1);
    }

    private static String byCause(Evaluation evaluation, String satellite) {
        Map<String, Double> lost = new TreeMap<>();
        for (Cause cause : Cause.values()) {
            lost.put(
                    cause.name(),
                    evaluation
                            .latency()
                            .cutOffTimes()
                            .seconds(evaluation.scenario().network().id(satellite), cause));
        }
        lost.values().removeIf(seconds -> seconds == 0);
        return lost.toString();
    }
}
