package org.crosslink.internal.output.report;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.Locale;
import java.util.Map;
import org.crosslink.internal.objective.latency.Cause;
import org.crosslink.internal.objective.latency.CutOff;
import org.crosslink.internal.objective.latency.CutOffLog;
import org.crosslink.internal.objective.latency.LatencyEvaluation;

/** The plan's worst cut-offs, and how many there are in all. */
final class CutOffList implements DataBlock {
    private final CutOffLog log;

    CutOffList(LatencyEvaluation evaluation) {
        log = evaluation.cutOffTimes().log();
    }

    @Override
    public void writeFields(JsonGenerator json) throws IOException {
        json.writeNumberField("count", log.count());
        json.writeNumberField("anyCutOffSeconds", log.anyCutOffSeconds());
        json.writeArrayFieldStart("worst");
        for (CutOff cutOff : log.worst()) {
            write(cutOff, json);
        }
        json.writeEndArray();
    }

    private static void write(CutOff cutOff, JsonGenerator json) throws IOException {
        json.writeStartObject();
        json.writeNumberField("start", cutOff.startSeconds());
        json.writeNumberField("end", cutOff.endSeconds());
        json.writeNumberField("satellites", cutOff.satellites());
        json.writeArrayFieldStart("named");
        for (int satellite : cutOff.named()) {
            json.writeNumber(satellite);
        }
        json.writeEndArray();
        json.writeObjectFieldStart("causes");
        for (Map.Entry<Cause, Double> cause : cutOff.satelliteSeconds().entrySet()) {
            json.writeNumberField(cause.getKey().name().toLowerCase(Locale.ROOT), cause.getValue());
        }
        json.writeEndObject();
        json.writeEndObject();
    }
}
