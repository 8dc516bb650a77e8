package org.crosslink.internal.search.stream.latency;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Visibility;
import org.crosslink.internal.run.Rng;
import org.crosslink.internal.search.kernel.Mesh;
import org.crosslink.internal.search.kernel.StreamProblem;
import org.crosslink.internal.search.kernel.Tmp;

/**
 * The down links that far layers are taken to have. Stations will choose among the satellites in view those whose cross
 * links serve best, so they are taken to reach more than they have terminals for.
 */
final class DownLinkForecast {
    private static final double LINKS_PER_TERMINAL = Tmp.d("fc", 1.5);

    record DownLink(int satellite, int station, double km) {}

    private final StreamProblem problem;
    private final Map<Integer, List<DownLink>> byStep = new HashMap<>();

    DownLinkForecast(StreamProblem problem) {
        this.problem = problem;
    }

    void addTo(Mesh mesh) {
        byStep.keySet().removeIf(step -> step < mesh.ahead.step(0));
        for (int layer = mesh.ahead.nearLayers; layer < mesh.ahead.layers; layer++) {
            for (DownLink link : byStep.computeIfAbsent(
                    mesh.ahead.step(layer),
                    step -> of(problem.network(), problem.sight().at(step), LINKS_PER_TERMINAL))) {
                mesh.graph(layer).link(link.satellite(), link.station(), link.km());
            }
        }
    }

    /** A pair keeps its rank from step to step, so the forecast has passes too. */
    static List<DownLink> of(Network network, Visibility.Probe probe, double linksPerTerminal) {
        List<DownLink> links = new ArrayList<>();
        for (int station = network.satellites(); station < network.linkable(); station++) {
            List<DownLink> inView = new ArrayList<>();
            for (int satellite = 0; satellite < network.satellites(); satellite++) {
                double km = probe.rangeKm(network, satellite, station);
                if (km >= 0) {
                    inView.add(new DownLink(satellite, station, km));
                }
            }
            int terminals =
                    network.nodes().get(station).terminals().values().stream().reduce(0, Integer::sum);
            inView.sort(Comparator.comparingLong(link -> Rng.derive(link.satellite(), link.station())));
            links.addAll(inView.subList(0, (int) Math.min(inView.size(), linksPerTerminal * terminals)));
        }
        return links;
    }
}
