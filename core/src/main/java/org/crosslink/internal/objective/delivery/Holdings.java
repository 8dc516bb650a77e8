package org.crosslink.internal.objective.delivery;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.crosslink.internal.graph.FlowNetwork;
import org.crosslink.internal.model.Data;
import org.crosslink.internal.model.Plan;
import org.crosslink.internal.model.Scenario;

/** What each satellite holds over time, and what it loses for want of room. */
public final class Holdings {
    /** By satellite: at the end of each of its stretches, the time and what it holds. In between it is linear, or full. */
    private final double[][] seconds;

    private final double[][] gbit;
    /** Likewise, what it has lost until then. */
    private final double[][] lostGbit;

    private final boolean[][] isLinked;
    private final Data data;

    /** Takes a flow that keeps its undelivered data. */
    Holdings(FlowOverTime overTime, Data data) {
        this.data = data;
        int[] left = new int[overTime.lastNode.length];
        overTime.stretches.forEach(
                stretch -> left[stretch.satellite()] += stretch.storageArc() == FlowNetwork.NONE ? 0 : 1);
        seconds = Arrays.stream(left).mapToObj(double[]::new).toArray(double[][]::new);
        gbit = Arrays.stream(left).mapToObj(double[]::new).toArray(double[][]::new);
        lostGbit = Arrays.stream(left).mapToObj(double[]::new).toArray(double[][]::new);
        isLinked = Arrays.stream(left).mapToObj(boolean[]::new).toArray(boolean[][]::new);
        for (FlowOverTime.Stretch next : overTime.stretches) {
            if (next.storageArc() != FlowNetwork.NONE) {
                int satellite = next.satellite();
                int node = overTime.flows.head(next.storageArc() ^ 1);
                int at = seconds[satellite].length - left[satellite]--;
                double lost = overTime.flows.excess(node);
                seconds[satellite][at] = next.startSeconds();
                gbit[satellite][at] = Math.max(0, overTime.flows.flow(next.storageArc()));
                lostGbit[satellite][at] =
                        (at == 0 ? 0 : lostGbit[satellite][at - 1]) + (lost > overTime.tolerance ? lost : 0);
                isLinked[satellite][at] = overTime.stretches.get(node).isLinked();
            }
        }
    }

    /** As the plan's best routes have it. A plan that is not legal counts for the steps that list its contacts. */
    public static Holdings of(Scenario scenario, Plan plan) {
        FlowOverTime overTime = DeliveryEvaluation.fairly(new FlowOverTime(scenario, plan));
        overTime.keepUndelivered();
        return new Holdings(overTime, scenario.data());
    }

    /** At a time within the horizon. */
    public double heldGbit(int satellite, double atSeconds) {
        int end = Arrays.binarySearch(seconds[satellite], atSeconds);
        if (end >= 0) {
            return gbit[satellite][end];
        }
        double[] held = gbit[satellite];
        return isLinked[satellite][~end]
                ? between(satellite, held, ~end, atSeconds)
                : Math.min(held[~end], held[~end - 1] + madeSince(satellite, ~end, atSeconds));
    }

    /** From time 0 until a time within the horizon. */
    public double lostGbit(int satellite, double untilSeconds) {
        int end = Arrays.binarySearch(seconds[satellite], untilSeconds);
        if (end >= 0) {
            return lostGbit[satellite][end];
        }
        double[] lost = lostGbit[satellite];
        return isLinked[satellite][~end]
                ? between(satellite, lost, ~end, untilSeconds)
                : lost[~end - 1]
                        + Math.max(
                                0,
                                gbit[satellite][~end - 1]
                                        + madeSince(satellite, ~end, untilSeconds)
                                        - gbit[satellite][~end]);
    }

    /** The times, in order from 0 to the horizon, between which what a satellite holds and has lost are linear. */
    public double[] bendSeconds(int satellite) {
        double[] times = seconds[satellite];
        double[] held = gbit[satellite];
        DoubleStream.Builder bends = DoubleStream.builder().add(0);
        for (int end = 1; end < times.length; end++) {
            double full = times[end - 1]
                    + (held[end] - held[end - 1]) / data.store(satellite).makesGbps();
            if (!isLinked[satellite][end] && times[end - 1] < full && full < times[end]) {
                bends.add(full);
            }
            bends.add(times[end]);
        }
        return bends.build().toArray();
    }

    public double mostHeldGbit(int satellite) {
        return Arrays.stream(gbit[satellite]).max().orElse(0);
    }

    private double madeSince(int satellite, int end, double atSeconds) {
        return data.store(satellite).makesGbps() * (atSeconds - seconds[satellite][end - 1]);
    }

    private double between(int satellite, double[] values, int end, double atSeconds) {
        double[] times = seconds[satellite];
        return values[end - 1]
                + (values[end] - values[end - 1]) * (atSeconds - times[end - 1]) / (times[end] - times[end - 1]);
    }
}
