package org.crosslink.internal.output.result;

import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.crosslink.internal.input.table.TableWriter;
import org.crosslink.internal.model.Timeline;

/** {@code steps.csv}: each step's figures, weighted by time within it, beside the ideal's. */
final class StepsTable {
    private final TableWriter table;
    private final Timeline timeline;
    private int step;

    StepsTable(Writer out, Timeline timeline, List<String> columns) throws IOException {
        this.timeline = timeline;
        table = new TableWriter(
                out, Stream.concat(Stream.of("time_s"), columns.stream()).toList());
    }

    /** Writes the next step's row. A mean over no traffic is NaN, and leaves its cell empty. */
    void row(double[]... groups) throws IOException {
        table.number(timeline.secondsAt(step++));
        for (double value :
                Arrays.stream(groups).flatMapToDouble(Arrays::stream).toArray()) {
            if (Double.isNaN(value)) {
                table.text("");
            } else if (value == Math.rint(value)) {
                table.number(value);
            } else {
                table.number(value, 6);
            }
        }
        table.endRow();
    }
}
