package org.crosslink;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** For four minutes, the satellite A is 10 ms from the station G, and B is 10 ms from A. */
class ExistingPlanTest {
    private final Planner planner = new Planner().effort(0.02).threads(1);
    private final ExistingPlan chain =
            ExistingPlan.of(List.of(contact("G", "A", "down", 0, 240), contact("A", "B", "cross", 60, 240)));

    @TempDir
    Path dir;

    private Scenario scenario;

    @BeforeEach
    void load() throws IOException {
        StringBuilder lines = new StringBuilder("time_s,from,to,range_km\n");
        for (int seconds = 0; seconds < 240; seconds += 60) {
            lines.append(seconds + ",A,G,2997.92458\n" + seconds + ",A,B,2997.92458\n");
        }
        scenario = Scenario.load(
                Files.writeString(
                        dir.resolve("nodes.csv"),
                        "name,kind,cross,down\nA,satellite,1,1\nB,satellite,1,0\nG,ground,0,1\n"),
                Files.writeString(dir.resolve("visibility.csv"), lines));
    }

    private static Contact contact(String from, String to, String type, int startSeconds, int endSeconds) {
        return Contact.of(from, to, type, Duration.ofSeconds(startSeconds), Duration.ofSeconds(endSeconds));
    }

    private Plan evaluated(ExistingPlan existing) {
        return planner.evaluate(scenario, existing).plan().orElseThrow();
    }

    @Test
    void contactsFromCodeHaveTheFiguresThatFollowByHand() {
        Plan plan = evaluated(chain);

        assertThat(plan.figure("availability")).hasValue(7 / 8.0);
        assertThat(plan.figure("longest_outage_s")).hasValue(60);
        assertThat(plan.figure("latency_peak_ms").orElseThrow()).isBetween(19.999, 20.001);
        assertThat(plan.holds("survival.survives")).isFalse();
        assertThat(plan.contacts()).first().isEqualTo(contact("A", "G", "down", 0, 240));
    }

    @Test
    void aFigureWithoutAValueIsEmptyButASlipThrows() {
        Plan empty = evaluated(ExistingPlan.of(List.of()));

        assertThat(empty.figure("latency_p95_ms")).isEmpty();
        assertBad(() -> empty.figure("availabilty"), "Did you mean 'availability'?");
        assertBad(() -> empty.figure("weather.availability.p5"), "no number at 'weather.availability.p5'");
        assertBad(() -> empty.figure("survival.survives"), "with holds");
        assertBad(() -> empty.holds("score"), "with figure");
    }

    @Test
    void timesFinerThanAMillisecondAreKept() {
        Contact fine = Contact.of("A", "G", "down", Duration.ofNanos(100_000_400), Duration.ofNanos(200_123_456_789L));

        assertThat(evaluated(ExistingPlan.of(List.of(fine))).contacts()).containsExactly(fine);
    }

    @Test
    void timesThatMakeNoSenseAreViolations() throws IOException {
        List<Contact> contacts = List.of(
                contact("A", "G", "down", -5, 60),
                contact("A", "B", "cross", 90, 30),
                Contact.of("A", "G", "down", Duration.ofSeconds(100), Duration.ofSeconds(Long.MAX_VALUE)));
        Path table = Files.writeString(dir.resolve("far.csv"), "from,to,type,start_s,end_s\nA,G,down,-0.5,1e300\n");

        assertThat(planner.evaluate(scenario, ExistingPlan.of(contacts)).violations())
                .allMatch(violation -> violation.rule().equals("interval"))
                .map(Violation::contact)
                .containsExactlyInAnyOrderElementsOf(contacts);
        assertThat(planner.evaluate(scenario, ExistingPlan.of(table)).violations())
                .first()
                .returns(
                        Duration.ofMillis(-500),
                        violation -> violation.contact().start());
    }

    @Test
    void whatIsGivenIsCopiedAndLeftAsItIs() {
        List<Contact> contacts = new ArrayList<>(List.of(contact("A", "G", "down", 0, 60)));
        ExistingPlan existing = ExistingPlan.of(contacts);
        contacts.clear();
        Scenario idle = scenario.withOutages(List.of(Outage.ofNode("A").withStart(Duration.ofHours(1))));

        Plan plan = evaluated(existing);

        assertThat(plan.contacts()).hasSize(1);
        assertThat(plan.warnings()).singleElement().asString().contains("last contact ends at 60 s");
        assertThat(idle.withTransition(Duration.ZERO).warnings())
                .singleElement()
                .asString()
                .contains("outside the horizon");
        assertThat(scenario.warnings()).isEmpty();
    }

    @Test
    void aReplayCutsWhatIsOutAndWaitsForTheTransition() {
        Outage fade = Outage.ofPair("A", "G").withStart(Duration.ofSeconds(60)).withEnd(Duration.ofSeconds(120));

        Plan left = planner.replay(scenario.withOutages(List.of(fade)).withTransition(Duration.ofSeconds(10)), chain);

        assertThat(left.contacts())
                .containsExactly(
                        contact("A", "G", "down", 0, 60),
                        contact("A", "B", "cross", 60, 240),
                        contact("A", "G", "down", 130, 240));
    }

    @Test
    void aCancelledReplanKeepsThePast() {
        Cancellation cancellation = new Cancellation();
        cancellation.cancel();

        Plan plan = planner.replan(scenario, chain, Duration.ofMinutes(2), cancellation);

        assertThat(plan.wasCutShort()).isTrue();
        assertThat(plan.contacts()).map(Contact::start).startsWith(Duration.ZERO, Duration.ofMinutes(1));
    }

    @Test
    void noResultReplacesThePlanOrTheOutagesThatItWasMadeFrom() throws IOException {
        Path folder = dir.resolve("first");
        Plan first = evaluated(chain);
        first.write(folder);
        Path outages = Files.writeString(dir.resolve("outages.yaml"), "- {node: B, start: 3min}");

        Plan left = planner.replay(scenario.withOutages(outages), ExistingPlan.of(folder));

        assertBad(() -> left.write(folder), "plan.csv");
        assertBad(() -> Export.of("links").write(left, outages), "outages.yaml");
        assertBad(() -> Export.of("links").write(folder, folder.resolve("plan.csv")), "plan.csv");
        // The scenario itself has read neither.
        evaluated(chain).write(folder);
        assertThat(ExistingPlan.of(folder))
                .returns(first.contacts(), stored -> evaluated(stored).contacts());
    }

    @Test
    void badInputHasOneException() {
        Contact down = contact("A", "G", "down", 0, 60);
        Scenario broken = scenario.withOutages(List.of(Outage.ofNode("B").withStart(Duration.ofMinutes(3))));

        assertBad(
                () -> evaluated(ExistingPlan.of(List.of(down, contact("A", "X", "down", 0, 60)))),
                "contacts:2: there is no node");
        assertBad(() -> evaluated(ExistingPlan.of(List.of(contact("A", "G", "up", 0, 60)))), "no terminal type");
        assertBad(
                () -> evaluated(ExistingPlan.of(List.of(down.withTerminals("1", "dish")))),
                "'dish' is not a terminal of 'G'");
        assertBad(() -> evaluated(ExistingPlan.of(dir.resolve("none.csv"))), "no such file");
        assertBad(() -> planner.replay(scenario, chain), "withOutages");
        assertBad(() -> planner.replay(broken.withDuration(Duration.ofMinutes(2)), chain), "no outage within");
        assertBad(
                () -> planner.replay(broken, ExistingPlan.of(List.of(down, down))), "not legal, even without outages");
        assertBad(() -> planner.replan(scenario, chain), "already lasts to the end");
        assertBad(() -> planner.replan(scenario, chain, Duration.ofHours(1)), "leaves no step");
        assertBad(() -> planner.replan(scenario, chain, Duration.ofSeconds(-1)), "'-1s'");
        assertBad(() -> scenario.withOutages(List.of(Outage.ofNode("X"))), "'X'");
        assertBad(
                () -> scenario.withOutages(List.of(
                        Outage.ofType("cross").withStart(Duration.ofMinutes(1)).withEnd(Duration.ZERO))),
                "not after its start");
        assertBad(() -> scenario.withWeight("latency", 1), "not a criterion");
        assertBad(() -> scenario.withWeight("cut_links", Double.NaN), "NaN");
        assertBad(() -> Export.of("iom"), "'ion'");
        assertBad(() -> Export.of("czml").withRateMbps("cross", 1), "no effect on czml");
        assertBad(() -> Export.of("ion").withRateMbps("cross", Double.NaN).write(evaluated(chain), dir), "NaN");
        assertBad(() -> Export.of("czml").write(evaluated(chain), dir), "needs positions");
    }

    @Test
    void theBuilderRefusesWhatItCouldOnlyGuessAt() {
        Terminal fore = Terminal.of("cross", "fore");
        ScenarioBuilder builder = Scenario.builder(Instant.EPOCH, Duration.ofMinutes(1));

        assertThatThrownBy(() -> builder.terminals(fore)).isInstanceOf(IllegalStateException.class);
        builder.walker("S", 1, 3, 0, 9000, 0, Map.of("cross", 2));
        assertThatThrownBy(() -> builder.terminals(fore)).hasMessageContaining("either counted or named");
        assertThatThrownBy(() -> builder.horizonPointDeg(0, 5)).hasMessageContaining("call station first");
        builder.walker("T", 1, 3, 0, 8000, 0, Map.of()).terminals(fore.withElevationDeg(10, 100));
        assertBad(builder::build, "elevation_deg");
    }

    private static void assertBad(ThrowingCallable call, String message) {
        assertThatThrownBy(call).isInstanceOf(BadInputException.class).hasMessageContaining(message);
    }
}
