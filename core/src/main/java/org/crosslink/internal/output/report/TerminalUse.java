package org.crosslink.internal.output.report;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.crosslink.internal.model.Contact;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Plan;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.rules.TerminalAssignment;

/** How often each terminal turns to another partner, and how long each port has no terminal free. */
final class TerminalUse implements DataBlock {
    private static final class Terminal {
        int partner = Network.NONE;
        int repointings;
        double freeAtSeconds;
    }

    private static final class Port {
        final List<Terminal> used = new ArrayList<>();
        double heldSeconds;
        double fullSeconds;
    }

    private final Network network;
    private final Port[] ports;

    TerminalUse(Scenario scenario, Plan plan, TerminalAssignment assignment) {
        network = scenario.network();
        ports = new Port[network.ports()];
        for (int port = 0; port < ports.length; port++) {
            ports[port] = new Port();
        }
        long[] transitionMillis = scenario.transitions().millisByType(network);
        for (int i = 0; i < plan.contacts().size(); i++) {
            Contact contact = plan.contacts().get(i);
            double claimSeconds = Math.max(0, contact.claimSeconds(transitionMillis[contact.type()]));
            hold(contact.from(), assignment.atFrom(i), contact, claimSeconds);
            hold(contact.to(), assignment.atTo(i), contact, claimSeconds);
        }
    }

    private void hold(int node, int number, Contact contact, double claimSeconds) {
        Port port = ports[network.port(node, contact.type())];
        while (port.used.size() <= number) {
            port.used.add(new Terminal());
        }
        Terminal terminal = port.used.get(number);
        int partner = contact.from() + contact.to() - node;
        terminal.repointings += terminal.partner == Network.NONE || terminal.partner == partner ? 0 : 1;
        terminal.partner = partner;
        terminal.freeAtSeconds = contact.endSeconds();
        port.heldSeconds += contact.endSeconds() - claimSeconds;

        // A port's claims come in order, and each needs a free terminal, so these spells never overlap.
        if (port.used.size() == network.terminals(node, contact.type())) {
            double firstFree = Double.MAX_VALUE;
            for (Terminal each : port.used) {
                firstFree = Math.min(firstFree, each.freeAtSeconds);
            }
            port.fullSeconds += Math.max(0, firstFree - claimSeconds);
        }
    }

    /** For each port with terminals: node, type, terminals, ms held, ms full, terminals used, their re-pointings. */
    @Override
    public void writeFields(JsonGenerator json) throws IOException {
        Varints values = new Varints();
        for (int node = 0; node < network.linkable(); node++) {
            for (int type = 0; type < network.types().size(); type++) {
                if (network.terminals(node, type) > 0) {
                    Port port = ports[network.port(node, type)];
                    values.add(node).add(type).add(network.terminals(node, type));
                    values.add(Math.round(1000 * port.heldSeconds)).add(Math.round(1000 * port.fullSeconds));
                    values.add(port.used.size());
                    for (Terminal terminal : port.used) {
                        values.add(terminal.repointings);
                    }
                }
            }
        }
        json.writeStringField("ports", values.base64());
    }
}
