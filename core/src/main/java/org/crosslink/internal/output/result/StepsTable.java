package org.crosslink.internal.output.result;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import org.crosslink.internal.input.table.TableWriter;
import org.crosslink.internal.model.Timeline;
import org.crosslink.internal.model.Weights;
import org.crosslink.internal.objective.latency.Evaluation;
import org.crosslink.internal.objective.latency.StepFigures;
import org.crosslink.internal.objective.traffic.TrafficEvaluation;
import org.crosslink.internal.objective.traffic.TrafficFigures;

/** {@code steps.csv}: each step's figures, weighted by time within it, beside the ideal's. */
final class StepsTable {
    private StepsTable() {}

    static void write(Evaluation evaluation, Writer out) throws IOException {
        TrafficEvaluation traffic = evaluation.traffic();
        if (traffic == null) {
            writeCriteria(evaluation, out);
        } else {
            writeTraffic(traffic, evaluation.scenario().timeline(), out);
        }
    }

    private static void writeCriteria(Evaluation evaluation, Writer out) throws IOException {
        List<String> header = new ArrayList<>(
                List.of("time_s", "score", "ideal_score", "lower_bound", "proved", "time_at_ideal_connectivity"));
        header.addAll(Weights.NAMES);
        Weights.NAMES.forEach(name -> header.add("ideal_" + name));
        TableWriter table = new TableWriter(out, header);
        Weights weights = evaluation.scenario().weights();
        int step = 0;
        for (StepFigures figures : evaluation.steps()) {
            table.number(evaluation.scenario().timeline().secondsAt(step++));
            cells(
                    table,
                    figures.mean().score(weights),
                    figures.ideal().score(weights),
                    figures.bound().lowerBound(),
                    figures.bound().proved() ? 1 : 0,
                    figures.timeAtIdealConnectivity());
            cells(table, figures.mean().toArray());
            cells(table, figures.ideal().toArray());
            table.endRow();
        }
    }

    private static void writeTraffic(TrafficEvaluation traffic, Timeline timeline, Writer out) throws IOException {
        TableWriter table = new TableWriter(
                out,
                List.of(
                        "time_s",
                        "phi",
                        "lower_bound",
                        "stretch",
                        "hops",
                        "latency_ms",
                        "demand_served",
                        "ideal_demand_served",
                        "time_at_ideal_connectivity"));
        for (int step = 0; step < traffic.steps().size(); step++) {
            TrafficFigures each = traffic.steps().get(step).figures();
            table.number(timeline.secondsAt(step));
            cells(table, each.phi(traffic.demand()), each.bound(traffic.demand()), each.stretch(), each.hops());
            cells(table, each.latencyMs(), each.served(), each.servable(), each.connected());
            table.endRow();
        }
    }

    /** A mean over no traffic is NaN, and leaves its cell empty. */
    private static void cells(TableWriter table, double... values) throws IOException {
        for (double value : values) {
            if (Double.isNaN(value)) {
                table.text("");
            } else if (value == Math.rint(value)) {
                table.number(value);
            } else {
                table.number(value, 6);
            }
        }
    }
}
