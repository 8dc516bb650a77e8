package org.crosslink.internal.cli;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.crosslink.internal.failure.Ranking;
import org.crosslink.internal.input.table.TableWriter;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Node;
import org.crosslink.internal.model.Scenario;

/** A ranking of losses, on the screen and as {@code losses.csv}. */
final class LossTable {
    private static final int ROWS_SHOWN = 10;

    private final Network network;
    private final boolean marksMainStation;
    private final List<Ranking.Row> losses;
    private final List<Ranking.Column> columns;

    LossTable(Scenario scenario, Ranking ranking) {
        losses = ranking.rows();
        network = scenario.network();
        columns = ranking.columns();
        marksMainStation = scenario.data().goal() == null;
    }

    /** The worst few. The name comes last, since it may have any width. */
    List<String> lines() {
        StringBuilder header = new StringBuilder("rank");
        columns.forEach(column -> header.append(padded(column, column.name())));
        List<String> lines = new ArrayList<>(List.of(header + "  node"));
        for (Ranking.Row loss : losses.subList(0, Math.min(ROWS_SHOWN, losses.size()))) {
            StringBuilder line = new StringBuilder(String.format(Locale.ROOT, "%4d", lines.size()));
            for (int i = 0; i < columns.size(); i++) {
                Ranking.Column column = columns.get(i);
                double value = loss.figures().get(i);
                line.append(padded(
                        column,
                        Double.isNaN(value)
                                ? "no route"
                                : String.format(Locale.ROOT, "%." + column.decimalsShown() + "f", value)));
            }
            String role = marksMainStation && loss.node() == network.mainStation()
                    ? " (main station)"
                    : network.isStation(loss.node()) ? " (station)" : "";
            lines.add(line + "  " + network.name(loss.node()) + role);
        }
        return lines;
    }

    private static String padded(Ranking.Column column, String text) {
        return " ".repeat(Math.max(2, Math.max(11, column.name().length()) + 2 - text.length())) + text;
    }

    void write(Writer out) throws IOException {
        List<String> header = new ArrayList<>(List.of("rank", "node", "kind"));
        columns.forEach(column -> header.add(column.name()));
        TableWriter table = new TableWriter(out, header);
        long rank = 0;
        for (Ranking.Row loss : losses) {
            Node node = network.nodes().get(loss.node());
            table.number(++rank).text(node.name()).text(node.kind().label());
            for (double value : loss.figures()) {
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
