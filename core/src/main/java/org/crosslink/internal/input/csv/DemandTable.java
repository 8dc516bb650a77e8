package org.crosslink.internal.input.csv;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.crosslink.internal.input.places.PlaceFile;
import org.crosslink.internal.input.table.Column;
import org.crosslink.internal.input.table.Field;
import org.crosslink.internal.input.table.Quantity;
import org.crosslink.internal.input.table.Table;
import org.crosslink.internal.input.table.TableWriter;
import org.crosslink.internal.input.text.DataMeasure;
import org.crosslink.internal.input.text.InputException;
import org.crosslink.internal.input.text.MemoryBudget;
import org.crosslink.internal.input.text.Place;
import org.crosslink.internal.model.Demand;
import org.crosslink.internal.model.Flow;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Request;
import org.jspecify.annotations.Nullable;

/** {@code demand.csv}: pairs of sites, each with a weight and the distance that its stretch is measured against. */
public final class DemandTable {
    /** Keeps every sum of weights finite. */
    public static final double MAX_WEIGHT = 1e100;

    private static final Column WEIGHT = Column.optional(Quantity.NUMBER, "weight", "demand", "traffic", "volume");
    private static final Column DISTANCE = Column.optional(Quantity.LENGTH, "distance", "dist", "geodesic");
    private static final List<Column> COLUMNS = List.of(VisibilityTable.FROM, VisibilityTable.TO, WEIGHT, DISTANCE);
    private static final int BYTES_PER_FLOW = 80;

    private static final Column TO_OR_STATION = VisibilityTable.TO.asOptional();
    private static final List<String> RATES = List.of("rate", "data_rate", "demand", "traffic", "throughput");

    /**
     * A pair as the user named it. A number that is not given is NaN.
     *
     * @param to empty for any station
     */
    public record Row(String from, String to, double weight, double rateMbps, double distanceKm, Place place) {}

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

    /** Hands over the pairs of a table. Without a column of weights or rates, a row has neither. */
    public static void read(Path file, Consumer<Row> rows, Consumer<String> warnings) {
        MemoryBudget memory = new MemoryBudget();
        // An assumed encoding needs no warning here: each name must match the network's.
        try (Table table = Table.open(file, COLUMNS, warning -> {})) {
            DataColumn rate = table.find(WEIGHT) != null
                    ? null
                    : rates(table, new ArrayList<>(table.otherFields()), new Doubts(false, warnings));
            if (table.find(WEIGHT) == null
                    && rate == null
                    && !table.otherFields().isEmpty()) {
                warnings.accept(table.headerPlace() + ": there is no column 'weight', so all pairs weigh the same. If "
                        + Place.quote(table.otherFields().get(0).heading())
                        + " or another holds the weights, rename it.");
            }
            while (table.next()) {
                memory.spend(BYTES_PER_FLOW, table::place);
                String from = table.filledText(table.field(VisibilityTable.FROM));
                double mbps = rate == null ? Double.NaN : rate.readFilled();
                Field other = table.field(VisibilityTable.TO);
                String to = Double.isNaN(mbps) ? table.filledText(other) : table.text(other);
                double weight = weight(table);
                Field given = weight != 0 && mbps != 0 ? table.find(DISTANCE) : null;
                double km = given == null || table.text(given).isEmpty() ? Double.NaN : table.number(given);
                rows.accept(new Row(from, to, weight, mbps, km, table.place()));
            }
        }
    }

    /** Hands over the rows of a table that asks for rates. Their weights and distances are not read. */
    public static void readRates(Path file, Consumer<Row> rows, Consumer<String> warnings) {
        MemoryBudget memory = new MemoryBudget();
        try (Table table = Table.open(file, List.of(VisibilityTable.FROM, TO_OR_STATION), warning -> {})) {
            List<Field> unused = new ArrayList<>(table.otherFields());
            Doubts doubts = new Doubts(true, warnings);
            DataColumn rate = rates(table, unused, doubts);
            DataColumn.checkUnused(table, unused, List.of(RateColumns.NAME), doubts);
            if (rate == null) {
                throw table.headerPlace()
                        .error(
                                "the objective is throughput, but there is no column 'rate_mbps'",
                                "Add it, with what each row asks for. Weights alone are for --objective traffic.");
            }
            Field to = table.find(TO_OR_STATION);
            if (to == null && !unused.isEmpty()) {
                throw table.headerPlace()
                        .error("there is no column 'to'", "Add it, and leave it empty where any station will do.");
            }
            while (table.next()) {
                memory.spend(BYTES_PER_FLOW, table::place);
                Field from = table.field(VisibilityTable.FROM);
                String other = to == null ? "" : table.text(to);
                rows.accept(new Row(
                        table.filledText(from), other, Double.NaN, rate.readFilled(), Double.NaN, table.place()));
            }
        }
    }

    private static @Nullable DataColumn rates(Table table, List<Field> unused, Doubts doubts) {
        return DataColumn.take(table, unused, DataMeasure.RATE, RATES, doubts);
    }

    private static double weight(Table table) {
        Field field = table.find(WEIGHT);
        if (field == null) {
            return Double.NaN;
        }
        double weight = table.number(field);
        if (weight < 0 || weight > MAX_WEIGHT) {
            throw table.invalid(field, weight < 0 ? "is negative" : "is too large", "Give a weight from 0 to 1e100.");
        }
        return weight;
    }

    public static void write(List<Request> requests, Network network, Writer out) throws IOException {
        TableWriter table =
                new TableWriter(out, List.of(VisibilityTable.FROM.name(), VisibilityTable.TO.name(), RateColumns.NAME));
        for (Request request : requests) {
            table.text(network.name(request.from()))
                    .text(request.isToAnyStation() ? "" : network.name(request.to()))
                    .number(request.rateMbps())
                    .endRow();
        }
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
