package org.crosslink.internal.report;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import org.crosslink.internal.model.Weights;
import org.crosslink.internal.score.StepFigures;

/** The charts' points: each criterion of the plan and of the ideal. A point of several steps is the worst of them. */
record StepSeries(List<StepFigures> steps) implements DataBlock {
    private static final int MAX_POINTS = 12_000;
    private static final int SCALE = 10_000;

    @Override
    public void writeFields(JsonGenerator json) throws IOException {
        int stepsPerPoint = (steps.size() + MAX_POINTS - 1) / MAX_POINTS;
        int criteria = Weights.NAMES.size();
        Varints values = new Varints();
        for (int first = 0; first < steps.size(); first += stepsPerPoint) {
            double[] worst = new double[2 * criteria];
            for (int step = first; step < Math.min(first + stepsPerPoint, steps.size()); step++) {
                double[] plan = steps.get(step).mean().toArray();
                double[] ideal = steps.get(step).ideal().toArray();
                for (int i = 0; i < criteria; i++) {
                    worst[2 * i] = Math.max(worst[2 * i], plan[i]);
                    worst[2 * i + 1] = Math.max(worst[2 * i + 1], ideal[i]);
                }
            }
            for (double value : worst) {
                values.add(Math.round(value * SCALE));
            }
        }
        json.writeArrayFieldStart("criteria");
        for (String name : Weights.NAMES) {
            json.writeString(name);
        }
        json.writeEndArray();
        json.writeNumberField("stepsPerPoint", stepsPerPoint);
        json.writeNumberField("scale", SCALE);
        json.writeStringField("values", values.base64());
    }
}
