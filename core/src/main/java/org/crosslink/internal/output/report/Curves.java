package org.crosslink.internal.output.report;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** Volumes over time, each as the corners of a broken line. curve.js reads them back. */
final class Curves {
    /** The parts of the greatest volume in which all are counted. */
    private static final double UNITS = 1e10;

    private final double gbitPerUnit;

    /** For each curve: how many corners it has, then each one's ms since the one before, and its volume. */
    private final Varints values = new Varints();

    private double coarsestSeconds;

    Curves(double greatestGbit) {
        gbitPerUnit = greatestGbit > 0 ? greatestGbit / UNITS : 1;
    }

    static double[] evenly(double horizonSeconds, int intervals) {
        return IntStream.rangeClosed(0, intervals)
                .mapToDouble(i -> i == intervals ? horizonSeconds : horizonSeconds * i / intervals)
                .toArray();
    }

    /** Adds a volume that is linear between some times. If it has too many corners, it is sampled at even times. */
    void add(double[] seconds, DoubleUnaryOperator gbitAt, int maxCorners) {
        double[] corners = corners(seconds, gbitAt);
        if (corners.length > Math.max(2, maxCorners)) {
            double[] even = evenly(seconds[seconds.length - 1], Math.max(1, maxCorners - 1));
            coarsestSeconds = Math.max(coarsestSeconds, even[1]);
            corners = corners(even, gbitAt);
        }
        values.add(corners.length);
        long latestMillis = 0;
        for (double corner : corners) {
            long millis = Math.round(1000 * corner);
            values.add(millis - latestMillis).add(Math.max(0, Math.round(gbitAt.applyAsDouble(corner) / gbitPerUnit)));
            latestMillis = millis;
        }
    }

    /** Leaves out the times at which the line is within a unit of going straight on. */
    private double[] corners(double[] seconds, DoubleUnaryOperator gbitAt) {
        double[] gbit = Arrays.stream(seconds).map(gbitAt).toArray();
        double[] corners = new double[seconds.length];
        int count = 0;
        corners[count++] = seconds[0];
        // The slopes from the latest corner that pass near enough to every point since.
        double least = Double.NEGATIVE_INFINITY;
        double most = Double.POSITIVE_INFINITY;
        for (int i = 1, corner = 0; i < seconds.length; i++) {
            double slope = (gbit[i] - gbit[corner]) / (seconds[i] - seconds[corner]);
            if (slope < least || slope > most) {
                corner = i - 1;
                corners[count++] = seconds[corner];
                least = Double.NEGATIVE_INFINITY;
                most = Double.POSITIVE_INFINITY;
            }
            least = Math.max(least, (gbit[i] - gbit[corner] - gbitPerUnit) / (seconds[i] - seconds[corner]));
            most = Math.min(most, (gbit[i] - gbit[corner] + gbitPerUnit) / (seconds[i] - seconds[corner]));
        }
        corners[count++] = seconds[seconds.length - 1];
        return Arrays.copyOf(corners, count);
    }

    void writeTo(JsonGenerator json) throws IOException {
        json.writeObjectFieldStart("curves");
        json.writeNumberField("gbitPerUnit", gbitPerUnit);
        json.writeNumberField("coarsestSeconds", coarsestSeconds);
        json.writeStringField("values", values.base64());
        json.writeEndObject();
    }
}
