package org.crosslink.internal.output.report;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.Locale;
import java.util.Map;
import org.crosslink.internal.objective.latency.Cause;
import org.crosslink.internal.objective.latency.LatencyEvaluation;
import org.crosslink.internal.objective.latency.Spell;
import org.crosslink.internal.objective.latency.Spells;

/** The plan's worst spells without a route, and how many there are in all. */
final class OutageLog implements DataBlock {
    private final Spells spells;

    OutageLog(LatencyEvaluation evaluation) {
        spells = evaluation.outages().spells();
    }

    @Override
    public void writeFields(JsonGenerator json) throws IOException {
        json.writeNumberField("count", spells.count());
        json.writeNumberField("anyCutOffSeconds", spells.anyCutOffSeconds());
        json.writeArrayFieldStart("worst");
        for (Spell spell : spells.worst()) {
            write(spell, json);
        }
        json.writeEndArray();
    }

    private static void write(Spell spell, JsonGenerator json) throws IOException {
        json.writeStartObject();
        json.writeNumberField("start", spell.startSeconds());
        json.writeNumberField("end", spell.endSeconds());
        json.writeNumberField("satellites", spell.satellites());
        json.writeArrayFieldStart("named");
        for (int satellite : spell.named()) {
            json.writeNumber(satellite);
        }
        json.writeEndArray();
        json.writeObjectFieldStart("causes");
        for (Map.Entry<Cause, Double> cause : spell.satelliteSeconds().entrySet()) {
            json.writeNumberField(cause.getKey().name().toLowerCase(Locale.ROOT), cause.getValue());
        }
        json.writeEndObject();
        json.writeEndObject();
    }
}
