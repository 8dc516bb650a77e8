package org.crosslink.internal.input.csv;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.crosslink.internal.input.NodeData;
import org.crosslink.internal.input.table.Column;
import org.crosslink.internal.input.table.Field;
import org.crosslink.internal.input.table.Quantity;
import org.crosslink.internal.input.table.Table;
import org.crosslink.internal.input.table.TableWriter;
import org.crosslink.internal.input.text.Place;
import org.crosslink.internal.model.Data;
import org.crosslink.internal.model.Family;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Node;
import org.crosslink.internal.model.NodeKind;

/** {@code nodes.csv}: a name, a kind, a count for each {@link Pool} of terminals, and perhaps whether the node relays, and its group. */
public final class NodeTable {
    private static final Column NAME = Column.needed(Quantity.TEXT, "name", "node", "node_name");
    private static final Column KIND = Column.optional(Quantity.TEXT, "kind", "node_kind", "node_type", "type");

    /** The nodes in the order of their rows, and their data by name. */
    public record Contents(List<Node> rows, Map<String, NodeData> data) {}

    private NodeTable() {}

    public static void write(Network network, Writer out) throws IOException {
        write(network, Data.NONE, out);
    }

    /** Writes the main station first among the stations, which is how a reader knows it. */
    public static void write(Network network, Data data, Writer out) throws IOException {
        List<String> header = new ArrayList<>(List.of(NAME.name(), KIND.name()));
        List<Pool> pools = pools(network);
        pools.forEach(pool -> header.add(pool.heading()));
        header.addAll(NodeDataColumns.needed(data));
        if (!network.allRelay()) {
            header.add(RelayColumn.NAME);
        }
        boolean hasGroups = needsGroups(network);
        if (hasGroups) {
            header.add(GroupColumn.NAME);
        }
        TableWriter table = new TableWriter(out, header);
        List<Node> nodes = new ArrayList<>(network.nodes());
        if (network.mainStation() != Network.NONE) {
            nodes.add(network.satellites(), nodes.remove(network.mainStation()));
        }
        for (Node node : nodes) {
            table.text(node.name()).text(node.kind().label());
            Map<Pool, Integer> counts = Pool.counts(node);
            for (Pool pool : pools) {
                table.number(counts.getOrDefault(pool, 0).longValue());
            }
            NodeDataColumns.write(data, network, network.id(node.name()), table);
            if (!network.allRelay()) {
                table.text(RelayColumn.cell(node));
            }
            if (hasGroups) {
                table.text(GroupColumn.cell(network, network.id(node.name())));
            }
            table.endRow();
        }
    }

    /** Most networks are one group, and their table keeps its plainest form. */
    private static boolean needsGroups(Network network) {
        return network.groups().size() > 1
                && network.nodes().stream().anyMatch(node -> !node.group().isEmpty());
    }

    /** Those that some node carries, and one for each type that these leave out. */
    private static List<Pool> pools(Network network) {
        Set<Pool> pools = new TreeSet<>(Pool.ORDER);
        network.nodes().stream()
                .flatMap(node -> Pool.counts(node).entrySet().stream())
                .filter(count -> count.getValue() > 0)
                .forEach(count -> pools.add(count.getKey()));
        for (String type : network.types()) {
            if (pools.stream().noneMatch(pool -> pool.types().contains(type))) {
                pools.add(new Pool(type, List.of()));
            }
        }
        return List.copyOf(pools);
    }

    /** Reads the nodes, in the order of their rows. */
    public static List<Node> rows(Path file, Consumer<String> warnings) {
        return read(file, false, warnings).rows();
    }

    /** {@code forData} says that the objective is about data, so that a doubtful column of it is refused. */
    public static Contents read(Path file, boolean forData, Consumer<String> warnings) {
        List<Node> nodes = new ArrayList<>();
        Map<String, NodeData> data = new HashMap<>();
        try (Table table = Table.open(file, List.of(NAME, KIND), warnings)) {
            List<Field> unusedCounts = withoutMeasures(table, warnings);
            Map<Pool, Field> pools = pools(unusedCounts, table, warnings);
            unusedCounts.removeAll(pools.values());
            RelayColumn relay = new RelayColumn(table, unusedCounts);
            GroupColumn group = new GroupColumn(table, unusedCounts, warnings);
            NodeDataColumns dataColumns = new NodeDataColumns(table, unusedCounts, new Doubts(forData, warnings));
            Field kind = table.find(KIND);
            Map<String, Long> lines = new HashMap<>();
            Map<Pool, Long> sums = new HashMap<>();
            while (table.next()) {
                String name = name(table, lines);
                Map<Pool, Integer> terminals = new HashMap<>();
                pools.forEach((pool, field) -> terminals.put(pool, count(table, field)));
                if ((kind == null || table.text(kind).isEmpty())
                        && table.saysTotal(table.field(NAME))
                        && areSums(terminals, sums)) {
                    continue;
                }
                NodeKind its = kind == null ? NodeKinds.byTerminals(terminals) : NodeKinds.named(table, kind);
                nodes.add(Pool.node(name, its, terminals, relay.read(its), table.place())
                        .inGroup(group.read(its)));
                data.put(name, dataColumns.read(its));
                terminals.forEach((pool, count) -> sums.merge(pool, count.longValue(), Long::sum));
                unusedCounts.removeIf(field -> !table.text(field).matches("\\d{0,2}"));
            }
            if (nodes.isEmpty()) {
                throw table.headerPlace()
                        .error("there is no node under the header", "Add a row for each satellite and station.");
            }
            relay.warnIfOnlyRelaysAreMarked(warnings);
            checkUnusedCounts(unusedCounts, table.headerPlace(), warnings);
            if (pools.isEmpty()) {
                throw table.headerPlace()
                        .error(
                                "no column counts terminals",
                                "Add one for each type, with a name that starts with cross or down.");
            }
            if (kind == null) {
                NodeKinds.checkInferred(nodes, file, lines, warnings);
            }
        }
        return new Contents(nodes, data);
    }

    /** A spreadsheet's row of sums would otherwise pass for a satellite. */
    private static boolean areSums(Map<Pool, Integer> terminals, Map<Pool, Long> above) {
        return terminals.entrySet().stream()
                .allMatch(pool -> pool.getValue().longValue() == above.getOrDefault(pool.getKey(), 0L));
    }

    /** The columns besides name and kind, less those that only start like a terminal type. */
    private static List<Field> withoutMeasures(Table table, Consumer<String> warnings) {
        List<Field> fields = new ArrayList<>();
        for (Field field : table.otherFields()) {
            if (Family.of(Names.typeOf(field.heading())) != null && Measures.isMeasure(field.heading())) {
                warnings.accept(
                        table.headerPlace() + ": the column " + Place.quote(field.heading())
                                + " names a quantity, so it is not used. If it counts terminals, name it like cross_a or down_ka.");
            } else {
                fields.add(field);
            }
        }
        return fields;
    }

    private static Map<Pool, Field> pools(List<Field> fields, Table table, Consumer<String> warnings) {
        Map<Pool, Field> pools = new LinkedHashMap<>();
        for (Field field : fields) {
            Pool pool = Pool.of(field.heading(), table.headerPlace(), warnings);
            if (pool != null && pools.put(pool, field) != null) {
                throw table.headerPlace()
                        .error(
                                "two columns count terminals of type " + Place.quote(pool.heading()),
                                "Remove or rename one.");
            }
        }
        long types = pools.keySet().stream()
                .flatMap(pool -> pool.types().stream())
                .distinct()
                .count();
        if (types > Network.MAX_TYPES) {
            throw table.headerPlace()
                    .error("there are " + types + " terminal types", "Use at most " + Network.MAX_TYPES + ".");
        }
        return pools;
    }

    /** A column of small whole numbers may have been meant to count terminals. */
    private static void checkUnusedCounts(List<Field> fields, Place place, Consumer<String> warnings) {
        for (Field field : fields) {
            Pool.refuseSlip(Column.key(field.heading()), field.heading(), place);
            warnings.accept(place + ": the column " + Place.quote(field.heading())
                    + " is not used. If it counts terminals, start its name with cross or down.");
        }
    }

    private static String name(Table table, Map<String, Long> lines) {
        Field field = table.field(NAME);
        String name = table.filledText(field);
        if (!Node.isFitName(name)) {
            throw table.invalid(
                    field,
                    "is not one line of at most " + Node.MAX_NAME_CHARS + " characters",
                    "Shorten it, or look for a stray quotation mark.");
        }
        Long earlier = lines.put(name, table.line());
        if (earlier != null) {
            throw table.invalid(field, "is also on line " + earlier, "Give each node one row and a name of its own.");
        }
        if (lines.size() > Network.MAX_NODES) {
            throw table.place().error("there are too many nodes", "Use at most " + Network.MAX_NODES + ".");
        }
        return name;
    }

    private static int count(Table table, Field field) {
        // An empty cell means none, but a row that stops short may have been cut off.
        if (table.reaches(field) && table.text(field).isEmpty()) {
            return 0;
        }
        double count = table.number(field);
        if (count < 0 || count > Node.MAX_TERMINALS || count != Math.rint(count)) {
            throw table.invalid(
                    field, "is not a count of terminals", "Use a whole number from 0 to " + Node.MAX_TERMINALS + ".");
        }
        return (int) count;
    }

    /** The exact name of the station that a user means. */
    public static String station(String name, List<Node> nodes, Place place) {
        Node node = nodes.get(Names.ofNodes(nodes).id(name, place));
        if (node.kind() != NodeKind.GROUND) {
            throw place.error(Place.quote(name) + " is a " + node.kind().label(), "Name a ground station.");
        }
        return node.name();
    }
}
