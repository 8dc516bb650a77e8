package org.crosslink.internal.objective.traffic;

import java.util.Arrays;
import org.crosslink.internal.graph.Graph;
import org.crosslink.internal.model.Demand;
import org.crosslink.internal.model.Flow;
import org.crosslink.internal.model.Network;

/**
 * The least phi that each flow could have in one step: that of its best route in the unconstrained graph.
 *
 * <p>The unconstrained graph's own phi is no bound, since its shortest route may have more hops than a plan's. So the
 * Bellman-Ford method finds the shortest route for each number of hops, until more hops can help no flow.
 */
final class FlowBounds {
    private final Demand demand;
    private final Graph graph;
    private final double[] bounds;
    private final double[] km;
    /** The lengths that have been passed on to the neighbours. */
    private final double[] sentKm;

    private FlowBounds(Network network, Demand demand, Graph graph) {
        this.demand = demand;
        this.graph = graph.forRoutes(network);
        bounds = new double[demand.flows().size()];
        km = new double[network.linkable()];
        sentKm = new double[km.length];
    }

    /** By flow; infinite for one that no plan can serve. */
    static double[] of(Network network, Demand demand, Graph ideal) {
        FlowBounds search = new FlowBounds(network, demand, ideal);
        Arrays.fill(search.bounds, Double.POSITIVE_INFINITY);
        for (int first = 0; first < search.bounds.length; first = demand.endOfSource(first)) {
            search.bound(first, demand.endOfSource(first));
        }
        return search.bounds;
    }

    private void bound(int first, int end) {
        Arrays.fill(km, Double.POSITIVE_INFINITY);
        Arrays.fill(sentKm, Double.POSITIVE_INFINITY);
        send(demand.flows().get(first).from(), 0);
        int[] frontier = new int[km.length];
        for (int hops = 2, size = 1; size > 0; hops++) {
            double usefulKm = 0;
            for (int flow = first; flow < end; flow++) {
                usefulKm = Math.max(usefulKm, land(flow, hops));
            }
            size = 0;
            for (int node = 0; node < km.length; node++) {
                if (km[node] < sentKm[node] && km[node] < usefulKm) {
                    sentKm[node] = km[node];
                    frontier[size++] = node;
                }
            }
            for (int i = 0; i < size; i++) {
                send(frontier[i], sentKm[frontier[i]]);
            }
        }
    }

    private void send(int node, double lengthKm) {
        for (int arc = graph.firstArc(node), end = graph.endArc(node); arc < end; arc++) {
            double further = lengthKm + graph.floorKm(arc);
            if (further < km[graph.head(arc)]) {
                km[graph.head(arc)] = further;
            }
        }
    }

    /** Lowers a flow's bound by the routes of this many hops. Returns the length below which one more hop may pay. */
    private double land(int index, int hops) {
        Flow flow = demand.flows().get(index);
        for (int arc = graph.firstArc(flow.to()); arc < graph.endArc(flow.to()); arc++) {
            double lengthKm = km[graph.head(arc)] + graph.floorKm(arc);
            if (lengthKm < Double.POSITIVE_INFINITY) {
                bounds[index] = Math.min(bounds[index], demand.phi(lengthKm / flow.distanceKm(), hops));
            }
        }
        double room = bounds[index] - demand.phi(0, hops + 1);
        boolean inSight = graph.firstArc(flow.to()) < graph.endArc(flow.to());
        return room > 0 && inSight ? room * flow.distanceKm() / demand.stretchWeight() : 0;
    }
}
