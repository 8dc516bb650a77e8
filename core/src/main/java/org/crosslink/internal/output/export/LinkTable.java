package org.crosslink.internal.output.export;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.crosslink.internal.input.table.TableWriter;
import org.crosslink.internal.model.Contact;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Timeline;
import org.crosslink.internal.output.result.Ranges;
import org.crosslink.internal.output.result.StoredResult;
import org.crosslink.internal.output.result.TerrestrialLink;

/** The links as a list of edges: a row for each contact in each step that it touches, since its range changes by step. */
final class LinkTable {
    private static final List<String> HEADER = List.of("from", "to", "type", "start_s", "end_s", "range_km");
    private static final String TERRESTRIAL = "terrestrial";

    private LinkTable() {}

    /** Of the steps [firstStep, endStep). */
    static void write(StoredResult result, int firstStep, int endStep, Writer out) throws IOException {
        Network network = result.network();
        Timeline timeline = result.timeline();
        TableWriter table = new TableWriter(out, HEADER);
        List<Contact> contacts = result.plan().contacts();
        for (int index = 0; index < contacts.size(); index++) {
            Contact contact = contacts.get(index);
            int end = Math.min(endStep, Ranges.endStep(contact, timeline));
            for (int step = Math.max(firstStep, Ranges.firstStep(contact, timeline)); step < end; step++) {
                table.text(network.name(contact.from()))
                        .text(network.name(contact.to()))
                        .text(network.types().get(contact.type()))
                        .number(Math.max(contact.startSeconds(), (double) timeline.secondsAt(step)))
                        .number(Math.min(contact.endSeconds(), (double) timeline.secondsAt(step + 1)))
                        .number(result.rangeKm(index, step), 3)
                        .endRow();
            }
        }
        for (TerrestrialLink link : result.terrestrialLinks()) {
            if (link.firstStep() < endStep && firstStep < link.endStep()) {
                table.text(network.name(link.from()))
                        .text(network.name(link.to()))
                        .text(TERRESTRIAL)
                        .number(timeline.secondsAt(Math.max(firstStep, link.firstStep())))
                        .number(timeline.secondsAt(Math.min(endStep, link.endStep())))
                        .number(link.lengthKm(), 3)
                        .endRow();
            }
        }
    }
}
