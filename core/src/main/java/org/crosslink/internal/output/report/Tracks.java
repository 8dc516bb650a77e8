package org.crosslink.internal.output.report;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import org.crosslink.internal.model.Positions;
import org.crosslink.internal.model.Timeline;

/** The nodes' positions at every step, or at every few where they are many. The page interpolates between them. */
final class Tracks {
    /** About six bytes each. */
    private static final long MAX_POSITIONS = 1_100_000;

    /** A sixth of a low orbit: the page's arcs still follow a nearly circular one to within some kilometres. */
    private static final int MAX_GAP_SECONDS = 900;

    private final Positions positions;
    private final int steps;
    private final int stepsPerFrame;
    private final int unitsPerKm;
    private final long[] latest;
    private final Varints changes = new Varints();
    private int frames;

    Tracks(Positions positions, int nodes, Timeline timeline) {
        this.positions = positions;
        steps = timeline.steps();
        long toFit = ((long) nodes * steps + MAX_POSITIONS - 1) / MAX_POSITIONS;
        stepsPerFrame = (int) Math.max(1, Math.min(toFit, MAX_GAP_SECONDS / timeline.stepSeconds()));
        unitsPerKm = stepsPerFrame == 1 ? 10 : 1;
        latest = new long[3 * nodes];
    }

    /** Adds the frames that are needed to reach the end of a step. */
    void cover(int step) {
        while (frames == 0 || (frames - 1) * stepsPerFrame <= step) {
            addFrame(positions.earthFixedKm(Math.min(steps, frames++ * stepsPerFrame)));
        }
    }

    /** Each coordinate is 0 if it is missing, or else 1 more than its change, with the sign in the lowest bit. */
    private void addFrame(double[] km) {
        for (int i = 0; i < latest.length; i++) {
            if (Double.isNaN(km[i])) {
                changes.add(0);
            } else {
                long change = Math.round(km[i] * unitsPerKm) - latest[i];
                latest[i] += change;
                changes.add(1 + (change << 1 ^ change >> 63));
            }
        }
    }

    long characters() {
        return changes.characters();
    }

    void writeTo(JsonGenerator json) throws IOException {
        json.writeObjectFieldStart("tracks");
        json.writeNumberField("frames", frames);
        json.writeNumberField("stepsPerFrame", stepsPerFrame);
        json.writeNumberField("unitsPerKm", unitsPerKm);
        json.writeStringField("changes", changes.base64());
        json.writeEndObject();
    }
}
