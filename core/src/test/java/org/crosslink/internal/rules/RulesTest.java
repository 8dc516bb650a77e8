package org.crosslink.internal.rules;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.crosslink.internal.Sketch;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Sightlines;
import org.crosslink.internal.model.Transitions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RulesTest {
    private final Scenario scenario = new Sketch()
            .satellites("A B", "cross_a=1 cross_b=1 down=1")
            .satellites("C", "cross_a=1 down=1")
            .stations("G", "down=2")
            .step("A-B A-C B-C G-A G-B G-C")
            .step("A-B A-C G-A G-B G-C")
            .step("A-B A-C B-C G-A G-B G-C")
            .withTransition(30);

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            A C cross_b 10 60                           | TERMINAL_TYPE        | C |  10 | C carries no cross_b terminal
            A B down 0 60                               | TERMINAL_TYPE        | B |   0 | a satellite and a station
            A B cross_a 60 60                           | INTERVAL             | A |  60 | does not end after it starts
            A B cross_a -1 60                           | INTERVAL             | A |  -1 | 0 to 180 s
            A B cross_a 0 180.5                         | INTERVAL             | A | 180.5 | 0 to 180 s
            B C cross_a 0 180                           | LINE_OF_SIGHT        | B |  60 | no line of sight at 60 s
            B C cross_a 0 60.001                        | LINE_OF_SIGHT        | B |  60 | no line of sight at 60 s
            B C cross_a 119 180                         | LINE_OF_SIGHT        | B | 119 | no line of sight at 119 s
            A B cross_a 0 60;A C cross_a 89 180         | TERMINAL_COUNT       | A |  59 | counting those that turn
            A G down 0 99;B G down 0 99;C G down 40 99  | TERMINAL_COUNT       | G |  10 | G holds 3 down terminals
            A B cross_a 0 100;A B cross_b 99 180        | ONE_CONTACT_PER_PAIR | A |  99 | another contact up at 99 s
            """)
    void namesTheRuleTheNodeAndTheTime(String contacts, Violation.Rule rule, String node, double time, String words) {
        assertThat(check(scenario, contacts.split(";", -1))).singleElement().satisfies(violation -> {
            assertThat(violation.rule()).isEqualTo(rule);
            assertThat(scenario.network().name(violation.node())).isEqualTo(node);
            assertThat(violation.timeSeconds()).isEqualTo(time);
            assertThat(violation.message()).contains(words);
        });
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            terminals turn before time 0                | A B cross_a 0 180
            a turn that starts as a contact ends        | A B cross_a 0 60;A C cross_a 90 180
            the same in decimals that do not round well | A B cross_a 0 60.1;A C cross_a 90.1 180
            a turn without a line of sight              | B C cross_a 0 60;B C cross_a 120 180
            one type turns while the pair uses another  | A B cross_a 0 100;A B cross_b 100 180
            """)
    void allows(String what, String contacts) {
        assertThat(check(scenario, contacts.split(";", -1))).as(what).isEmpty();
    }

    @Test
    void eachTypeHasItsOwnTransitionTime() {
        String[] contacts = {"A B cross_a 0 60", "A C cross_a 70 180"};
        assertThat(check(scenario.withTransitions(new Transitions(90_000, Map.of("cross", 10_000L))), contacts))
                .isEmpty();
        assertThat(check(scenario.withTransitions(new Transitions(0, Map.of("cross_a", 11_000L))), contacts))
                .extracting(Violation::timeSeconds)
                .containsExactly(59.0);
    }

    @Test
    void aPairMayBeVisibleForSomeTypesOnly() {
        Sightlines onlyTypeA = new Sightlines.Builder().add(0, 1, 100, 0b1).build();
        Scenario narrowed = scenario.withVisibility(step -> onlyTypeA);
        assertThat(check(narrowed, "A B cross_a 0 60")).isEmpty();
        assertThat(check(narrowed, "A B cross_b 0 60"))
                .extracting(Violation::rule)
                .containsExactly(Violation.Rule.LINE_OF_SIGHT);
    }

    @Test
    void findsEveryViolationInTheOrderOfTime() {
        assertThat(check(scenario, "A C cross_b 100 120", "B C cross_a 0 180", "A G down 0 50", "A G down 70 90"))
                .extracting(Violation::timeSeconds)
                .containsExactly(40.0, 60.0, 100.0);
    }

    private static List<Violation> check(Scenario scenario, String... contacts) {
        return Rules.check(scenario, Sketch.plan(scenario, contacts));
    }
}
