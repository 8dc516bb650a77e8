package org.crosslink.internal.output.result;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.crosslink.internal.objective.Evaluation;

/** The parts of a result that differ by objective. */
interface ObjectiveOutput {
    static ObjectiveOutput of(Evaluation evaluation, Origin origin) {
        return evaluation
                .figures()
                .match(
                        latency -> new LatencyOutput(evaluation, latency, origin),
                        traffic -> new TrafficOutput(evaluation, traffic, origin),
                        delivery -> new DeliveryOutput(evaluation, delivery, origin),
                        throughput -> new ThroughputOutput(evaluation, throughput, origin));
    }

    /** Adds its figures to {@code summary.json}. */
    void putFigures(Json summary);

    /** Adds the figures that requirements are written in, and {@code groups}. They may take time to work out. */
    void putService(Json summary);

    /** Adds its part of the input to the summary's {@code problem}. */
    void putProblem(Json problem);

    /** Its lines of the printed summary. */
    List<String> lines();

    /** The text of {@code statistics.txt}. */
    String statistics();

    /** Writes {@code steps.csv}. */
    void writeSteps(Writer out) throws IOException;

    /** Its columns of {@code satellites.csv}. */
    List<SatellitesTable.Figure> bySatellite();

    /** What the folder keeps for the exports. */
    StoredResult stored();
}
