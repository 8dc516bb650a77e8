package org.crosslink.internal.objective.latency;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.crosslink.internal.model.Contact;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Obstacles;
import org.crosslink.internal.model.Plan;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.objective.latency.ComingLinks.Waits;
import org.jspecify.annotations.Nullable;

/** Who is cut off from the main station, for how long, and why. */
public final class CutOffTimes {
    /** What the parts of a span may leave of it, which is no time at all. */
    private static final double ROUNDING_SECONDS = 1e-7;

    private final Scenario scenario;
    private final Plan plan;
    private final CauseTimes totals;
    private final CutOffLog log;
    private final Mismatches mismatches;
    private final long horizonSeconds;
    private final boolean[] idealHasRoute;
    private int idealDisconnected;

    /** Whether time is put down to slews and acquisitions. A plan within a search may not name its terminals yet. */
    private final boolean hasTurns;

    /** Made when the plan first loses a satellite. */
    private @Nullable ComingLinks coming;

    CutOffTimes(Scenario scenario, Plan plan) {
        this.scenario = scenario;
        this.plan = plan;
        hasTurns = scenario.hasRealTerminals() && plan.contacts().stream().allMatch(Contact::namesTerminals);
        int satellites = scenario.network().satellites();
        totals = new CauseTimes(satellites);
        log = new CutOffLog(satellites);
        mismatches = new Mismatches(scenario.network(), scenario.visibility());
        horizonSeconds = scenario.timeline().horizonSeconds();
        idealHasRoute = new boolean[satellites];
    }

    /** Starts a step, and counts those that even its ideal leaves out. */
    void startStep(int step, StepIdeal ideal, StepLinks links) {
        idealDisconnected = (int) ideal.criteria().disconnected();
        Arrays.fill(idealHasRoute, true);
        Hindrances hindrances = idealDisconnected > 0
                        && scenario.hasRealTerminals()
                        && scenario.network().mainStation() != Network.NONE
                        && scenario.realTerminals().pointing() instanceof Obstacles obstacles
                ? new Hindrances(scenario, obstacles, step, ideal, links)
                : null;
        BitSet unmatched = mismatches.among(step, ideal, links);
        for (int satellite : ideal.outOfSight()) {
            exclude(satellite, unmatched.get(satellite) ? Cause.NO_SHARED_TYPE : Cause.NO_LINE_OF_SIGHT, hindrances);
        }
        ideal.withoutType().forEach(satellite -> exclude(satellite, Cause.NO_SHARED_TYPE, hindrances));
    }

    /** Limits that would all have to be lifted share the step equally. */
    private void exclude(int satellite, Cause otherwise, @Nullable Hindrances hindrances) {
        double seconds = scenario.timeline().stepSeconds();
        idealHasRoute[satellite] = false;
        List<Cause> limits = hindrances == null ? List.of() : hindrances.of(satellite);
        List<Cause> causes = limits.isEmpty() ? List.of(otherwise) : limits;
        causes.forEach(cause -> blame(satellite, cause, seconds / causes.size()));
    }

    /**
     * Takes the next span of the step, in which a routed topology holds.
     *
     * @param touching the step's contacts
     */
    void add(
            Topology topology,
            StepLinks links,
            List<Contact> touching,
            int fewestDisconnected,
            double startSeconds,
            double endSeconds) {
        log.add(topology, startSeconds, endSeconds);
        if (topology.disconnected() > idealDisconnected) {
            Waits waits = null;
            if (hasTurns) {
                coming = coming == null ? new ComingLinks(scenario, plan) : coming;
                List<Contact> up = touching.stream()
                        .filter(contact -> contact.isUpAt(startSeconds))
                        .toList();
                waits = coming.within(topology, links, up, startSeconds, endSeconds);
            }
            blameOthers(topology, fewestDisconnected, endSeconds - startSeconds, waits);
        }
        if (endSeconds == horizonSeconds) {
            log.end(satellite -> true, endSeconds);
        }
    }

    /**
     * Counts those that the ideal reaches and the topology does not. Terminal limits say how many must lose, not which,
     * so all who do share that cause equally.
     */
    private void blameOthers(Topology topology, int fewestDisconnected, double seconds, @Nullable Waits waits) {
        int lost = topology.disconnected() - idealDisconnected;
        double forced = Math.min(1, (fewestDisconnected - idealDisconnected) / (double) lost);
        for (int satellite = 0; satellite < idealHasRoute.length; satellite++) {
            if (idealHasRoute[satellite] && !topology.hasRoute(satellite)) {
                double acquiring = waits == null ? 0 : waits.acquisitionSeconds()[satellite];
                double slewing = waits == null ? 0 : waits.slewSeconds()[satellite];
                double rest = seconds - acquiring - slewing;
                blame(satellite, Cause.TOO_FEW_TERMINALS, forced * seconds);
                blame(satellite, Cause.ACQUISITION, (1 - forced) * acquiring);
                blame(satellite, Cause.SLEW, (1 - forced) * slewing);
                blame(
                        satellite,
                        Cause.TRANSITIONS,
                        (1 - forced) * (rest < seconds && rest < ROUNDING_SECONDS ? 0 : rest));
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
