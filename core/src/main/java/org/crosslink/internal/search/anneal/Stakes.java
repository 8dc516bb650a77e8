package org.crosslink.internal.search.anneal;

import java.util.ArrayList;
import java.util.List;
import org.crosslink.internal.bound.StepOptima;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.objective.latency.StepLinks;
import org.crosslink.internal.objective.latency.SurvivalPenalty;
import org.crosslink.internal.objective.latency.Topology;
import org.crosslink.internal.objective.survival.SingleWays;

/**
 * Ranks survival between connectivity and the rest of the score, by a penalty for each step. A move changes a window of
 * ticks at most, so each rank costs enough in one tick to outweigh the next in all of them.
 */
final class Stakes {
    /** The least failure costs this multiple of the ideal's latency. A move seldom changes a tenth of that. */
    private static final double FINES_PER_FAILURE = 8;

    private Stakes() {}

    static List<SurvivalPenalty> byStep(Scenario scenario, StepOptima optima, Scales scales) {
        Network network = scenario.network();
        double unit = FINES_PER_FAILURE * scales.fine();
        long satellites = network.satellites();
        double perLost = Long.SIZE * unit * SurvivalPenalty.inUnits(satellites * satellites);
        Topology ideal = Topology.of(network);
        List<SurvivalPenalty> penalties = new ArrayList<>();
        for (int step = 0; step < scenario.timeline().steps(); step++) {
            new StepLinks(network, scenario.visibility().at(step)).loadIdeal(ideal);
            ideal.measure();
            long least = leastExposure(network, ideal, new SingleWays(scenario, step));
            penalties.add(new SurvivalPenalty(unit, perLost, optima.bound(step).provedDisconnected(), least));
        }
        return penalties;
    }

    /** A satellite with one cross link hangs on another; and with one down link, all do but the one that has it. */
    private static long leastExposure(Network network, Topology ideal, SingleWays singleWays) {
        int[] above = ideal.soleRelays();
        long inIdeal = 0;
        long lone = 0;
        long routed = 0;
        for (int satellite = 0; satellite < network.satellites(); satellite++) {
            if (ideal.hasRoute(satellite)) {
                routed++;
                inIdeal += above[satellite];
                lone += above[satellite] == 0
                                && network.crossTerminals(satellite) > 0
                                && singleWays.hasOneLink(satellite)
                        ? 1
                        : 0;
            }
        }
        return Math.max(inIdeal + lone, singleWays.hasOneWayDown() ? routed - 1 : 0);
    }
}
