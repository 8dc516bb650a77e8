package org.crosslink.internal.score;

import java.util.Arrays;
import java.util.List;
import org.crosslink.internal.model.Network;

/** Who is cut off from the main station, for how long, and why. */
public final class Outages {
    private final double[][] secondsByCause;
    private final boolean[] idealHasRoute;
    private int idealDisconnected;

    Outages(Network network) {
        secondsByCause = new double[Cause.values().length][network.satellites()];
        idealHasRoute = new boolean[network.satellites()];
    }

    /** Starts a step, and counts those that even its ideal leaves out. */
    void startStep(StepIdeal ideal, double seconds) {
        idealDisconnected = (int) ideal.criteria().disconnected();
        Arrays.fill(idealHasRoute, true);
        exclude(ideal.outOfSight(), Cause.NO_LINE_OF_SIGHT, seconds);
        exclude(ideal.withoutType(), Cause.NO_SHARED_TYPE, seconds);
    }

    private void exclude(List<Integer> satellites, Cause cause, double seconds) {
        for (int satellite : satellites) {
            idealHasRoute[satellite] = false;
            row(cause)[satellite] += seconds;
        }
    }

    /**
     * Counts the others that a routed topology of this step leaves out. Terminal limits say how many must lose, not
     * which, so all who do share that cause equally.
     */
    void add(Topology topology, int fewestDisconnected, double seconds) {
        int lost = topology.disconnected() - idealDisconnected;
        if (lost == 0) {
            return;
        }
        double forced = Math.min(1, (fewestDisconnected - idealDisconnected) / (double) lost);
        for (int satellite = 0; satellite < idealHasRoute.length; satellite++) {
            if (idealHasRoute[satellite] && !topology.hasRoute(satellite)) {
                row(Cause.TOO_FEW_TERMINALS)[satellite] += forced * seconds;
                row(Cause.TRANSITIONS)[satellite] += (1 - forced) * seconds;
            }
        }
    }

    @SuppressWarnings("EnumOrdinal") // The index never leaves this class.
    private double[] row(Cause cause) {
        return secondsByCause[cause.ordinal()];
    }

    public double seconds(int satellite, Cause cause) {
        return row(cause)[satellite];
    }

    /** One satellite's time without a route, for any cause. */
    public double seconds(int satellite) {
        return Arrays.stream(secondsByCause).mapToDouble(row -> row[satellite]).sum();
    }

    /** The time lost to one cause, summed over the satellites. */
    public double satelliteSeconds(Cause cause) {
        return Arrays.stream(row(cause)).sum();
    }
}
