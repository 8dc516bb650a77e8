package org.crosslink.internal.output.export;

import java.io.IOException;
import java.io.Writer;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.crosslink.internal.input.table.TableWriter;
import org.crosslink.internal.model.Contact;
import org.crosslink.internal.model.FieldOfRegard;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Terminal;
import org.crosslink.internal.output.result.Aims;
import org.crosslink.internal.output.result.Aims.Moment;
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

    private static final List<String> REAL_TERMINALS_HEADER = List.of(
            "terminal_name",
            "peer_terminal_name",
            "acquire_utc",
            "acquire_s",
            "slew_deg",
            "acquire_azimuth_deg",
            "acquire_elevation_deg",
            "start_azimuth_deg",
            "start_elevation_deg",
            "end_azimuth_deg",
            "end_elevation_deg");

    private static final int ANGLE_DECIMALS = 3;
    private static final FieldOfRegard.Span COMPASS = new FieldOfRegard.Span(0, 360);

    /** The end is as in {@link Aims}, and the terminals as in {@link TerminalAssignment}. */
    private record Row(int end, int node, int terminal, int peer, int peerTerminal, Contact contact) {}

    private final Network network;
    private final StoredResult result;
    private final TableWriter table;

    private PointingTable(StoredResult result, Writer out) throws IOException {
        this.result = result;
        network = result.network();
        table = new TableWriter(out, header(result));
    }

    private static List<String> header(StoredResult result) {
        return result.aims() == null
                ? HEADER
                : Stream.concat(HEADER.stream(), REAL_TERMINALS_HEADER.stream()).toList();
    }

    static void warn(StoredResult result, Consumer<String> warnings) {
        if (result.timeline().start() == null) {
            warnings.accept("the input gave no date, so the UTC columns are empty. Give the date of time 0, as in"
                    + " --start 2026-04-27T12:00:00Z.");
        }
        Spreadsheets.warnIfCut(
                2L * result.plan().contacts().size(), header(result).size(), warnings);
    }

    static void write(StoredResult result, Writer out) throws IOException {
        new PointingTable(result, out).writeRows();
    }

    private void writeRows() throws IOException {
        TerminalLedger terminals = new TerminalLedger(network, result.transitions());
        Aims aims = result.aims();
        for (Row row : rows()) {
            Contact contact = row.contact();
            table.text(network.name(row.node()))
                    .text(network.types().get(contact.type()))
                    .number(row.terminal() + 1L)
                    .text(network.name(row.peer()))
                    .number(row.peerTerminal() + 1L);
            double turn = aims == null ? terminals.claimSeconds(contact) : aims.turnSeconds(row.end());
            times(turn, contact.startSeconds(), contact.endSeconds());
            if (aims != null) {
                realTerminal(row, aims);
            }
            table.endRow();
        }
    }

    private void realTerminal(Row row, Aims aims) {
        Contact contact = row.contact();
        Terminal own = terminal(contact, row.node());
        table.text(own.name()).text(terminal(contact, row.peer()).name());
        times(contact.claimSeconds(
                aims.terminals().acquisition().millis(network.types().get(contact.type()))));
        angle(aims.slewDeg(row.end()));
        FieldOfRegard.Span range = own.field().azimuth();
        if (range == null && network.isStation(row.node())) {
            range = COMPASS;
        }
        for (Moment moment : Moment.values()) {
            double azimuthDeg = aims.azimuthDeg(row.end(), moment);
            angle(range == null ? azimuthDeg : range.unwoundDeg(azimuthDeg));
            angle(aims.elevationDeg(row.end(), moment));
        }
    }

    private Terminal terminal(Contact contact, int node) {
        return network.terminalsOf(node).get(contact.terminalAt(node));
    }

    /** All as dates, and then all in seconds. */
    private void times(double... times) {
        Instant start = result.timeline().start();
        for (double seconds : times) {
            table.text(start == null ? "" : Times.utc(start, seconds));
        }
        for (double seconds : times) {
            table.number(seconds);
        }
    }

    private void angle(double degrees) {
        if (Double.isFinite(degrees)) {
            table.number(degrees, ANGLE_DECIMALS);
        } else {
            table.text("");
        }
    }

    private List<Row> rows() {
        TerminalAssignment terminals = result.aims() == null
                ? TerminalAssignment.of(network, result.transitions(), result.plan())
                : TerminalAssignment.asNamed(network, result.plan());
        List<Row> rows = new ArrayList<>();
        for (int i = 0; i < result.plan().contacts().size(); i++) {
            Contact contact = result.plan().contacts().get(i);
            rows.add(new Row(2 * i, contact.from(), terminals.atFrom(i), contact.to(), terminals.atTo(i), contact));
            rows.add(new Row(2 * i + 1, contact.to(), terminals.atTo(i), contact.from(), terminals.atFrom(i), contact));
        }
        // The sort is stable, so a terminal's rows keep the plan's order of starts, whichever of its types they have.
        Comparator<Row> byNode = Comparator.comparingInt(Row::node);
        rows.sort(
                result.aims() == null
                        ? byNode.thenComparingInt(row -> row.contact().type()).thenComparingInt(Row::terminal)
                        : byNode.thenComparingInt(row -> row.contact().terminalAt(row.node())));
        return rows;
    }
}
