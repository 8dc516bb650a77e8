package org.crosslink.internal.io.csv;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.crosslink.internal.io.places.PlaceFile;
import org.crosslink.internal.io.table.Column;
import org.crosslink.internal.io.table.Field;
import org.crosslink.internal.io.table.Quantity;
import org.crosslink.internal.io.table.Table;
import org.crosslink.internal.io.table.TableWriter;
import org.crosslink.internal.io.text.InputException;
import org.crosslink.internal.io.text.MemoryBudget;
import org.crosslink.internal.io.text.Place;
import org.crosslink.internal.model.Demand;
import org.crosslink.internal.model.Flow;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Sightlines;

/** {@code demand.csv}: pairs of sites, each with a weight and the distance that its stretch is measured against. */
public final class DemandTable {
    /** Keeps every sum of weights finite. */
    public static final double MAX_WEIGHT = 1e100;

    private static final double MIN_DISTANCE_KM = 0.001;

    private static final Column WEIGHT = Column.optional(Quantity.NUMBER, "weight", "demand", "traffic", "volume");
    private static final Column DISTANCE = Column.optional(Quantity.LENGTH, "distance", "dist", "geodesic");
    private static final List<Column> COLUMNS = List.of(VisibilityTable.FROM, VisibilityTable.TO, WEIGHT, DISTANCE);
    private static final int BYTES_PER_FLOW = 80;

    /** The distance over the ground between two sites; NaN if their positions are not known. */
    @FunctionalInterface
    public interface Distances {
        double km(int from, int to);
    }

    private DemandTable() {}

    /** False for a table of places, which has a latitude in its header and no "from". */
    public static boolean listsPairs(Path file) {
        try (Table table = Table.open(file, List.of(PlaceFile.LATITUDE), warning -> {})) {
            return VisibilityTable.FROM.isAmong(
                    table.otherFields().stream().map(Field::heading).toList());
        } catch (InputException noLatitude) {
            return true;
        }
    }

    /** Reads the pairs of a table. Without a column of weights they weigh the same; those that weigh 0 are left out. */
    public static List<Flow> read(Path file, Network network, Distances distances, Consumer<String> warnings) {
        Names names = Names.ofNodes(network.nodes());
        List<Flow> flows = new ArrayList<>();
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
                int from = site(table.filledText(table.field(VisibilityTable.FROM)), table.place(), names, network);
                int to = site(table.filledText(table.field(VisibilityTable.TO)), table.place(), names, network);
                double weight = weight(table);
                if (weight > 0) {
                    Field given = table.find(DISTANCE);
                    double km =
                            given == null || table.text(given).isEmpty() ? distances.km(from, to) : table.number(given);
                    flows.add(flow(network, from, to, weight, km, table.place()));
                }
            }
        }
        if (flows.isEmpty()) {
            throw Place.of(file)
                    .error("it has no pair with a weight above 0", "List pairs of sites under from, to and weight.");
        }
        return flows;
    }

    /** Checks what any list of pairs may get wrong. */
    public static Flow flow(Network network, int from, int to, double weight, double distanceKm, Place place) {
        if (from == to) {
            throw place.error(
                    "both ends of this pair are " + Place.quote(network.name(from)), "Name two different sites.");
        }
        if (Double.isNaN(distanceKm)) {
            throw place.error(
                    "there is no distance between " + ends(network, from, to)
                            + ", and the input gives no positions to work it out from",
                    "Give it under distance_km.");
        }
        if (distanceKm < MIN_DISTANCE_KM || distanceKm > Sightlines.MAX_RANGE_KM) {
            throw place.error(
                    "the distance between " + ends(network, from, to) + " is " + distanceKm + " km",
                    "Give a distance_km from 0.001 to 10000000, or remove the pair.");
        }
        return new Flow(from, to, weight, distanceKm);
    }

    private static String ends(Network network, int from, int to) {
        return Place.quote(network.name(from)) + " and " + Place.quote(network.name(to));
    }

    /** The id of the site that a user means. */
    public static int site(String name, Place place, Names names, Network network) {
        if (network.relays() == network.nodes().size()) {
            throw place.error(
                    Place.quote(name) + " is not a site, and the input has none",
                    "List the sites under 'sites' in a scenario file, or with the kind 'site' in a table of nodes.");
        }
        int node = names.id(name, place);
        if (node < network.relays()) {
            throw place.error(
                    Place.quote(name) + " is a " + (network.isSatellite(node) ? "satellite" : "station")
                            + ", not a site",
                    "Traffic runs between sites: add one at that place, under another name.");
        }
        return node;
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
