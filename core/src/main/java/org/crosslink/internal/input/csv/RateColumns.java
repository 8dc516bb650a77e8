package org.crosslink.internal.input.csv;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crosslink.internal.input.table.Column;
import org.crosslink.internal.input.table.Field;
import org.crosslink.internal.input.table.Table;
import org.crosslink.internal.input.text.DataMeasure;
import org.crosslink.internal.model.Family;
import org.crosslink.internal.model.Network;

/** The columns of a visibility table that give rates: one for all types, and one for each type or family that has its own. */
final class RateColumns {
    static final String NAME = "rate_mbps";
    private static final List<String> STEMS =
            List.of("rate", "data_rate", "datarate", "bit_rate", "bitrate", "capacity");

    private final List<DataColumn> columns = new ArrayList<>();

    /** By type plus 1, so that {@link Network#NONE} comes first: the columns to look in, the most specific first. */
    private final int[][] columnsByType;

    RateColumns(Table table, Network network, Doubts doubts) {
        List<Field> unused = new ArrayList<>(table.otherFields());
        Map<String, Integer> indexByName = new HashMap<>();
        List<String> names = new ArrayList<>(List.of(""));
        names.addAll(network.types());
        // A column that is named after a type is for that type alone.
        List<String> families = Stream.of(Family.values())
                .map(Family::label)
                .filter(family -> !network.types().contains(family))
                .toList();
        names.addAll(families);
        for (String name : names) {
            List<String> stems =
                    name.isEmpty() ? STEMS : List.of("rate_" + Column.key(name), Column.key(name) + "_rate");
            DataColumn column = DataColumn.take(table, unused, DataMeasure.RATE, stems, doubts);
            if (column != null) {
                indexByName.put(name, columns.size());
                columns.add(column);
            }
        }
        List<String> known = new ArrayList<>(List.of(NAME));
        network.types().forEach(type -> known.add(heading(type)));
        DataColumn.checkUnused(table, unused, known, doubts);
        columnsByType = IntStream.range(Network.NONE, network.types().size())
                .mapToObj(type -> type == Network.NONE
                        ? Stream.of("")
                        : Stream.of(
                                        network.types().get(type),
                                        network.family(type).label(),
                                        "")
                                .filter(name -> name.isEmpty()
                                        || families.contains(name)
                                        || name.equals(network.types().get(type))))
                .map(order -> order.filter(indexByName::containsKey)
                        .mapToInt(indexByName::get)
                        .toArray())
                .toArray(int[][]::new);
    }

    static String heading(String type) {
        return "rate_" + type + "_mbps";
    }

    int size() {
        return columns.size();
    }

    /** Fills in the current row's rates, one for each column, and NaN for an empty cell. */
    void read(double[] mbps) {
        for (int column = 0; column < mbps.length; column++) {
            mbps[column] = columns.get(column).read();
        }
    }

    int[][] columnsByType() {
        return columnsByType;
    }
}
