package org.crosslink.internal.output.report;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import org.crosslink.internal.model.Request;
import org.crosslink.internal.objective.throughput.ThroughputEvaluation;

/**
 * As many pairs as fit, the least served first: the site that asks, 1 more than the other or 0 for any station, and the
 * Mbit/s asked and served.
 */
record PairList(ThroughputEvaluation throughput, int maxCharacters) implements DataBlock {
    @Override
    public void writeFields(JsonGenerator json) throws IOException {
        Varints values = new Varints();
        for (int i = 0; i < throughput.pairs().size() && values.characters() < maxCharacters; i++) {
            ThroughputEvaluation.PairShare pair = throughput.pairs().get(i);
            Request request = pair.request();
            values.add(request.from()).add(request.isToAnyStation() ? 0 : 1 + request.to());
            values.addFloat(request.rateMbps()).addFloat(pair.servedMbps());
        }
        json.writeStringField("values", values.base64());
    }
}
