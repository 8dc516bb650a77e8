package org.crosslink.internal.rules;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.crosslink.internal.model.Contact;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Node;
import org.crosslink.internal.model.NodeKind;
import org.crosslink.internal.model.Plan;
import org.crosslink.internal.model.Transitions;
import org.junit.jupiter.api.Test;

class TerminalAssignmentTest {
    private static final Network NETWORK = new Network(
            IntStream.range(0, 4)
                    .mapToObj(i -> new Node("S" + i, NodeKind.SATELLITE, Map.of("cross", 2)))
                    .toList(),
            null);

    private static List<Integer> atFirstNode(Contact... contacts) {
        TerminalAssignment assignment =
                TerminalAssignment.of(NETWORK, Transitions.ofSeconds(30), new Plan(List.of(contacts)));
        return IntStream.range(0, contacts.length).mapToObj(assignment::atFrom).toList();
    }

    @Test
    void aTerminalIsHeldWhileItTurns() {
        assertEquals(List.of(0, 1), atFirstNode(new Contact(0, 1, 0, 0, 60.1), new Contact(0, 2, 0, 90, 120)));
        assertEquals(List.of(0, 0), atFirstNode(new Contact(0, 1, 0, 0, 60.1), new Contact(0, 2, 0, 90.1, 120)));
    }

    @Test
    void aPairReturnsToItsTerminal() {
        assertEquals(
                List.of(0, 1, 1),
                atFirstNode(new Contact(0, 1, 0, 0, 60), new Contact(0, 2, 0, 0, 60), new Contact(0, 2, 0, 100, 120)));
    }

    @Test
    void refusesAPlanThatNeedsTooMany() {
        assertThrows(
                IllegalArgumentException.class,
                () -> atFirstNode(
                        new Contact(0, 1, 0, 0, 60), new Contact(0, 2, 0, 0, 60), new Contact(0, 3, 0, 89, 120)));
    }
}
