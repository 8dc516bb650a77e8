package org.crosslink.internal.explain;

import static org.crosslink.internal.explain.Words.seconds;

import java.util.List;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Outage;
import org.crosslink.internal.model.OutageVisibility;
import org.crosslink.internal.model.Pair;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Sightlines;
import org.crosslink.internal.model.Timeline;

/**
 * The steps for which a scenario lists one line of sight, and its outages.
 *
 * @param type {@link Network#NONE} for a line that needs no terminal
 */
record Listing(Scenario scenario, int a, int b, int type) {
    /** Negative if the line is not listed. */
    double rangeKm(int step) {
        int pair = Pair.of(a, b);
        Sightlines lines = scenario.visibility().among(step, new int[] {pair});
        int line = lines.indexOf(pair);
        return line >= 0 && (type == Network.NONE || lines.sees(pair, type)) ? lines.rangeKm(line) : -1;
    }

    /** Of a line that is listed. Infinite if it has no limit. */
    double rateMbps(int step) {
        return scenario.data().rates().mbps(step, Pair.of(a, b), type, rangeKm(step));
    }

    boolean has(int step) {
        return rangeKm(step) >= 0;
    }

    /** The first step from this one on that is listed, or that is not; the number of steps if there is none. */
    int first(int step, boolean isListed) {
        int found = step;
        while (found < scenario.timeline().steps() && has(found) != isListed) {
            found++;
        }
        return found;
    }

    int stepAt(double seconds) {
        return (int) (seconds / scenario.timeline().stepSeconds());
    }

    double startOf(int step) {
        return (double) scenario.timeline().secondsAt(step);
    }

    double horizonSeconds() {
        return (double) scenario.timeline().horizonSeconds();
    }

    String until(double seconds) {
        return seconds >= horizonSeconds() ? "until the end" : "until " + seconds(seconds);
    }

    /** As in "the step from 60 s to 120 s". */
    String step(int step) {
        return "the step from " + seconds(startOf(step)) + " to " + seconds(startOf(step + 1));
    }

    /** A line for each outage in any of some steps. */
    List<String> outages(int firstStep, int lastStep) {
        Timeline timeline = scenario.timeline();
        return OutageVisibility.outagesOf(scenario).stream()
                .filter(outage -> outage.firstStep() <= lastStep && firstStep < outage.endStep() && concerns(outage))
                .map(outage -> "Outage of " + subject(outage) + ": from " + seconds(startOf(outage.firstStep())) + " "
                        + until(startOf(Math.min(timeline.steps(), outage.endStep()))))
                .distinct()
                .toList();
    }

    private boolean concerns(Outage outage) {
        boolean ofType =
                type == Network.NONE ? outage.types() == Sightlines.ALL_TYPES : (outage.types() >> type & 1) != 0;
        return ofType && isEnd(outage.node()) && isEnd(outage.other());
    }

    private boolean isEnd(int node) {
        return node == Outage.ANY || node == a || node == b;
    }

    private String subject(Outage outage) {
        Network network = scenario.network();
        if (outage.other() != Outage.ANY) {
            return "this pair";
        }
        String place = outage.node() == Outage.ANY ? "the whole network" : network.name(outage.node());
        return outage.types() == Sightlines.ALL_TYPES ? place : network.types().get(type) + " at " + place;
    }
}
