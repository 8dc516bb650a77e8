package org.crosslink.internal.objective.traffic;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.crosslink.internal.graph.Graph;
import org.crosslink.internal.model.Contact;
import org.crosslink.internal.model.ContactSweep;
import org.crosslink.internal.model.Demand;
import org.crosslink.internal.model.Flow;
import org.crosslink.internal.model.Light;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Pair;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Sightlines;
import org.crosslink.internal.objective.Interruptions;
import org.crosslink.internal.objective.Latencies;

/** Routes the demand over a plan's links through one step. Steps are independent, so any thread may take any. */
final class StepTraffic {

    final Latencies latencies = Latencies.binned();
    /** By flow. */
    final Interruptions interruptions;
    /** The share of the demand that each link carries, by {@link Pair}, as a mean over the step. */
    final Map<Integer, Double> loads = new HashMap<>();

    /** Likewise, the share that passes through each node, by id. */
    final double[] nodeLoads;

    /** The range of the farthest satellite that a site can use. */
    final double siteRangeKm;

    TrafficFigures figures = TrafficFigures.ZERO;

    private final Network network;
    private final Demand demand;
    private final int stepSeconds;

    /** Takes the contacts of a legal plan that touch the step. */
    StepTraffic(Scenario scenario, int step, List<Contact> touching) {
        network = scenario.network();
        demand = Objects.requireNonNull(scenario.demand());
        stepSeconds = scenario.timeline().stepSeconds();
        interruptions = new Interruptions(demand.flows().size());
        nodeLoads = new double[network.linkable()];
        Sightlines all = scenario.visibility().at(step);
        Graph ideal = Graph.ideal(network, all);
        double[] bounds = FlowBounds.of(network, demand, ideal);
        int fewestComponents = ideal.components(network);
        Sightlines lines = needed(network, all, touching);
        siteRangeKm = lines.siteRangeKm(network);
        double[] byLine = new double[lines.size()];
        double[] changes = ContactSweep.changesWithin(scenario.timeline(), step, touching);
        for (int i = 0; i + 1 < changes.length; i++) {
            double share = (changes[i + 1] - changes[i]) / stepSeconds;
            Graph graph = new Graph(network, lines, linesUp(lines, touching, changes[i])::get);
            boolean connected = graph.components(network) == fewestComponents;
            figures = figures.plus(route(graph, bounds, connected, changes[i], changes[i + 1], byLine), share);
        }
        for (int line = 0; line < byLine.length; line++) {
            if (byLine[line] > 0) {
                loads.put(lines.pair(line), byLine[line]);
            }
        }
    }

    /** Leaves out the lines that need a contact and have none. */
    static Sightlines needed(Network network, Sightlines all, List<Contact> touching) {
        BitSet used = new BitSet(all.size());
        touching.forEach(contact -> used.set(all.indexOf(contact.pair())));
        Sightlines.Builder lines = new Sightlines.Builder();
        for (int line = 0; line < all.size(); line++) {
            if (used.get(line) || all.to(line) >= network.linkable() || network.isStation(all.from(line))) {
                lines.add(all.from(line), all.to(line), all.rangeKm(line));
            }
        }
        return lines.build();
    }

    static BitSet linesUp(Sightlines lines, List<Contact> touching, double seconds) {
        BitSet up = new BitSet(lines.size());
        for (Contact contact : touching) {
            if (contact.isUpAt(seconds)) {
                up.set(lines.indexOf(contact.pair()));
            }
        }
        return up;
    }

    private TrafficFigures route(
            Graph graph, double[] bounds, boolean connected, double startSeconds, double endSeconds, double[] byLine) {
        ShortestRoutes routes = new ShortestRoutes(network, graph);
        double total = 0;
        double served = 0;
        double servable = 0;
        double stretch = 0;
        double hops = 0;
        double latencyMs = 0;
        double bound = 0;
        double perWeight = (endSeconds - startSeconds) / stepSeconds / demand.totalWeight();
        for (int i = 0; i < bounds.length; i++) {
            Flow flow = demand.flows().get(i);
            if (i == 0 || flow.from() != demand.flows().get(i - 1).from()) {
                routes.growFrom(flow.from());
            }
            total += flow.weight();
            servable += bounds[i] < Double.POSITIVE_INFINITY ? flow.weight() : 0;
            if (routes.reaches(flow.to())) {
                double km = routes.km(flow.to());
                served += flow.weight();
                stretch += flow.weight() * km / flow.distanceKm();
                hops += flow.weight() * routes.hops(flow.to());
                latencyMs += flow.weight() * km / Light.KM_PER_MS;
                bound += flow.weight() * bounds[i];
                latencies.add(km / Light.KM_PER_MS, perWeight * flow.weight());
                routes.load(flow.to(), perWeight * flow.weight(), byLine, nodeLoads);
            } else {
                interruptions.add(i, startSeconds, endSeconds);
            }
        }
        return new TrafficFigures(
                served / total,
                servable / total,
                connected ? 1 : 0,
                stretch / total,
                hops / total,
                latencyMs / total,
                bound / total);
    }
}
