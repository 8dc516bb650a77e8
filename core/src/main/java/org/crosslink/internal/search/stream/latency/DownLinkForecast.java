package org.crosslink.internal.search.stream.latency;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Visibility;
import org.crosslink.internal.run.Rng;
import org.crosslink.internal.search.kernel.Mesh;
import org.crosslink.internal.search.kernel.StreamProblem;

/**
 * The down links that far layers are taken to have. Stations will choose among the satellites in view those whose cross
 * links serve best, so they are taken to reach more than they have terminals for.
 */
final class DownLinkForecast {
    private static final double LINKS_PER_TERMINAL = 1.5;

    record DownLink(int satellite, int station, double km) {}

    private final StreamProblem problem;
    private final Map<Integer, List<DownLink>> byStep = new HashMap<>();

    DownLinkForecast(StreamProblem problem) {
        this.problem = problem;
    }

    void addTo(Mesh mesh) {
        byStep.keySet().removeIf(step -> step < mesh.ahead.step(0));
        for (int layer = mesh.ahead.downLayers; layer < mesh.ahead.layers; layer++) {
            for (DownLink link : byStep.computeIfAbsent(
                    mesh.ahead.step(layer),
                    step -> likely(
                            problem.network(),
                            inView(problem.network(), problem.sight().at(step)),
                            LINKS_PER_TERMINAL))) {
                mesh.graph(layer).link(link.satellite(), link.station(), link.km());
            }
        }
    }

    static List<DownLink> inView(Network network, Visibility.Probe probe) {
        List<DownLink> links = new ArrayList<>();
        for (int station = network.satellites(); station < network.linkable(); station++) {
            for (int satellite = 0; satellite < network.satellites(); satellite++) {
                double km = probe.rangeKm(network, satellite, station);
                if (km >= 0) {
                    links.add(new DownLink(satellite, station, km));
                }
            }
        }
        return links;
    }

    /** A pair keeps its rank from step to step, so the forecast has passes too. */
    static List<DownLink> likely(Network network, List<DownLink> inView, double linksPerTerminal) {
        List<DownLink> links = new ArrayList<>();
        inView.stream()
                .collect(Collectors.groupingBy(DownLink::station, TreeMap::new, Collectors.toList()))
                .forEach((station, own) -> {
                    int terminals = network.nodes().get(station).terminals().values().stream()
                            .reduce(0, Integer::sum);
                    own.stream()
                            .sorted(Comparator.comparingLong(link -> Rng.derive(link.satellite(), station)))
                            .limit((long) (linksPerTerminal * terminals))
                            .forEach(links::add);
                });
        return links;
    }
}
