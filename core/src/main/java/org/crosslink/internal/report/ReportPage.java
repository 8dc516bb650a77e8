package org.crosslink.internal.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Node;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.TerminalAssignment;
import org.crosslink.internal.score.Evaluation;
import org.crosslink.internal.score.traffic.TrafficEvaluation;

/** {@code report.html}: one file that holds its data, script, style and libraries. */
public final class ReportPage {
    /** Under the 25 MB at which mail servers commonly draw the line. */
    private static final int MAX_BYTES = 24_000_000;

    /** The text of summary.json, from which the page takes every figure that both have. */
    @FunctionalInterface
    public interface SummarySource {
        void writeTo(Writer out) throws IOException;
    }

    private ReportPage() {}

    /** Writes the page of a legal plan. */
    public static void write(Evaluation evaluation, SummarySource summary, OutputStream out) throws IOException {
        write(evaluation, summary, MAX_BYTES, out);
    }

    static void write(Evaluation evaluation, SummarySource summary, int maxBytes, OutputStream out) throws IOException {
        Scenario scenario = evaluation.scenario();
        TerminalAssignment terminals =
                TerminalAssignment.of(scenario.network(), scenario.transitions(), evaluation.plan());
        StringWriter summaryJson = new StringWriter();
        summary.writeTo(summaryJson);
        Assets assets = new Assets();
        ByteArrayOutputStream data = new ByteArrayOutputStream();
        add(data, "summary", summaryJson.toString());
        add(data, "nodes", json -> nodes(scenario.network(), json));
        add(data, "series", StepSeries.of(evaluation));
        TrafficEvaluation traffic = evaluation.traffic();
        if (traffic == null) {
            add(data, "outages", new OutageLog(evaluation));
        }
        add(data, "terminals", new TerminalUse(scenario, evaluation.plan(), terminals));
        int bytesLeft = maxBytes - assets.bytes() - data.size();
        add(data, "playback", new Playback(scenario, evaluation.plan(), terminals, traffic, bytesLeft));
        assets.writeAround(data, out);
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

    private static void add(OutputStream data, String name, DataBlock content) throws IOException {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
            json.writeStartObject();
            content.writeFields(json);
            json.writeEndObject();
        }
        add(data, name, text.toString());
    }

    /** JSON has "<" only inside strings, so escaping it changes no value, and no name can end the element. */
    private static void add(OutputStream data, String name, String json) throws IOException {
        String start = "<script type=\"application/json\" id=\"data-" + name + "\">";
        data.write((start + json.replace("<", "\\u003c") + "</script>\n").getBytes(StandardCharsets.UTF_8));
    }
}
