package org.crosslink.internal.output.result;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.crosslink.internal.input.table.TableWriter;
import org.crosslink.internal.input.text.ResultNames;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.objective.ContactGaps;
import org.crosslink.internal.objective.Evaluation;

/** {@code satellites.csv}: a row for each satellite, with the columns of every objective and then those of its own. */
final class SatellitesTable {
    /** A column, and its value by satellite. NaN leaves the cell empty. */
    record Figure(String name, IntToDoubleFunction value) {}

    private SatellitesTable() {}

    static void write(Evaluation evaluation, List<Figure> figures, Writer out) throws IOException {
        Network network = evaluation.scenario().network();
        ContactGaps gaps = new ContactGaps(evaluation.scenario(), evaluation.plan());
        List<String> header = new ArrayList<>(ResultNames.SATELLITES_COLUMNS);
        figures.forEach(figure -> header.add(figure.name()));
        TableWriter table = new TableWriter(out, header);
        for (int satellite = 0; satellite < network.satellites(); satellite++) {
            table.text(network.name(satellite))
                    .text(network.groups().get(network.groupOf(satellite)).name())
                    .text(network.isRelay(satellite) ? "yes" : "no")
                    .number(gaps.contacts(satellite))
                    .number(gaps.longestSeconds(satellite));
            for (Figure figure : figures) {
                table.numberOrEmpty(figure.value().applyAsDouble(satellite));
            }
            table.endRow();
        }
    }
}
