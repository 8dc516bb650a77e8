package org.crosslink.internal.output.report;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Map;
import org.crosslink.internal.model.Group;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Node;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.objective.Evaluation;
import org.crosslink.internal.rules.TerminalUse;

/** {@code report.html}: one file that holds its data, script, style and libraries. */
public final class ReportPage {
    /** Under the 25 MB at which mail servers commonly draw the line. */
    private static final int MAX_BYTES = 24_000_000;

    private ReportPage() {}

    /** Writes the page of a legal plan. It takes from the text of summary.json every figure that both have. */
    public static void write(Evaluation evaluation, JsonSource summary, OutputStream out) throws IOException {
        write(evaluation, summary, MAX_BYTES, out);
    }

    static void write(Evaluation evaluation, JsonSource summary, int maxBytes, OutputStream out) throws IOException {
        Scenario scenario = evaluation.scenario();
        Page page = new Page(
                "body.html",
                Page.webJar("uplot") + "dist/uPlot.min.css",
                "style/page.css",
                "style/figures.css",
                "style/print.css");
        page.library("d3-array", "dist/d3-array.min.js");
        page.library("d3-geo", "dist/d3-geo.min.js");
        page.library("uplot", "dist/uPlot.iife.min.js");
        page.script("script/main.js");
        page.jsonResource("land", "land.json");
        page.json("summary", summary);
        page.block("nodes", json -> nodes(scenario.network(), json));
        ObjectiveData data = ObjectiveData.of(evaluation, maxBytes);
        for (Map.Entry<String, DataBlock> block : data.blocks()) {
            page.block(block.getKey(), block.getValue());
        }
        page.block("terminals", new PortList(scenario.network(), new TerminalUse(scenario, evaluation.plan())));
        if (scenario.hasRealTerminals()) {
            page.block("fields", new FieldList(scenario));
        }
        int bytesLeft = maxBytes - page.size();
        page.block("playback", new Playback(scenario, evaluation.plan(), data.stepData(), bytesLeft));
        page.writeTo(out);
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
        json.writeNumberField("linkable", network.linkable());
        json.writeArrayFieldStart("nonRelays");
        for (int satellite = 0; satellite < network.satellites(); satellite++) {
            if (!network.isRelay(satellite)) {
                json.writeNumber(satellite);
            }
        }
        json.writeEndArray();
        json.writeArrayFieldStart("groups");
        for (Group group : network.groups()) {
            json.writeString(group.name());
        }
        json.writeEndArray();
        json.writeArrayFieldStart("groupOf");
        for (int satellite = 0; satellite < network.satellites(); satellite++) {
            json.writeNumber(network.groupOf(satellite));
        }
        json.writeEndArray();
        json.writeNumberField("main", network.mainStation());
    }
}
