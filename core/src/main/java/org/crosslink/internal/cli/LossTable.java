package org.crosslink.internal.cli;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import org.crosslink.internal.failure.Loss;
import org.crosslink.internal.failure.LossRanking;
import org.crosslink.internal.input.table.TableWriter;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Node;
import org.crosslink.internal.model.Scenario;

/** A ranking of losses, on the screen and as {@code losses.csv}. */
final class LossTable {
    private static final int ROWS_SHOWN = 10;

    private record Column(String name, int decimalsShown, ToDoubleFunction<Loss> value) {
        String padded(String text) {
            return " ".repeat(Math.max(2, Math.max(11, name.length()) + 2 - text.length())) + text;
        }
    }

    private final Network network;
    private final List<Loss> losses;
    private final List<Column> columns;

    LossTable(Scenario scenario, LossRanking.Result ranking) {
        losses = ranking.losses();
        network = scenario.network();
        // What a route gains in length is a mean over the time with a route, and NaN if there is none.
        double routed = ranking.timeWithRoute();
        Column latency = new Column("added_avg_latency_ms", 3, loss -> loss.addedAvgLatencyMs() / routed);
        columns = scenario.demand() == null
                ? List.of(
                        new Column("harm", 1, loss -> loss.harm(scenario.weights())),
                        new Column("mean_cut_off", 3, Loss::cutOff),
                        new Column("most_cut_off", 0, Loss::mostCutOff),
                        latency,
                        new Column("added_max_latency_ms", 3, loss -> loss.addedMaxLatencyMs() / routed))
                : List.of(
                        new Column("mean_demand_lost", 6, Loss::cutOff),
                        new Column("most_demand_lost", 6, Loss::mostCutOff),
                        new Column("added_phi", 4, loss -> loss.addedPhi() / routed),
                        latency);
    }

    /** The worst few. The name comes last, since it may have any width. */
    List<String> lines() {
        StringBuilder header = new StringBuilder("rank");
        columns.forEach(column -> header.append(column.padded(column.name())));
        List<String> lines = new ArrayList<>(List.of(header + "  node"));
        for (Loss loss : losses.subList(0, Math.min(ROWS_SHOWN, losses.size()))) {
            StringBuilder line = new StringBuilder(String.format(Locale.ROOT, "%4d", lines.size()));
            for (Column column : columns) {
                double value = column.value().applyAsDouble(loss);
                line.append(column.padded(
                        Double.isNaN(value)
                                ? "no route"
                                : String.format(Locale.ROOT, "%." + column.decimalsShown() + "f", value)));
            }
            String role = loss.node() == network.mainStation()
                    ? " (main station)"
                    : network.isStation(loss.node()) ? " (station)" : "";
            lines.add(line + "  " + network.name(loss.node()) + role);
        }
        return lines;
    }

    void write(Writer out) throws IOException {
        List<String> header = new ArrayList<>(List.of("rank", "node", "kind"));
        columns.forEach(column -> header.add(column.name()));
        TableWriter table = new TableWriter(out, header);
        long rank = 0;
        for (Loss loss : losses) {
            Node node = network.nodes().get(loss.node());
            table.number(++rank).text(node.name()).text(node.kind().label());
            for (Column column : columns) {
                double value = column.value().applyAsDouble(loss);
                if (Double.isNaN(value)) {
                    table.text("");
                } else {
                    table.number(value, 6);
                }
            }
            table.endRow();
        }
    }
}
