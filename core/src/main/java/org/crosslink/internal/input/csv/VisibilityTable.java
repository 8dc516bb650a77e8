package org.crosslink.internal.input.csv;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.crosslink.internal.input.Horizon;
import org.crosslink.internal.input.table.Column;
import org.crosslink.internal.input.table.Quantity;
import org.crosslink.internal.input.table.TableWriter;
import org.crosslink.internal.model.Family;
import org.crosslink.internal.model.LinkRates;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Sightlines;
import org.crosslink.internal.model.Timeline;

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

    /**
     * Writes the steps in order, holding one at a time. A pair that is closed to every type it shares is left out.
     *
     * @return the timeline that a reader will infer, which steps without a row can make shorter or coarser
     */
    public static Timeline write(Scenario scenario, Writer out) throws IOException {
        Network network = scenario.network();
        Timeline timeline = scenario.timeline();
        LinkRates rates = scenario.data().rates();
        boolean rated = !rates.equals(LinkRates.UNLIMITED);
        boolean typed = anyLine(scenario, (step, lines, i) -> {
            int usable = lines.usableTypes(network, i);
            return usable != 0 && usable != network.sharedTypes(lines.from(i), lines.to(i));
        });
        boolean ratedByType =
                rated && anyLine(scenario, (step, lines, i) -> Double.isNaN(commonRate(scenario, step, lines, i)));
        List<String> header = new ArrayList<>();
        (typed ? COLUMNS : List.of(TIME, FROM, TO, RANGE)).forEach(column -> header.add(column.name()));
        if (rated) {
            header.add(RateColumns.NAME);
        }
        if (ratedByType) {
            network.types().forEach(type -> header.add(RateColumns.heading(type)));
        }
        TableWriter table = new TableWriter(out, header);
        int lastStep = 0;
        int divisor = 0;
        for (int step = 0; step < timeline.steps(); step++) {
            Sightlines lines = scenario.visibility().at(step);
            for (int i = 0; i < lines.size(); i++) {
                int shared = network.sharedTypes(lines.from(i), lines.to(i));
                int usable = shared & lines.types(i);
                if (usable == 0 && shared != 0) {
                    continue;
                }
                if (step != lastStep) {
                    lastStep = step;
                    divisor = (int) TableScenario.greatestCommonDivisor(step, divisor);
                }
                table.number(timeline.secondsAt(step))
                        .text(network.name(lines.from(i)))
                        .text(network.name(lines.to(i)))
                        .number(lines.rangeKm(i), RANGE_DECIMALS);
                if (typed) {
                    table.text(usable == shared ? "" : typeNames(usable, network));
                }
                double common = rated ? commonRate(scenario, step, lines, i) : Double.NaN;
                if (rated) {
                    table.numberOrEmpty(common);
                }
                for (int type = 0; ratedByType && type < network.types().size(); type++) {
                    boolean own = Double.isNaN(common) && (usable >> type & 1) != 0;
                    table.numberOrEmpty(own ? rates.mbps(step, lines, i, type) : Double.POSITIVE_INFINITY);
                }
                table.endRow();
            }
        }
        return divisor == 0
                ? new Timeline(Horizon.DEFAULT_STEP_SECONDS, 1, timeline.start())
                : new Timeline(
                        (int) Math.min(Integer.MAX_VALUE, timeline.secondsAt(divisor)),
                        lastStep / divisor + 1,
                        timeline.start());
    }

    /** A line's rate, or NaN if the types that could use it differ in theirs. */
    private static double commonRate(Scenario scenario, int step, Sightlines lines, int line) {
        LinkRates rates = scenario.data().rates();
        int usable = lines.usableTypes(scenario.network(), line);
        double first =
                rates.mbps(step, lines, line, usable == 0 ? Network.NONE : Integer.numberOfTrailingZeros(usable));
        for (int rest = usable & (usable - 1); rest != 0; rest &= rest - 1) {
            if (rates.mbps(step, lines, line, Integer.numberOfTrailingZeros(rest)) != first) {
                return Double.NaN;
            }
        }
        return first;
    }

    @FunctionalInterface
    private interface TellsTypesApart {
        boolean test(int step, Sightlines lines, int line);
    }

    /** Whether some line treats the types that its ends share differently. */
    private static boolean anyLine(Scenario scenario, TellsTypesApart differs) {
        Network network = scenario.network();
        if (IntStream.range(0, network.satellites()).noneMatch(node -> hasTwoTypesOfAFamily(network, node))) {
            return false;
        }
        for (int step = 0; step < scenario.timeline().steps(); step++) {
            Sightlines lines = scenario.visibility().at(step);
            for (int i = 0; i < lines.size(); i++) {
                if (differs.test(step, lines, i)) {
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
