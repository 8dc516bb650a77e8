package org.crosslink.internal.siting;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.crosslink.internal.bound.ProblemSize;
import org.crosslink.internal.graph.Graph;
import org.crosslink.internal.model.Demand;
import org.crosslink.internal.model.Flow;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Sightlines;
import org.crosslink.internal.objective.traffic.ShortestRoutes;
import org.crosslink.internal.run.Run;

/** The demand that is not served, and then phi, of the busiest sites on sampled steps. Stations serve traffic as relays. */
final class TrafficScreen implements Screen {
    /** A plan picks its few cross links for the demand, which makes them as good as about this many at random. */
    private static final int DEGREE = 12;

    private static final double WORK_PER_LINE = 20;
    private static final int USUAL_SAMPLES = 16;

    /** All of the demand, in the units of phi. It comes first. */
    private static final double UNSERVED = 1e6;

    private final Network network;
    private final Demand demand;
    /** The flows of each site that is looked at. */
    private final List<List<Flow>> bySource;

    private final List<Snapshot> samples;
    private final double workPerSource;

    TrafficScreen(Scenario scenario, Options options, Run run) {
        network = scenario.network();
        demand = Objects.requireNonNull(scenario.demand());
        workPerSource = WORK_PER_LINE * (snapshot(scenario, 0).size() + network.nodes().size());
        double searches = options.workPerEstimate() / workPerSource;
        bySource = demand.flows().stream().collect(Collectors.groupingBy(Flow::from, TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .sorted(Comparator.comparingDouble(
                        flows -> -flows.stream().mapToDouble(Flow::weight).sum()))
                .limit((long) Math.max(Math.sqrt(searches) + 1, searches / USUAL_SAMPLES))
                .toList();
        samples = Samples.spread(
                ProblemSize.of(scenario), searches / (bySource.size() + 1), run, step -> snapshot(scenario, step));
    }

    private Snapshot snapshot(Scenario scenario, int step) {
        Sightlines lines = scenario.visibility().at(step);
        return new Snapshot(scenario, step, lines, CrossLines.thinned(network, lines, DEGREE));
    }

    @Override
    public double work() {
        return workPerSource * (bySource.size() + 1) * samples.size();
    }

    @Override
    public Estimate estimate(int[] stations) {
        double asked = 0;
        double served = 0;
        double phi = 0;
        for (Snapshot sample : samples) {
            ShortestRoutes routes = new ShortestRoutes(network, new Graph(network, sample.with(stations), line -> true));
            for (List<Flow> flows : bySource) {
                routes.growFrom(flows.get(0).from());
                for (Flow flow : flows) {
                    asked += flow.weight();
                    if (routes.reaches(flow.to())) {
                        served += flow.weight();
                        phi += flow.weight() * demand.phi(routes.km(flow.to()) / flow.distanceKm(), routes.hops(flow.to()));
                    }
                }
            }
        }
        return new Estimate(UNSERVED * (1 - served / asked) + (served > 0 ? phi / served : 0), Network.NONE);
    }
}
