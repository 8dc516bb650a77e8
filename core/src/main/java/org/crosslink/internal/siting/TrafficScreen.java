package org.crosslink.internal.siting;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.crosslink.internal.bound.ProblemSize;
import org.crosslink.internal.graph.Graph;
import org.crosslink.internal.model.Contact;
import org.crosslink.internal.model.Demand;
import org.crosslink.internal.model.Flow;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Pair;
import org.crosslink.internal.model.Plan;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Sightlines;
import org.crosslink.internal.objective.traffic.ShortestRoutes;
import org.crosslink.internal.run.Run;

/**
 * The demand that is not served, and then phi, of the busiest sites on sampled steps. Stations serve traffic as relays. The ideal
 * has next to no use for those, so the cross links are those of a plan that was made without the candidates.
 */
final class TrafficScreen implements Screen {
    private static final double WORK_PER_LINE = 20;
    private static final int USUAL_SAMPLES = 16;

    /** All of the demand, in the units of phi. It comes first. */
    private static final double UNSERVED = 1e6;

    /** A step, and the phi of each flow in it with no station at all. */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    private record Sample(Snapshot snapshot, double[] directPhi) {}

    private final Network network;
    private final Demand demand;
    /** The flows of each site that is looked at. */
    private final List<List<Flow>> bySource;

    private final List<Sample> samples;
    private final List<Contact> crossLinks;
    private final double workPerSource;

    TrafficScreen(Scenario scenario, Options options, Plan withoutCandidates, Run run) {
        network = scenario.network();
        demand = Objects.requireNonNull(scenario.demand());
        // Satellites have the same ids with any stations.
        crossLinks = withoutCandidates.contacts().stream()
                .filter(contact -> network.isSatellite(Pair.high(contact.pair())))
                .toList();
        workPerSource =
                WORK_PER_LINE * (snapshot(scenario, 0).size() + network.nodes().size());
        double searches = options.workPerEstimate() / workPerSource;
        bySource = demand.flows().stream()
                .collect(Collectors.groupingBy(Flow::from, TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .sorted(Comparator.comparingDouble(
                        flows -> -flows.stream().mapToDouble(Flow::weight).sum()))
                .limit((long) Math.max(Math.sqrt(searches) + 1, searches / USUAL_SAMPLES))
                .toList();
        samples = Samples.spread(ProblemSize.of(scenario), searches / (bySource.size() + 1), run, step -> {
            Snapshot snapshot = snapshot(scenario, step);
            return new Sample(snapshot, phi(snapshot, new int[0]));
        });
    }

    private Snapshot snapshot(Scenario scenario, int step) {
        Sightlines lines = scenario.visibility().at(step);
        double seconds = (double) scenario.timeline().secondsAt(step);
        int[] up = crossLinks.stream()
                .filter(contact -> contact.isUpAt(seconds))
                .mapToInt(contact -> lines.indexOf(contact.pair()))
                // A candidate with real limits holds every line to each instant of its step, and the plan had none
                // such.
                .filter(line -> line >= 0)
                .toArray();
        return new Snapshot(scenario, step, lines, up);
    }

    /** Of each flow that is looked at; infinite if it has no route. */
    private double[] phi(Snapshot snapshot, int[] stations) {
        ShortestRoutes routes = new ShortestRoutes(network, new Graph(network, snapshot.with(stations), line -> true));
        DoubleStream.Builder phi = DoubleStream.builder();
        for (List<Flow> flows : bySource) {
            routes.growFrom(flows.get(0).from());
            for (Flow flow : flows) {
                phi.add(
                        routes.reaches(flow.to())
                                ? demand.phi(routes.km(flow.to()) / flow.distanceKm(), routes.hops(flow.to()))
                                : Double.POSITIVE_INFINITY);
            }
        }
        return phi.build().toArray();
    }

    @Override
    public double work() {
        return workPerSource * (bySource.size() + 1) * samples.size();
    }

    @Override
    public Estimate estimate(int[] stations) {
        double[] weights = bySource.stream()
                .flatMap(List::stream)
                .mapToDouble(Flow::weight)
                .toArray();
        double asked = 0;
        double served = 0;
        double phi = 0;
        for (Sample sample : samples) {
            double[] relayed = phi(sample.snapshot(), stations);
            for (int flow = 0; flow < weights.length; flow++) {
                // A plan leaves out the links that would draw a flow onto more hops.
                double least = Math.min(relayed[flow], sample.directPhi()[flow]);
                asked += weights[flow];
                if (Double.isFinite(least)) {
                    served += weights[flow];
                    phi += weights[flow] * least;
                }
            }
        }
        return new Estimate(UNSERVED * (1 - served / asked) + (served > 0 ? phi / served : 0), Network.NONE);
    }
}
