package org.crosslink.internal.input.csv;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.stream.Stream;
import org.crosslink.internal.input.table.Column;
import org.crosslink.internal.input.table.Field;
import org.crosslink.internal.input.table.Quantity;
import org.crosslink.internal.input.table.Table;
import org.crosslink.internal.input.table.TableWriter;
import org.crosslink.internal.input.text.MemoryBudget;
import org.crosslink.internal.input.text.Place;
import org.crosslink.internal.model.Contact;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Plan;
import org.crosslink.internal.model.Timeline;

/** {@code plan.csv}: a plan, and the line of each contact. Whether the plan is legal is not checked here. */
public final class PlanTable {
    private static final Column TYPE = Column.needed(Quantity.TEXT, "type", "link_type", "terminal_type");
    private static final Column START = Column.needed(Quantity.TIME, "start", "start_time");
    private static final Column END = Column.needed(Quantity.TIME, "end", "end_time", "stop", "stop_time");
    private static final List<Column> COLUMNS = List.of(VisibilityTable.FROM, VisibilityTable.TO, TYPE, START, END);
    private static final Column FROM_TERMINAL = Column.optional(Quantity.TEXT, "from_terminal");
    private static final Column TO_TERMINAL = Column.optional(Quantity.TEXT, "to_terminal");
    private static final List<Column> WITH_TERMINALS = Stream.concat(
                    COLUMNS.stream(), Stream.of(FROM_TERMINAL, TO_TERMINAL))
            .toList();
    private static final int BYTES_PER_CONTACT = 160;

    /** A contact by its names, as a program gives it. A terminal's name is empty where there is none. */
    public record Row(
            String from,
            String to,
            String type,
            double startSeconds,
            double endSeconds,
            String fromTerminal,
            String toTerminal) {}

    private final Plan plan;
    /** By identity, since a row may be repeated. */
    private final IdentityHashMap<Contact, Long> lines;

    private PlanTable(Plan plan, IdentityHashMap<Contact, Long> lines) {
        this.plan = plan;
        this.lines = lines;
    }

    public static PlanTable read(Path file, Network network, Timeline timeline) {
        Names nodes = Names.ofNodes(network.nodes());
        Names types = Names.ofTypes(network);
        TerminalNames terminals = new TerminalNames(network);
        List<Contact> contacts = new ArrayList<>();
        IdentityHashMap<Contact, Long> lines = new IdentityHashMap<>();
        MemoryBudget memory = new MemoryBudget();
        // An assumed encoding needs no warning here: each name must match the network's.
        try (Table table = Table.open(file, WITH_TERMINALS, warning -> {})) {
            while (table.next()) {
                memory.spend(BYTES_PER_CONTACT, table::place);
                int from = nodes.id(table, table.field(VisibilityTable.FROM));
                int to = nodes.id(table, table.field(VisibilityTable.TO));
                int type = types.id(table, table.field(TYPE));
                Contact contact = new Contact(
                        from,
                        to,
                        type,
                        seconds(table, table.field(START), timeline),
                        seconds(table, table.field(END), timeline),
                        terminals.id(table, table.find(FROM_TERMINAL), from, type),
                        terminals.id(table, table.find(TO_TERMINAL), to, type));
                contacts.add(contact);
                lines.put(contact, table.line());
            }
        }
        return new PlanTable(new Plan(contacts), lines);
    }

    /** The rows are the lines of {@code source}, from 1. */
    public static PlanTable of(List<Row> rows, Place source, Network network) {
        Names nodes = Names.ofNodes(network.nodes());
        Names types = Names.ofTypes(network);
        TerminalNames terminals = new TerminalNames(network);
        List<Contact> contacts = new ArrayList<>();
        IdentityHashMap<Contact, Long> lines = new IdentityHashMap<>();
        for (Row row : rows) {
            Place place = new Place(source.source(), contacts.size() + 1L);
            int from = nodes.id(row.from(), place);
            int to = nodes.id(row.to(), place);
            int type = types.id(row.type(), place);
            Contact contact = new Contact(
                    from,
                    to,
                    type,
                    row.startSeconds(),
                    row.endSeconds(),
                    terminals.id(row.fromTerminal(), from, type, place),
                    terminals.id(row.toTerminal(), to, type, place));
            contacts.add(contact);
            lines.put(contact, place.line());
        }
        return new PlanTable(new Plan(contacts), lines);
    }

    private static double seconds(Table table, Field field, Timeline timeline) {
        Instant date = table.date(field);
        if (date == null) {
            return table.seconds(field);
        }
        if (timeline.start() == null) {
            throw table.invalid(
                    field,
                    "is a date, but the input gives no date for time 0",
                    "Write seconds from the start, or use dates in the visibility table too.");
        }
        Duration elapsed = Duration.between(timeline.start(), date);
        return BigDecimal.valueOf(elapsed.toSeconds())
                .add(BigDecimal.valueOf(elapsed.toNanosPart(), 9))
                .doubleValue();
    }

    /** Writes the terminals' columns if some contact names one. */
    public static void write(Plan plan, Network network, Writer out) throws IOException {
        write(plan, network, false, out);
    }

    /** With {@code namesTerminals}, writes the terminals' columns even if no contact names one. */
    public static void write(Plan plan, Network network, boolean namesTerminals, Writer out) throws IOException {
        boolean withTerminals = namesTerminals
                || plan.contacts().stream()
                        .anyMatch(each -> each.fromTerminal() != Network.NONE || each.toTerminal() != Network.NONE);
        TableWriter table = TableWriter.of(out, withTerminals ? WITH_TERMINALS : COLUMNS);
        for (Contact contact : plan.contacts()) {
            table.text(network.name(contact.from()))
                    .text(network.name(contact.to()))
                    .text(network.types().get(contact.type()))
                    .number(contact.startSeconds())
                    .number(contact.endSeconds());
            if (withTerminals) {
                table.text(terminal(network, contact.from(), contact.fromTerminal()))
                        .text(terminal(network, contact.to(), contact.toTerminal()));
            }
            table.endRow();
        }
    }

    private static String terminal(Network network, int node, int terminal) {
        return terminal == Network.NONE
                ? ""
                : network.terminalsOf(node).get(terminal).name();
    }

    public Plan plan() {
        return plan;
    }

    /** The line of one of the plan's own contacts, or 0 for any other. */
    public long lineOf(Contact contact) {
        return lines.getOrDefault(contact, 0L);
    }
}
