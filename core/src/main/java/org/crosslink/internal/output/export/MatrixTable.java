package org.crosslink.internal.output.export;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.crosslink.internal.input.table.TableWriter;
import org.crosslink.internal.input.text.Place;
import org.crosslink.internal.model.Contact;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Pair;
import org.crosslink.internal.model.Sightlines;
import org.crosslink.internal.output.result.StoredResult;
import org.crosslink.internal.output.result.TerrestrialLink;

/** The report's adjacency matrices (section 3): the range where two nodes are linked at a step's start, else 0. */
final class MatrixTable {
    /** About a gigabyte. */
    private static final long MAX_CELLS = 500_000_000;
    /** A link of no length must not read as no link. */
    private static final double LEAST_KM = 0.001;

    private MatrixTable() {}

    static void checkSize(Network network, int steps) {
        long cells = (long) network.linkable() * network.linkable() * steps;
        if (cells > MAX_CELLS) {
            throw Place.option("--format")
                    .error(
                            "the matrices of " + network.linkable() + " nodes would have " + cells
                                    + " cells, and at most " + MAX_CELLS + " are written",
                            (steps > 1 ? "Choose one step with --at, or read" : "Read") + " the links in plan.csv.");
        }
    }

    static void warn(StoredResult result, int steps, Consumer<String> warnings) {
        int nodes = result.network().linkable();
        Spreadsheets.warnIfCut((long) nodes * steps, 2 + nodes, warnings);
        int stepSeconds = result.timeline().stepSeconds();
        long unseen = result.plan().contacts().stream()
                .filter(contact -> !contact.isUpAt(Math.ceil(contact.startSeconds() / stepSeconds) * stepSeconds))
                .count();
        if (unseen > 0 && steps == result.timeline().steps()) {
            warnings.accept("contacts that are up at no step's start are in no matrix: " + unseen
                    + " of them. plan.csv has them all.");
        }
    }

    /** Writes the matrices of the steps [firstStep, endStep), one under another. */
    static void write(StoredResult result, int firstStep, int endStep, Writer out) throws IOException {
        Network network = result.network();
        List<String> header = new ArrayList<>(List.of("time_s", "node"));
        IntStream.range(0, network.linkable()).mapToObj(network::name).forEach(header::add);
        TableWriter table = new TableWriter(out, header);
        for (int step = firstStep; step < endStep; step++) {
            Sightlines links = links(result, step);
            for (int row = 0; row < network.linkable(); row++) {
                table.number(result.timeline().secondsAt(step)).text(network.name(row));
                for (int column = 0; column < network.linkable(); column++) {
                    int index = links.indexOf(Pair.of(row, column));
                    if (index < 0) {
                        table.number(0);
                    } else {
                        table.number(Math.max(LEAST_KM, links.rangeKm(index)), 3);
                    }
                }
                table.endRow();
            }
        }
    }

    private static Sightlines links(StoredResult result, int step) {
        Sightlines.Builder links = new Sightlines.Builder();
        for (int index : result.contactsUpAt(step)) {
            Contact contact = result.plan().contacts().get(index);
            links.add(contact.from(), contact.to(), result.rangeKm(index, step));
        }
        for (TerrestrialLink link : result.terrestrialLinks()) {
            if (link.firstStep() <= step && step < link.endStep()) {
                links.add(link.from(), link.to(), link.lengthKm());
            }
        }
        return links.build();
    }
}
