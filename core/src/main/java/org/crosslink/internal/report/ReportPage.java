package org.crosslink.internal.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Node;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.TerminalAssignment;
import org.crosslink.internal.score.Evaluation;

/** {@code report.html}: one file that holds its data, script, style and libraries. */
public final class ReportPage {
    /** Under the 25 MB at which mail servers commonly draw the line. */
    private static final int MAX_BYTES = 24_000_000;

    private static final String DATA_SLOT = "<!-- data -->";

    /** The text of summary.json, from which the page takes every figure that both have. */
    @FunctionalInterface
    public interface SummarySource {
        void writeTo(Writer out) throws IOException;
    }

    private ReportPage() {}

    /** Writes the page of a legal plan. */
    public static void write(Evaluation evaluation, SummarySource summary, Writer out) throws IOException {
        write(evaluation, summary, MAX_BYTES, out);
    }

    static void write(Evaluation evaluation, SummarySource summary, int maxBytes, Writer out) throws IOException {
        Scenario scenario = evaluation.scenario();
        TerminalAssignment terminals =
                TerminalAssignment.of(scenario.network(), scenario.transitions(), evaluation.plan());
        StringWriter summaryJson = new StringWriter();
        summary.writeTo(summaryJson);
        String page = Assets.page();
        String data = block("summary", summaryJson.toString())
                + block("nodes", json -> nodes(scenario.network(), json))
                + block("series", new StepSeries(evaluation.steps()))
                + block("outages", new OutageLog(evaluation))
                + block("terminals", new TerminalUse(scenario, evaluation.plan(), terminals));
        long bytesLeft = maxBytes - utf8Bytes(page) - utf8Bytes(data);
        int slot = page.indexOf(DATA_SLOT);
        out.write(page, 0, slot);
        out.write(data);
        out.write(block("playback", new Playback(scenario, evaluation.plan(), terminals, bytesLeft)));
        out.write(page.substring(slot + DATA_SLOT.length()));
    }

    private static void nodes(Network network, JsonGenerator json) throws IOException {
        json.writeArrayFieldStart("names");
        for (Node node : network.nodes()) {
            json.writeString(node.name());
        }
        json.writeEndArray();
        json.writeArrayFieldStart("types");
        for (String type : network.types()) {
            json.writeString(type);
        }
        json.writeEndArray();
        json.writeNumberField("satellites", network.satellites());
        json.writeNumberField("relays", network.relays());
        json.writeNumberField("main", network.mainStation());
    }

    private static String block(String name, DataBlock content) throws IOException {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
            json.writeStartObject();
            content.writeFields(json);
            json.writeEndObject();
        }
        return block(name, text.toString());
    }

    /** JSON has "<" only inside strings, so escaping it changes no value, and no name can end the element. */
    private static String block(String name, String json) {
        return "<script type=\"application/json\" id=\"data-" + name + "\">" + json.replace("<", "\\u003c")
                + "</script>\n";
    }

    private static long utf8Bytes(String text) {
        return text.getBytes(StandardCharsets.UTF_8).length;
    }
}
