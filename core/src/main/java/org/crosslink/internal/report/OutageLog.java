package org.crosslink.internal.report;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.TreeMap;
import org.crosslink.internal.score.Cause;
import org.crosslink.internal.score.Evaluation;

/** The plan's outages. One outage is the satellites that lose their route at one time and regain it at one time. */
@SuppressWarnings("EnumOrdinal") // The index never leaves this class.
final class OutageLog implements DataBlock, CutOffSweep.Listener {
    private static final int MAX_OUTAGES = 500;
    private static final int MAX_SATELLITES_NAMED = 6;
    private static final Cause[] CAUSES = Cause.values();

    /** Sorts from the least to the worst: by length, then by size, then the earlier as the worse. */
    private static final class Outage implements Comparable<Outage> {
        final double startSeconds;
        final double endSeconds;
        final List<Integer> named = new ArrayList<>();
        final double[] satelliteSecondsByCause = new double[CAUSES.length];
        int satellites;

        Outage(double startSeconds, double endSeconds) {
            this.startSeconds = startSeconds;
            this.endSeconds = endSeconds;
        }

        @Override
        public int compareTo(Outage other) {
            int order = Double.compare(endSeconds - startSeconds, other.endSeconds - other.startSeconds);
            order = order != 0 ? order : Integer.compare(satellites, other.satellites);
            return order != 0 ? order : Double.compare(other.startSeconds, startSeconds);
        }
    }

    private final PriorityQueue<Outage> worst = new PriorityQueue<>();
    private final double[] lostAtSeconds;
    private final double[][] secondsByCause;
    private int[] cutOffNow = {};
    private int count;
    private double anyCutOffSeconds;

    OutageLog(Evaluation evaluation) {
        int satellites = evaluation.scenario().network().satellites();
        lostAtSeconds = new double[satellites];
        secondsByCause = new double[satellites][CAUSES.length];
        new CutOffSweep(evaluation, this).run();
        double horizon = (double) evaluation.scenario().timeline().horizonSeconds();
        span(horizon, horizon, new int[0]);
    }

    @Override
    public void blame(int satellite, Cause cause, double seconds) {
        secondsByCause[satellite][cause.ordinal()] += seconds;
    }

    @Override
    public void span(double startSeconds, double endSeconds, int[] cutOff) {
        anyCutOffSeconds += cutOff.length > 0 ? endSeconds - startSeconds : 0;
        if (Arrays.equals(cutOff, cutOffNow)) {
            return;
        }
        Map<Double, Outage> endedByStart = new TreeMap<>();
        for (int satellite : cutOffNow) {
            if (Arrays.binarySearch(cutOff, satellite) < 0) {
                end(
                        satellite,
                        endedByStart.computeIfAbsent(lostAtSeconds[satellite], lost -> new Outage(lost, startSeconds)));
            }
        }
        for (int satellite : cutOff) {
            if (Arrays.binarySearch(cutOffNow, satellite) < 0) {
                lostAtSeconds[satellite] = startSeconds;
            }
        }
        cutOffNow = cutOff;
        count += endedByStart.size();
        worst.addAll(endedByStart.values());
        while (worst.size() > MAX_OUTAGES) {
            worst.remove();
        }
    }

    private void end(int satellite, Outage outage) {
        if (outage.satellites++ < MAX_SATELLITES_NAMED) {
            outage.named.add(satellite);
        }
        for (int cause = 0; cause < CAUSES.length; cause++) {
            outage.satelliteSecondsByCause[cause] += secondsByCause[satellite][cause];
        }
        Arrays.fill(secondsByCause[satellite], 0);
    }

    @Override
    public void writeFields(JsonGenerator json) throws IOException {
        json.writeNumberField("count", count);
        json.writeNumberField("anyCutOffSeconds", anyCutOffSeconds);
        List<Outage> sorted = new ArrayList<>(worst);
        sorted.sort(Collections.reverseOrder());
        json.writeArrayFieldStart("worst");
        for (Outage outage : sorted) {
            write(outage, json);
        }
        json.writeEndArray();
    }

    private static void write(Outage outage, JsonGenerator json) throws IOException {
        json.writeStartObject();
        json.writeNumberField("start", outage.startSeconds);
        json.writeNumberField("end", outage.endSeconds);
        json.writeNumberField("satellites", outage.satellites);
        json.writeArrayFieldStart("named");
        for (int satellite : outage.named) {
            json.writeNumber(satellite);
        }
        json.writeEndArray();
        json.writeObjectFieldStart("causes");
        for (Cause cause : CAUSES) {
            double seconds = outage.satelliteSecondsByCause[cause.ordinal()];
            if (seconds > 0) {
                json.writeNumberField(cause.name().toLowerCase(Locale.ROOT), seconds);
            }
        }
        json.writeEndObject();
        json.writeEndObject();
    }
}
