package org.crosslink.internal.io.result;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import org.crosslink.internal.io.table.TableWriter;
import org.crosslink.internal.model.Weights;
import org.crosslink.internal.score.Criteria;
import org.crosslink.internal.score.Evaluation;
import org.crosslink.internal.score.StepFigures;
import org.crosslink.internal.score.traffic.TrafficEvaluation;

/** {@code steps.csv}: each step's figures, weighted by time within it, beside the ideal's. */
public final class StepsTable {
    private StepsTable() {}

    public static void write(Evaluation evaluation, Writer out) throws IOException {
        TrafficEvaluation traffic = evaluation.traffic();
        if (traffic != null) {
            new TrafficSummary(evaluation, traffic).writeSteps(out);
            return;
        }
        List<String> header = new ArrayList<>(
                List.of("time_s", "score", "ideal_score", "lower_bound", "proved", "time_at_ideal_connectivity"));
        header.addAll(Weights.NAMES);
        Weights.NAMES.forEach(name -> header.add("ideal_" + name));
        TableWriter table = new TableWriter(out, header);
        Weights weights = evaluation.scenario().weights();
        int step = 0;
        for (StepFigures figures : evaluation.steps()) {
            table.number(evaluation.scenario().timeline().secondsAt(step++));
            number(table, figures.mean().score(weights));
            number(table, figures.ideal().score(weights));
            number(table, figures.bound().lowerBound());
            table.number(figures.bound().proved() ? 1 : 0);
            number(table, figures.timeAtIdealConnectivity());
            for (Criteria criteria : List.of(figures.mean(), figures.ideal())) {
                for (double value : criteria.toArray()) {
                    number(table, value);
                }
            }
            table.endRow();
        }
    }

    static void number(TableWriter table, double value) {
        if (value == Math.rint(value)) {
            table.number(value);
        } else {
            table.number(value, 6);
        }
    }
}
