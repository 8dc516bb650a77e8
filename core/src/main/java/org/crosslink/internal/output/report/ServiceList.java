package org.crosslink.internal.output.report;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import org.crosslink.internal.objective.Service;

/** Each satellite's availability, latencies and longest outage, as multiples of a unit plus 1, or 0 for no value. */
record ServiceList(List<Service> satellites) implements DataBlock {
    private static final long UNITS_PER_SHARE = 1_000_000_000;

    /** Of a millisecond of latency, and of a second of outage. */
    private static final long UNITS = 1000;

    @Override
    public void writeFields(JsonGenerator json) throws IOException {
        Varints values = new Varints();
        for (Service each : satellites) {
            values.add(code(each.availability(), UNITS_PER_SHARE));
            for (double figure : new double[] {
                each.meanMs(), each.p50Ms(), each.p95Ms(), each.p99Ms(), each.peakMs(), each.longestOutageSeconds()
            }) {
                values.add(code(figure, UNITS));
            }
        }
        json.writeNumberField("unitsPerShare", UNITS_PER_SHARE);
        json.writeNumberField("units", UNITS);
        json.writeStringField("values", values.base64());
    }

    private static long code(double value, long units) {
        return Double.isNaN(value) ? 0 : 1 + Math.round(value * units);
    }
}
