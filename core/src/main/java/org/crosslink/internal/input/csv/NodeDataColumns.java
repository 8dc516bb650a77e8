package org.crosslink.internal.input.csv;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.crosslink.internal.input.NodeData;
import org.crosslink.internal.input.table.Column;
import org.crosslink.internal.input.table.Field;
import org.crosslink.internal.input.table.Table;
import org.crosslink.internal.input.table.TableWriter;
import org.crosslink.internal.input.text.DataMeasure;
import org.crosslink.internal.input.text.InputException;
import org.crosslink.internal.model.Data;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.NodeKind;
import org.crosslink.internal.model.SiteLimits;
import org.crosslink.internal.model.Store;
import org.jspecify.annotations.Nullable;

/** The columns of a table of nodes that are about data. */
final class NodeDataColumns {
    private static final String MAX_LINKS = "max_links";
    private static final List<String> NAMES =
            List.of("data_mbps", "stored_gbit", "storage_gbit", "site_capacity_mbps", MAX_LINKS);

    private final Table table;
    private final Doubts doubts;
    private final @Nullable DataColumn makes;
    private final @Nullable DataColumn stored;
    private final @Nullable DataColumn storage;
    private final @Nullable DataColumn capacity;
    private final @Nullable Field links;

    /** Takes its own out of the columns that are not yet used. */
    NodeDataColumns(Table table, List<Field> unused, Doubts doubts) {
        this.table = table;
        this.doubts = doubts;
        makes = DataColumn.take(table, unused, DataMeasure.RATE, List.of("data", "data_rate"), doubts);
        stored = DataColumn.take(table, unused, DataMeasure.VOLUME, List.of("stored", "data_stored"), doubts);
        storage = DataColumn.take(table, unused, DataMeasure.VOLUME, List.of("storage", "data_storage"), doubts);
        capacity = DataColumn.take(table, unused, DataMeasure.RATE, List.of("site_capacity"), doubts);
        links = unused.stream()
                .filter(field -> Column.key(field.heading()).equals(MAX_LINKS))
                .findFirst()
                .orElse(null);
        unused.remove(links);
        DataColumn.checkUnused(table, unused, NAMES, doubts);
    }

    /** Of the current row. */
    NodeData read(NodeKind kind) {
        try {
            return checked(kind);
        } catch (InputException fault) {
            doubts.raise("a row", fault);
            return NodeData.NONE;
        }
    }

    private NodeData checked(NodeKind kind) {
        double makesMbps = ofSatellite(makes, kind, DataColumn::readFinite);
        double storedGbit = ofSatellite(stored, kind, DataColumn::readFinite);
        double storageGbit = ofSatellite(storage, kind, DataColumn::read);
        return new NodeData(
                NodeData.store(makesMbps, storedGbit, storageGbit, table.place()), siteMbps(kind), links(kind));
    }

    private static double ofSatellite(@Nullable DataColumn column, NodeKind kind, ToDoubleFunction<DataColumn> read) {
        if (column == null) {
            return 0;
        }
        // As with counts, a row that stops short may have been cut off.
        if (kind == NodeKind.SATELLITE && !column.isReached()) {
            throw column.invalid("is beyond the end of the row", "Write 0 for none.");
        }
        double value = read.applyAsDouble(column);
        if (value > 0 && kind != NodeKind.SATELLITE) {
            throw column.invalid(
                    "is not in the row of a satellite", "Leave it empty: only satellites make and keep data.");
        }
        return Double.isNaN(value) ? 0 : value;
    }

    private double siteMbps(NodeKind kind) {
        double mbps = capacity == null ? Double.NaN : capacity.read();
        if (capacity != null && kind == NodeKind.GROUND && mbps > 0 && Double.isFinite(mbps)) {
            throw capacity.invalid("is in the row of a station, which no site links to", "Leave it empty.");
        }
        return Double.isNaN(mbps) || kind == NodeKind.GROUND ? NodeData.NONE.siteMbps() : mbps;
    }

    private int links(NodeKind kind) {
        if (links == null || table.text(links).isEmpty() || DataMeasure.saysUnlimited(table.text(links))) {
            return NodeData.NONE.links();
        }
        double count = table.number(links);
        if (kind != NodeKind.SITE) {
            if (count == 0) {
                return NodeData.NONE.links();
            }
            throw table.invalid(
                    links, "is not in the row of a site", "Leave it empty: terminals limit this node's links.");
        }
        if (count < 1 || count > Network.MAX_NODES || count != Math.rint(count)) {
            throw table.invalid(
                    links, "is not a number of links", "Use a whole number from 1, or leave it empty for no limit.");
        }
        return (int) count;
    }

    /** The headings of the columns that have something to say. */
    static List<String> needed(Data data) {
        List<String> names = new ArrayList<>(data.stores().isEmpty() ? List.of() : NAMES.subList(0, 3));
        if (!data.siteLimits().equals(SiteLimits.NONE)) {
            names.addAll(NAMES.subList(3, 5));
        }
        return names;
    }

    /** Writes a node's cells under those headings. */
    static void write(Data data, Network network, int node, TableWriter table) {
        NodeData given = NodeData.of(data, node);
        if (!data.stores().isEmpty()) {
            Store store = given.store();
            for (double value : new double[] {store.makesMbps(), store.storedGbit(), store.storageGbit()}) {
                if (!network.isSatellite(node)) {
                    table.text("");
                } else if (Double.isInfinite(value)) {
                    // An empty cell would mean none, and this is the word that programs read as a number.
                    table.text("inf");
                } else {
                    table.number(value);
                }
            }
        }
        if (!data.siteLimits().equals(SiteLimits.NONE)) {
            table.numberOrEmpty(given.siteMbps())
                    .numberOrEmpty(given.links() == NodeData.NONE.links() ? Double.POSITIVE_INFINITY : given.links());
        }
    }
}
