package org.crosslink.internal.output.report;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.rules.TerminalUse;

/** For each port with terminals: node, type, terminals, ms held, ms full, terminals used, their re-pointings. */
record PortList(Network network, TerminalUse use) implements DataBlock {
    @Override
    public void writeFields(JsonGenerator json) throws IOException {
        Varints values = new Varints();
        for (int node = 0; node < network.linkable(); node++) {
            for (int type = 0; type < network.types().size(); type++) {
                int port = network.port(node, type);
                if (network.terminalsAt(port) > 0) {
                    values.add(node).add(type).add(network.terminalsAt(port));
                    values.add(Math.round(1000 * use.heldSeconds(port))).add(Math.round(1000 * use.fullSeconds(port)));
                    values.add(use.repointings(port).size());
                    use.repointings(port).forEach(values::add);
                }
            }
        }
        json.writeStringField("ports", values.base64());
    }
}
