package org.crosslink.internal.objective.latency;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.crosslink.internal.model.Scenario;

/** Who is cut off from the main station, for how long, and why. */
public final class CutOffTimes {
    private final CauseTimes totals;
    private final CutOffLog log;
    private final long horizonSeconds;
    private final boolean[] idealHasRoute;
    private int idealDisconnected;

    CutOffTimes(Scenario scenario) {
        int satellites = scenario.network().satellites();
        totals = new CauseTimes(satellites);
        log = new CutOffLog(satellites);
        horizonSeconds = scenario.timeline().horizonSeconds();
        idealHasRoute = new boolean[satellites];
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
            blame(satellite, cause, seconds);
        }
    }

    /** Takes the next span of the step, in which a routed topology holds. */
    void add(Topology topology, int fewestDisconnected, double startSeconds, double endSeconds) {
        log.add(topology, startSeconds, endSeconds);
        blameOthers(topology, fewestDisconnected, endSeconds - startSeconds);
        if (endSeconds == horizonSeconds) {
            log.end(satellite -> true, endSeconds);
        }
    }

    /**
     * Counts those that the ideal reaches and the topology does not. Terminal limits say how many must lose, not which,
     * so all who do share that cause equally.
     */
    private void blameOthers(Topology topology, int fewestDisconnected, double seconds) {
        int lost = topology.disconnected() - idealDisconnected;
        if (lost == 0) {
            return;
        }
        double forced = Math.min(1, (fewestDisconnected - idealDisconnected) / (double) lost);
        for (int satellite = 0; satellite < idealHasRoute.length; satellite++) {
            if (idealHasRoute[satellite] && !topology.hasRoute(satellite)) {
                blame(satellite, Cause.TOO_FEW_TERMINALS, forced * seconds);
                blame(satellite, Cause.TRANSITIONS, (1 - forced) * seconds);
            }
        }
    }

    private void blame(int satellite, Cause cause, double seconds) {
        totals.add(satellite, cause, seconds);
        log.blame(satellite, cause, seconds);
    }

    /** The satellites that are ever cut off, longest first. */
    public List<Integer> satellites() {
        return IntStream.range(0, idealHasRoute.length)
                .filter(satellite -> seconds(satellite) > 0)
                .boxed()
                .sorted(Comparator.comparingDouble(satellite -> -seconds(satellite)))
                .toList();
    }

    public CutOffLog log() {
        return log;
    }

    public double seconds(int satellite, Cause cause) {
        return totals.of(cause)[satellite];
    }

    /** One satellite's time without a route, for any cause. */
    public double seconds(int satellite) {
        return Arrays.stream(Cause.values())
                .mapToDouble(cause -> seconds(satellite, cause))
                .sum();
    }

    /** The time lost to one cause, summed over the satellites. */
    public double satelliteSeconds(Cause cause) {
        return Arrays.stream(totals.of(cause)).sum();
    }
}
