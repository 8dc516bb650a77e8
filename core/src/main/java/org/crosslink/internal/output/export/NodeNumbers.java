package org.crosslink.internal.output.export;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.crosslink.internal.input.table.TableWriter;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Node;

/** The table that says which node another tool's number stands for. */
final class NodeNumbers {
    private NodeNumbers() {}

    /** Numbers these nodes in their order, from {@code first}. */
    static void write(Network network, int[] nodes, int first, Writer out) throws IOException {
        TableWriter table = new TableWriter(out, List.of("number", "name", "kind"));
        for (int i = 0; i < nodes.length; i++) {
            Node node = network.nodes().get(nodes[i]);
            table.number((long) first + i)
                    .text(node.name())
                    .text(node.kind().label())
                    .endRow();
        }
    }
}
