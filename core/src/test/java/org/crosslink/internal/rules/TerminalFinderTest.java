package org.crosslink.internal.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.crosslink.internal.SpinningSky.azimuths;
import static org.crosslink.internal.model.Network.NONE;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.crosslink.internal.RandomScenarios;
import org.crosslink.internal.Sketch;
import org.crosslink.internal.SpinningSky;
import org.crosslink.internal.model.Contact;
import org.crosslink.internal.model.FieldOfRegard;
import org.crosslink.internal.model.Link;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Node;
import org.crosslink.internal.model.Outage;
import org.crosslink.internal.model.OutageVisibility;
import org.crosslink.internal.model.Pair;
import org.crosslink.internal.model.Plan;
import org.crosslink.internal.model.RealTerminals;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Sightlines;
import org.crosslink.internal.model.Terminal;
import org.crosslink.internal.model.Transitions;
import org.crosslink.internal.objective.latency.StepLinks;
import org.crosslink.internal.rules.Violation.Rule;
import org.junit.jupiter.api.Test;

class TerminalFinderTest {
    private static final Terminal WIDE = new Terminal("wide", "cross", List.of(), FieldOfRegard.ANYWHERE);
    private static final Terminal RIGHT = new Terminal("right", "cross", List.of(), azimuths(0, 180));

    /** A has these terminals, and sees B at an azimuth of 90, C at -90 and D at 30. A slew takes 1 s for 3 degrees. */
    private static Scenario star(Terminal... terminals) {
        Sketch sketch =
                new Sketch().satellites("A", "cross=" + terminals.length).satellites("B C D", "cross=1");
        IntStream.range(0, 5).forEach(step -> sketch.step("A-B A-C A-D"));
        Scenario plain = sketch.withTransition(5);
        List<Node> nodes = new ArrayList<>(plain.network().nodes());
        Node hub = nodes.get(0);
        nodes.set(0, new Node(hub.name(), hub.kind(), hub.terminals(), true, List.of(terminals)));
        Network network = new Network(nodes, null);
        double[] seen = {0, 90, -90, 30};
        DoubleBinaryOperator azimuth = (node, other) -> seen[(int) other];
        return SpinningSky.with(plain, network)
                .withRealTerminals(RealTerminals.NONE
                        .withPointing(new SpinningSky(network, azimuth, (node, other) -> 0))
                        .withAcquisition(Transitions.ofSeconds(10))
                        .withSlews(Map.of("cross", 3.0)));
    }

    private static Plan onTerminal(int terminal, Plan plan) {
        return new Plan(plan.contacts().stream()
                .map(contact -> contact.withTerminals(terminal, 0))
                .toList());
    }

    private static List<String> messages(Scenario scenario, Plan plan) {
        return Rules.check(scenario, plan).stream()
                .map(violation -> violation.rule() + " " + violation.message())
                .toList();
    }

    @Test
    void aTurnTakesTheTransitionTheSlewAndTheAcquisition() {
        Scenario scenario = star(WIDE);

        assertThat(messages(scenario, onTerminal(0, Sketch.plan(scenario, "A B cross 0 60", "A D cross 94.993 300"))))
                .isEmpty();
        assertThat(messages(scenario, onTerminal(0, Sketch.plan(scenario, "A B cross 0 60", "A C cross 134.99 300"))))
                .containsExactly(
                        "TURN A - C (cross, 134.99 s to 300 s): terminal wide of A has 74.99 s after it leaves B at 60 s, but needs 75 s (transition 5 s, slew 60 s, acquisition 10 s)");
        assertThat(messages(scenario, onTerminal(0, Sketch.plan(scenario, "A B cross 0 60", "A C cross 50 300"))))
                .containsExactly("TURN A - C (cross, 50 s to 300 s): terminal wide of A still serves B until 60 s");
    }

    @Test
    void aNamedTerminalMustExistAndHoldItsTarget() {
        Scenario scenario = star(WIDE, RIGHT);
        Plan plan = Sketch.plan(scenario, "A C cross 30 60");

        assertThat(messages(scenario, onTerminal(2, plan)))
                .containsExactly("TERMINAL_NAME A - C (cross, 30 s to 60 s): A has no such terminal");
        assertThat(Rules.check(scenario, onTerminal(1, plan))).singleElement().satisfies(violation -> {
            assertThat(violation.rule()).isEqualTo(Rule.FIELD_OF_REGARD);
            assertThat(violation.timeSeconds()).isEqualTo(20);
            assertThat(violation.message())
                    .contains("terminal right of A breaks azimuth_deg from 20 s, while it acquires", "which is 90 deg");
        });
    }

    @Test
    void anAcquisitionMayNotTouchAnOutage() {
        Scenario scenario =
                OutageVisibility.add(star(WIDE), List.of(new Outage(1, Outage.ANY, Sightlines.ALL_TYPES, 0, 1)));

        assertThat(messages(scenario, Sketch.plan(scenario, "A B cross 70 300")))
                .isEmpty();
        assertThat(messages(scenario, Sketch.plan(scenario, "A B cross 69 300")))
                .containsExactly(
                        "ACQUISITION A - B (cross, 69 s to 300 s): no line of sight at 59 s, while it acquires");
    }

    @Test
    void aStepThatDoesNotListThePairIsNamed() {
        Scenario scenario =
                OutageVisibility.add(star(WIDE), List.of(new Outage(1, Outage.ANY, Sightlines.ALL_TYPES, 1, 2)));

        assertThat(messages(scenario, Sketch.plan(scenario, "A B cross 0 63")))
                .containsExactly(
                        "LINE_OF_SIGHT A - B (cross, 0 s to 63 s): no line of sight at 60 s that lasts the whole step, from 60 s to 120 s");
    }

    @Test
    void aChoiceIsTakenBackForALaterContact() {
        Scenario scenario = star(WIDE, RIGHT);
        Plan plan = Sketch.plan(scenario, "A B cross 0 300", "A C cross 200 300");

        Rules.Verdict verdict = Rules.judge(scenario, plan);

        assertThat(verdict.violations()).isEmpty();
        assertThat(verdict.plan().contacts()).extracting(Contact::fromTerminal).containsExactly(1, 0);
        assertThat(Rules.judge(scenario, plan, 0).violations())
                .singleElement()
                .extracting(Violation::message)
                .asString()
                .contains("the search for the terminals of A gave up");
    }

    @Test
    void whereNoChoiceServesItSaysWhichContactsClashAndWhy() {
        Scenario scenario = star(WIDE, RIGHT);

        assertThat(messages(scenario, Sketch.plan(scenario, "A B cross 0 300", "A D cross 0 100", "A C cross 110 300")))
                .containsExactly(
                        "TERMINAL_COUNT A - C (cross, 110 s to 300 s): A needs 3 terminals at 95 s, counting those that turn or acquire, for this and B (0 s to 300 s), D (0 s to 100 s), but only terminals wide, right can serve them");
        assertThat(messages(scenario, Sketch.plan(scenario, "A B cross 0 300", "A D cross 0 100", "A C cross 120 300")))
                .containsExactly(
                        "TERMINAL_CHOICE A - C (cross, 120 s to 300 s): no choice of the terminals of A serves it after B (0 s to 300 s), D (0 s to 100 s). In one that serves the rest, terminal wide still serves B until 300 s");
    }

    @Test
    void aPlanThatIsNotLegalKeepsTheContactsThatCanBeNamed() {
        Scenario scenario = star(WIDE);
        Plan plan = Sketch.plan(
                scenario, "A B cross -100 -50", "A D cross 0 100", "A C cross 120 200", "A B cross 250 900");

        assertThat(Rules.withTerminals(scenario, plan))
                .isEqualTo(onTerminal(
                        0, Sketch.plan(scenario, "A B cross -100 -50", "A D cross 0 100", "A B cross 250 900")));
    }

    @Test
    void countedTerminalsMayBeAnyNumber() {
        List<String> names = IntStream.range(0, 71).mapToObj(each -> "S" + each).toList();
        String all = names.stream().map(name -> name + "-G").collect(Collectors.joining(" "));
        Scenario scenario = new Sketch()
                .satellites(String.join(" ", names), "down=1")
                .stations("G", "down=70")
                .step(all)
                .withTransition(5)
                .withRealTerminals(RealTerminals.NONE.declared());
        List<String> contacts = new ArrayList<>(names.subList(0, 70).stream()
                .map(name -> name + " G down 0 " + (name.equals("S66") ? 20 : 60))
                .toList());
        contacts.add("S70 G down 25 60");

        Rules.Verdict verdict = Rules.judge(scenario, Sketch.plan(scenario, contacts.toArray(String[]::new)));

        assertThat(verdict.violations()).isEmpty();
        assertThat(verdict.plan().contacts().get(70).toTerminal()).isEqualTo(66);
        assertThat(Rules.check(scenario, verdict.plan())).isEmpty();
        contacts.set(70, "S70 G down 24 60");
        assertThat(Rules.check(scenario, Sketch.plan(scenario, contacts.toArray(String[]::new))))
                .extracting(Violation::rule)
                .containsExactly(Rule.TERMINAL_COUNT);
    }

    @Test
    void withoutRealTerminalsNamesAreDropped() {
        Scenario scenario =
                new Sketch().satellites("A B C", "cross=2").step("A-B A-C").withTransition(0);
        Plan plan = Sketch.plan(scenario, "A B cross 0 60", "A C cross 0 60");

        assertThat(Rules.judge(scenario, onTerminal(0, plan))).isEqualTo(new Rules.Verdict(plan, List.of()));
    }

    /** Each plan is the last legal one with one more contact, so most are close to the edge. */
    @Test
    void theVerdictIsThatOfTryingEveryChoice() {
        int legal = 0;
        int refusedByChoice = 0;
        for (long seed = 0; seed < 150; seed++) {
            Scenario scenario = SpinningSky.over(RandomScenarios.of(seed, 4, 1, 8), seed);
            SplittableRandom random = new SplittableRandom(seed);
            List<Contact> contacts = new ArrayList<>();
            for (int attempt = 0; attempt < 50; attempt++) {
                Contact added = draw(scenario, random);
                contacts.add(added);
                Plan plan = new Plan(contacts);
                Rules.Verdict verdict = Rules.judge(scenario, plan);
                List<Rule> broken =
                        verdict.violations().stream().map(Violation::rule).toList();
                if (List.of(Rule.TERMINAL_CHOICE, Rule.TERMINAL_COUNT, Rule.TURN, Rule.FIELD_OF_REGARD)
                        .containsAll(broken)) {
                    assertThat(canServe(scenario, added.from(), plan.contacts(), List.of())
                                    && canServe(scenario, added.to(), plan.contacts(), List.of()))
                            .as("seed %d: %s", seed, verdict)
                            .isEqualTo(broken.isEmpty());
                }
                refusedByChoice += broken.equals(List.of(Rule.TERMINAL_CHOICE)) ? 1 : 0;
                if (broken.isEmpty()) {
                    legal++;
                    assertThat(verdict.plan().contacts())
                            .hasSameSizeAs(contacts)
                            .allMatch(Contact::namesTerminals);
                    assertThat(Rules.check(scenario, verdict.plan())).isEmpty();
                } else {
                    contacts.remove(added);
                }
            }
        }
        assertThat(legal).isGreaterThan(1000);
        assertThat(refusedByChoice).isGreaterThan(100);
    }

    /** A quarter of them name one terminal. */
    private static Contact draw(Scenario scenario, SplittableRandom random) {
        int tick = random.nextInt(64);
        StepLinks links = new StepLinks(scenario, tick / 8);
        long link = links.size() == 0 ? Link.of(Pair.of(0, 1), 0) : links.key(random.nextInt(links.size()));
        Contact contact = Link.contact(link, 7500L * tick, 7500L * Math.min(64, tick + random.nextInt(1, 8)));
        int terminals = scenario.network().terminalsOf(contact.from()).size();
        return terminals > 0 && random.nextInt(4) == 0
                ? contact.withTerminals(random.nextInt(terminals), NONE)
                : contact;
    }

    /** Tries every terminal of a node for each contact after those that have one, with no memory and no symmetry. */
    private static boolean canServe(Scenario scenario, int node, List<Contact> all, List<Contact> served) {
        List<Contact> own = all.stream()
                .filter(each -> each.from() == node || each.to() == node)
                .toList();
        if (served.size() == own.size()) {
            return true;
        }
        Contact next = own.get(served.size());
        for (int terminal = 0; terminal < scenario.network().terminalsOf(node).size(); terminal++) {
            List<Contact> more = new ArrayList<>(served);
            more.add(next.withTerminals(terminal, terminal));
            if ((next.terminalAt(node) == NONE || next.terminalAt(node) == terminal)
                    && fits(scenario, node, served, more.get(served.size()))
                    && canServe(scenario, node, own, more)) {
                return true;
            }
        }
        return false;
    }

    private static boolean fits(Scenario scenario, int node, List<Contact> served, Contact next) {
        int terminal = next.terminalAt(node);
        Terminal own = scenario.network().terminalsOf(node).get(terminal);
        String type = scenario.network().types().get(next.type());
        RealTerminals real = scenario.realTerminals();
        SpinningSky sky = (SpinningSky) Objects.requireNonNull(real.pointing());
        double aimed = next.startSeconds() - real.acquisition().millis(type) / 1000.0;
        for (double time = Math.max(0, aimed); time <= next.endSeconds(); time += 7.5) {
            if (sky.measures(node, next.otherEnd(node), next.type(), time).stream()
                    .anyMatch(each -> each.node() == node && each.terminal() == terminal && each.margin() < -0.02)) {
                return false;
            }
        }
        return own.serves(type)
                && served.stream()
                        .filter(earlier -> earlier.terminalAt(node) == terminal)
                        .reduce((earlier, later) -> later)
                        .map(last -> {
                            double degrees = own.field()
                                    .slewDeg(
                                            sky.direction(node, last.otherEnd(node), last.endSeconds()),
                                            sky.direction(node, next.otherEnd(node), aimed));
                            double turning = aimed
                                    - last.endSeconds()
                                    - scenario.transitions().millis(type) / 1000.0;
                            return turning >= 0 && turning + 0.001 >= (degrees - 0.02) / real.slewDegPerSecond(type);
                        })
                        .orElse(true);
    }
}
