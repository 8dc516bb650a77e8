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
import org.crosslink.internal.objective.survival.Element;
import org.crosslink.internal.output.result.Summary;
import org.crosslink.internal.output.result.SurvivalOutput;

/** A ranking of losses, on the screen and as {@code losses.csv} or {@code link-losses.csv}. */
final class LossTable {
    private static final int ROWS_SHOWN = 10;

    private final Network network;
    private final boolean marksMainStation;
    private final boolean isOfLinks;
    private final List<Ranking.Row> losses;
    private final List<Ranking.Column> columns;

    LossTable(Scenario scenario, Ranking ranking, boolean isOfLinks) {
        this.isOfLinks = isOfLinks;
        losses = ranking.rows();
        network = scenario.network();
        columns = ranking.columns();
        marksMainStation = scenario.data().goal() == null;
    }

    /** The worst few. The name comes last, since it may have any width. */
    List<String> lines() {
        StringBuilder header = new StringBuilder("rank");
        columns.forEach(column -> header.append(padded(column, column.name())));
        List<String> lines = new ArrayList<>(List.of(header + (isOfLinks ? "  link" : "  node")));
        for (Ranking.Row loss : losses.subList(0, Math.min(ROWS_SHOWN, losses.size()))) {
            StringBuilder line = new StringBuilder(String.format(Locale.ROOT, "%4d", lines.size()));
            for (int i = 0; i < columns.size(); i++) {
                Ranking.Column column = columns.get(i);
                double value = loss.figures().get(i);
                line.append(padded(
                        column,
                        Double.isNaN(value)
                                ? marksMainStation ? "no route" : "-"
                                : String.format(Locale.ROOT, "%." + column.decimalsShown() + "f", value)));
            }
            lines.add(line + "  " + name(loss.lost()));
        }
        return lines;
    }

    private String name(Element lost) {
        if (isOfLinks) {
            return SurvivalOutput.describe(network, lost);
        }
        String role = marksMainStation && lost.node() == network.mainStation()
                ? " (main station)"
                : network.isStation(lost.node()) ? " (station)" : "";
        return network.name(lost.node()) + role;
    }

    private static String padded(Ranking.Column column, String text) {
        return " ".repeat(Math.max(2, Math.max(11, column.name().length()) + 2 - text.length())) + text;
    }

    void write(Writer out) throws IOException {
        List<String> header =
                new ArrayList<>(isOfLinks ? List.of("rank", "from", "to", "kind") : List.of("rank", "node", "kind"));
        columns.forEach(column -> header.add(column.name()));
        TableWriter table = new TableWriter(out, header);
        long rank = 0;
        for (Ranking.Row loss : losses) {
            Node node = network.nodes().get(loss.node());
            table.number(++rank).text(node.name());
            if (isOfLinks) {
                table.text(network.name(loss.lost().other()))
                        .text(Summary.label(loss.lost().kind(network)));
            } else {
                table.text(node.kind().label());
            }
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
