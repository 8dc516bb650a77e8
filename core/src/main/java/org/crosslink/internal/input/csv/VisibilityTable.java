package org.crosslink.internal.input.csv;

import java.io.IOException;
import java.io.Writer;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.crosslink.internal.input.table.Column;
import org.crosslink.internal.input.table.Quantity;
import org.crosslink.internal.input.table.TableWriter;
import org.crosslink.internal.model.Family;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Sightlines;

/** {@code visibility.csv}: its columns and its writer. {@link TableScenario} reads it. */
public final class VisibilityTable {
    static final Column TIME = Column.needed(Quantity.TIME, "time", "t", "timestamp", "date_time", "date", "epoch");
    static final Column FROM = Column.needed(Quantity.TEXT, "from", "from_node", "source");
    static final Column TO = Column.needed(Quantity.TEXT, "to", "to_node", "target", "destination");
    static final Column RANGE = Column.needed(Quantity.LENGTH, "range", "distance");
    static final Column TYPES = Column.optional(Quantity.TEXT, "types", "type");
    static final List<Column> COLUMNS = List.of(TIME, FROM, TO, RANGE, TYPES);

    private static final int RANGE_DECIMALS = 3;
    /** The two directions of a pair may differ by the rounding of the last decimal that Crosslink writes. */
    public static final double SAME_RANGE_KM = 0.0011;

    private VisibilityTable() {}

    /** Whether a row is meant for this table's header, even if a column is missing or misspelt. */
    public static boolean isHeader(List<String> cells) {
        return (FROM.isAmong(cells) || TO.isAmong(cells)) && (TIME.isAmong(cells) || RANGE.isAmong(cells));
    }

    /** Writes the steps in order, holding one at a time. A pair that is closed to every type it shares is left out. */
    public static void write(Scenario scenario, Writer out) throws IOException {
        Network network = scenario.network();
        boolean typed = needsTypes(scenario);
        TableWriter table = TableWriter.of(out, typed ? COLUMNS : List.of(TIME, FROM, TO, RANGE));
        for (int step = 0; step < scenario.timeline().steps(); step++) {
            Sightlines lines = scenario.visibility().at(step);
            for (int i = 0; i < lines.size(); i++) {
                int shared = network.sharedTypes(lines.from(i), lines.to(i));
                int usable = shared & lines.types(i);
                if (usable == 0 && shared != 0) {
                    continue;
                }
                table.number(scenario.timeline().secondsAt(step))
                        .text(network.name(lines.from(i)))
                        .text(network.name(lines.to(i)))
                        .number(lines.rangeKm(i), RANGE_DECIMALS);
                if (typed) {
                    table.text(usable == shared ? "" : typeNames(usable, network));
                }
                table.endRow();
            }
        }
    }

    /** Whether some pair may use some, but not all, of the types that it shares. */
    private static boolean needsTypes(Scenario scenario) {
        Network network = scenario.network();
        if (IntStream.range(0, network.satellites()).noneMatch(node -> hasTwoTypesOfAFamily(network, node))) {
            return false;
        }
        for (int step = 0; step < scenario.timeline().steps(); step++) {
            Sightlines lines = scenario.visibility().at(step);
            for (int i = 0; i < lines.size(); i++) {
                int shared = network.sharedTypes(lines.from(i), lines.to(i));
                int usable = shared & lines.types(i);
                if (usable != 0 && usable != shared) {
                    return true;
                }
            }
        }
        return false;
    }

    private static boolean hasTwoTypesOfAFamily(Network network, int node) {
        Set<Family> families = EnumSet.noneOf(Family.class);
        for (int type = 0; type < network.types().size(); type++) {
            if (network.terminals(node, type) > 0 && !families.add(network.family(type))) {
                return true;
            }
        }
        return false;
    }

    private static String typeNames(int types, Network network) {
        StringJoiner names = new StringJoiner(" ");
        for (int rest = types; rest != 0; rest &= rest - 1) {
            names.add(network.types().get(Integer.numberOfTrailingZeros(rest)));
        }
        return names.toString();
    }
}
