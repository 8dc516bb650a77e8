package org.crosslink.internal.output.report;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import org.crosslink.internal.model.Pair;
import org.crosslink.internal.model.Timeline;
import org.crosslink.internal.objective.throughput.LinkLoad;
import org.crosslink.internal.objective.throughput.ThroughputEvaluation;

/** For each step of a {@link Playback}: what its links carry and could carry, the fullest first. */
final class StepLoads implements StepData {
    private static final int CHARACTERS_PER_LOAD = 22;

    private final ThroughputEvaluation throughput;
    private final int maxPerStep;

    /** For each step: how many links, then each one's ends, its load and its rate in Mbit/s, and the ms that it is full. */
    private final Varints values = new Varints();

    private boolean isThinned;

    StepLoads(Timeline timeline, ThroughputEvaluation throughput, int maxCharacters) {
        this.throughput = throughput;
        maxPerStep = maxCharacters / CHARACTERS_PER_LOAD / timeline.steps();
    }

    @Override
    public void addStep(int step) {
        List<LinkLoad> loads = throughput.steps().get(step).loads();
        int kept = Math.min(loads.size(), maxPerStep);
        // The evaluation of a very long plan keeps no loads at all.
        isThinned |= kept < loads.size()
                || (kept == 0 && throughput.steps().get(step).carriedGbps() > 0);
        values.add(kept);
        for (LinkLoad load : loads.subList(0, kept)) {
            values.add(Pair.low(load.pair())).add(Pair.high(load.pair()));
            values.addFloat(load.mbps()).addFloat(load.capacityMbps()).add(Math.round(1000.0 * load.fullSeconds()));
        }
    }

    @Override
    public long characters() {
        return values.characters();
    }

    @Override
    public void writeTo(JsonGenerator json) throws IOException {
        json.writeObjectFieldStart("loads");
        if (isThinned) {
            json.writeNumberField("maxPerStep", maxPerStep);
        }
        json.writeStringField("values", values.base64());
        json.writeEndObject();
    }
}
