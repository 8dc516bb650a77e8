package org.crosslink.internal.output.export;

import java.io.IOException;
import java.io.Writer;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.crosslink.internal.input.table.TableWriter;
import org.crosslink.internal.model.Contact;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.output.result.StoredResult;
import org.crosslink.internal.rules.TerminalAssignment;
import org.crosslink.internal.rules.TerminalLedger;

/** Each terminal's schedule: when to turn, to whom, and when the link is up. A contact has a row at both its ends. */
final class PointingTable {
    private static final List<String> HEADER = List.of(
            "node",
            "type",
            "terminal",
            "peer",
            "peer_terminal",
            "turn_utc",
            "start_utc",
            "end_utc",
            "turn_s",
            "start_s",
            "end_s");

    private record Row(int node, int terminal, int peer, int peerTerminal, Contact contact) {}

    private PointingTable() {}

    static void write(StoredResult result, Writer out) throws IOException {
        Network network = result.network();
        Instant start = result.timeline().start();
        TerminalLedger terminals = new TerminalLedger(network, result.transitions());
        TableWriter table = new TableWriter(out, HEADER);
        for (Row row : rows(result)) {
            Contact contact = row.contact();
            table.text(network.name(row.node()))
                    .text(network.types().get(contact.type()))
                    .number(row.terminal() + 1L)
                    .text(network.name(row.peer()))
                    .number(row.peerTerminal() + 1L);
            double turn = terminals.claimSeconds(contact);
            double[] times = {turn, contact.startSeconds(), contact.endSeconds()};
            for (double seconds : times) {
                table.text(start == null ? "" : Times.utc(start, seconds));
            }
            for (double seconds : times) {
                table.number(seconds);
            }
            table.endRow();
        }
    }

    private static List<Row> rows(StoredResult result) {
        TerminalAssignment terminals = TerminalAssignment.of(result.network(), result.transitions(), result.plan());
        List<Row> rows = new ArrayList<>();
        for (int i = 0; i < result.plan().contacts().size(); i++) {
            Contact contact = result.plan().contacts().get(i);
            rows.add(new Row(contact.from(), terminals.atFrom(i), contact.to(), terminals.atTo(i), contact));
            rows.add(new Row(contact.to(), terminals.atTo(i), contact.from(), terminals.atFrom(i), contact));
        }
        // The sort is stable, so a terminal's rows keep the plan's order of starts.
        rows.sort(Comparator.comparingInt(Row::node)
                .thenComparingInt(row -> row.contact().type())
                .thenComparingInt(Row::terminal));
        return rows;
    }
}
