package org.crosslink.internal.input.csv;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.crosslink.internal.input.places.PlaceFile;
import org.crosslink.internal.input.table.Column;
import org.crosslink.internal.input.table.Field;
import org.crosslink.internal.input.table.Quantity;
import org.crosslink.internal.input.table.Table;
import org.crosslink.internal.input.table.TableWriter;
import org.crosslink.internal.input.text.InputException;
import org.crosslink.internal.input.text.MemoryBudget;
import org.crosslink.internal.input.text.Place;
import org.crosslink.internal.model.Demand;
import org.crosslink.internal.model.Flow;
import org.crosslink.internal.model.Network;

/** {@code demand.csv}: pairs of sites, each with a weight and the distance that its stretch is measured against. */
public final class DemandTable {
    /** Keeps every sum of weights finite. */
    public static final double MAX_WEIGHT = 1e100;

    private static final Column WEIGHT = Column.optional(Quantity.NUMBER, "weight", "demand", "traffic", "volume");
    private static final Column DISTANCE = Column.optional(Quantity.LENGTH, "distance", "dist", "geodesic");
    private static final List<Column> COLUMNS = List.of(VisibilityTable.FROM, VisibilityTable.TO, WEIGHT, DISTANCE);
    private static final int BYTES_PER_FLOW = 80;

    /** A pair as the user named it; the distance is NaN if none is given. */
    public record Row(String from, String to, double weight, double distanceKm, Place place) {}

    private DemandTable() {}

    /** False for a table of places, which has a latitude in its header and no "from". */
    public static boolean listsPairs(Path file) {
        return namesBothEnds(file) || !namesLatitudeAlone(file);
    }

    /** It is asked first, since a row with a site called Y would pass for a header with a latitude. */
    private static boolean namesBothEnds(Path file) {
        try (Table table = Table.open(file, List.of(VisibilityTable.FROM, VisibilityTable.TO), warning -> {})) {
            return table.find(VisibilityTable.TO) != null;
        } catch (InputException noSuchHeader) {
            return false;
        }
    }

    private static boolean namesLatitudeAlone(Path file) {
        try (Table table = Table.open(file, List.of(PlaceFile.LATITUDE), warning -> {})) {
            return !VisibilityTable.FROM.isAmong(
                    table.otherFields().stream().map(Field::heading).toList());
        } catch (InputException noLatitude) {
            return false;
        }
    }

    /** Hands over the pairs of a table. Without a column of weights they weigh the same. */
    public static void read(Path file, Consumer<Row> rows, Consumer<String> warnings) {
        MemoryBudget memory = new MemoryBudget();
        // An assumed encoding needs no warning here: each name must match the network's.
        try (Table table = Table.open(file, COLUMNS, warning -> {})) {
            if (table.find(WEIGHT) == null && !table.otherFields().isEmpty()) {
                warnings.accept(table.headerPlace() + ": there is no column 'weight', so all pairs weigh the same. If "
                        + Place.quote(table.otherFields().get(0).heading())
                        + " or another holds the weights, rename it.");
            }
            while (table.next()) {
                memory.spend(BYTES_PER_FLOW, table::place);
                String from = table.filledText(table.field(VisibilityTable.FROM));
                String to = table.filledText(table.field(VisibilityTable.TO));
                double weight = weight(table);
                Field given = weight > 0 ? table.find(DISTANCE) : null;
                double km = given == null || table.text(given).isEmpty() ? Double.NaN : table.number(given);
                rows.accept(new Row(from, to, weight, km, table.place()));
            }
        }
    }

    private static double weight(Table table) {
        Field field = table.find(WEIGHT);
        if (field == null) {
            return 1;
        }
        double weight = table.number(field);
        if (weight < 0 || weight > MAX_WEIGHT) {
            throw table.invalid(field, weight < 0 ? "is negative" : "is too large", "Give a weight from 0 to 1e100.");
        }
        return weight;
    }

    public static void write(Demand demand, Network network, Writer out) throws IOException {
        TableWriter table = TableWriter.of(out, COLUMNS);
        for (Flow flow : demand.flows()) {
            table.text(network.name(flow.from()))
                    .text(network.name(flow.to()))
                    .number(flow.weight())
                    .number(flow.distanceKm())
                    .endRow();
        }
    }
}
