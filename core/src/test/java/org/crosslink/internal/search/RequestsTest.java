package org.crosslink.internal.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.crosslink.internal.Sketch;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Transitions;
import org.crosslink.internal.model.Weights;
import org.crosslink.internal.objective.Evaluation;
import org.crosslink.internal.planning.ShortPasses;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The searches follow the weights, costs and times that they are given. */
class RequestsTest {
    private static final String SENSORS = """
              - walker: {name: Eye, planes: 2, per_plane: 2, phasing: 1, altitude_km: 800, inclination_deg: 70}
                terminals: {cross: 1}
            """;

    @ParameterizedTest
    @ValueSource(strings = {"600", "1e9"})
    void aCostAloneLosesNoSatellite(String cost) {
        Evaluation found =
                Shells.plan(Shells.of(14, 14, 1000, 4, 25, ""), "method rolling", "acquisition_cost " + cost);
        assertThat(found.timeAtIdealConnectivity()).isEqualTo(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"rolling", "anneal"})
    void strandedPartsAreJoinedUnderACost(String method) {
        Scenario scenario = new Sketch()
                .satellites("A B C", "cross=2")
                .stations("G", "down=1")
                .step("A-B B-C")
                .withTransition(30);
        assertThat(Shells.plan(scenario, "method " + method, "acquisition_cost 600")
                        .plan())
                .isEqualTo(Sketch.plan(scenario, "A B cross 0 60", "B C cross 0 60"));
    }

    @Test
    void dearCutsAreAllAvoided() {
        Scenario scenario =
                Shells.of(22, 20, 800, 4, 10, "").withWeights(new Weights(100_000, 1_000, 20, 10, 5000, 5000));
        Evaluation found = Shells.plan(scenario, "method rolling");
        assertThat(found.latency().mean().cutLinks()).isZero();
        assertThat(found.latency().mean().cutSatellites()).isZero();
    }

    /** Each pass lasts three minutes, and the station's one terminal turns for 10 s after each. */
    @ParameterizedTest
    @ValueSource(strings = {"rolling", "anneal"})
    void aSlowTypeDoesNotCoarsenAQuickOnesTimes(String method) {
        Sketch sketch = new Sketch().satellites("A B", "cross=1 down=1").stations("G", "down=1");
        IntStream.range(0, 30).forEach(step -> sketch.step(step / 3 % 2 == 0 ? "A-B G-A" : "A-B G-B"));
        for (long crossSeconds : new long[] {10, 840, 900, 86_400}) {
            Scenario scenario = sketch.withTransition(0)
                    .withTransitions(new Transitions(10_000, Map.of("cross", 1000 * crossSeconds)));
            Evaluation found = Shells.plan(scenario, "method " + method, "effort 0.1");
            assertThat(found.timeAtIdealConnectivity())
                    .as("cross=%d", crossSeconds)
                    .isGreaterThan(1 - 9 * 10.0 / 1800 - 1e-9);
        }
    }

    @Test
    void aFewSensorsDoNotSpoilEveryonesLatency() {
        double alone = Shells.plan(Shells.of(6, 12, 1400, 4, 30, ""), "effort 0.2")
                .latency()
                .mean()
                .avgLatencyMs();
        assertThat(Shells.plan(Shells.of(6, 12, 1400, 4, 30, SENSORS), "effort 0.2")
                        .latency()
                        .mean()
                        .avgLatencyMs())
                .isLessThan(1.04 * alone);
    }

    @ParameterizedTest
    @ValueSource(strings = {"rolling", "anneal", "genetic"})
    void satellitesThatDoNotRelayAreNeverJoined(String method) {
        Scenario scenario = new Sketch()
                .satellites("R", "cross=1 down=1")
                .nonRelays("A B C", "cross=1")
                .stations("G", "down=1")
                .step("G-R R-A A-B B-C A-C")
                .withTransition(0);
        assertThat(Shells.plan(scenario, "method " + method).plan())
                .isEqualTo(Sketch.plan(scenario, "R G down 0 60", "R A cross 0 60"));
    }

    private static List<String> warnings(Scenario scenario, String minContact) {
        List<String> warnings = new ArrayList<>();
        ShortPasses.warn(scenario, Shells.choice("min_contact " + minContact).repointing(scenario), warnings::add);
        return warnings;
    }

    @Test
    void aMinimumThatNoPassLastsIsNamed() {
        Sketch sketch = new Sketch().satellites("A B", "cross=1 down=1").stations("G", "down=1");
        IntStream.range(0, 12).forEach(step -> sketch.step(step >= 2 && step < 7 ? "A-B G-A" : "A-B"));
        Scenario scenario = sketch.withTransition(0);
        assertThat(warnings(scenario, "301s"))
                .singleElement()
                .asString()
                .contains("no down link stays in sight for the 301 s", "cross=301s,down=0s");
        assertThat(warnings(scenario, "5min")).isEmpty();
        assertThat(warnings(scenario, "cross=10min")).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"rolling", "anneal"})
    void aMinimumForOneTypeLeavesTheOthersFree(String method) {
        Scenario scenario = Shells.of(10, 12, 1000, 4, 25, "");
        Network network = scenario.network();
        Evaluation found = Shells.plan(scenario, "method " + method, "effort 0.05", "min_contact cross=15min");
        assertThat(found.timeAtIdealConnectivity()).isEqualTo(1);
        assertThat(found.plan().contacts())
                .filteredOn(contact -> contact.endSeconds() - contact.startSeconds() < 900)
                .isNotEmpty()
                .allMatch(contact -> network.isStation(contact.to()));
    }
}
