package org.crosslink.bench;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.crosslink.internal.model.Link;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Sightlines;
import org.crosslink.internal.model.Timeline;

/** The passes of satellites over stations, and what they cost a terminal, in whole seconds. */
final class DownPasses {
    /**
     * The time in which a link can be up: the steps in which it is in sight, less its acquisition.
     *
     * @param mbps the least of its rates
     */
    record Pass(int satellite, int station, int type, long firstSeconds, long endSeconds, double mbps) {
        double middleSeconds() {
            return (double) (firstSeconds + endSeconds) / 2;
        }
    }

    private DownPasses() {}

    static long transitionSeconds(Scenario scenario, int type) {
        return roundedUp(
                scenario.transitions().millis(scenario.network().types().get(type)));
    }

    static long acquisitionSeconds(Scenario scenario, int type) {
        return roundedUp(scenario.realTerminals()
                .acquisition()
                .millis(scenario.network().types().get(type)));
    }

    private static long roundedUp(long millis) {
        return (millis + 999) / 1000;
    }

    /** In the order of their middles. */
    static List<Pass> of(Scenario scenario) {
        Network network = scenario.network();
        Timeline timeline = scenario.timeline();
        List<Pass> passes = new ArrayList<>();
        Map<Long, Integer> latestByLink = new HashMap<>();
        for (int step = 0; step < timeline.steps(); step++) {
            Sightlines lines = scenario.visibility().at(step);
            for (int line = 0; line < lines.size(); line++) {
                int types = lines.usableTypes(network, line) & ~network.crossTypes();
                for (; types != 0; types &= types - 1) {
                    int type = Integer.numberOfTrailingZeros(types);
                    long link = Link.of(lines.pair(line), type);
                    long first = step == 0 ? 0 : timeline.secondsAt(step) + acquisitionSeconds(scenario, type);
                    double mbps = scenario.data().rates().mbps(step, lines, line, type);
                    Pass pass =
                            new Pass(lines.from(line), lines.to(line), type, first, timeline.secondsAt(step + 1), mbps);
                    Integer latest = latestByLink.get(link);
                    if (latest != null && passes.get(latest).endSeconds() == timeline.secondsAt(step)) {
                        passes.set(latest, joined(passes.get(latest), pass));
                    } else {
                        latestByLink.put(link, passes.size());
                        passes.add(pass);
                    }
                }
            }
        }
        return passes.stream()
                .filter(pass -> pass.firstSeconds() < pass.endSeconds())
                .sorted(Comparator.comparingDouble(Pass::middleSeconds))
                .toList();
    }

    private static Pass joined(Pass earlier, Pass later) {
        return new Pass(
                earlier.satellite(),
                earlier.station(),
                earlier.type(),
                earlier.firstSeconds(),
                later.endSeconds(),
                Math.min(earlier.mbps(), later.mbps()));
    }
}
