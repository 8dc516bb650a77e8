package org.crosslink.internal.search.stream.traffic;

import java.util.Map;
import java.util.stream.IntStream;
import org.crosslink.internal.graph.Adjacency;
import org.crosslink.internal.graph.Graph;
import org.crosslink.internal.search.kernel.LiveLink;
import org.crosslink.internal.search.kernel.Mesh;
import org.crosslink.internal.search.kernel.Move;

/** Every flow's route in one layer, kept exact as links come and go. */
final class FlowRoutes {
    /** Evens the odds out, so that light flows have their turn. */
    private static final double ODDS_EXPONENT = 0.65;

    /** About those of a flow that holds a thirtieth of the demand and has a hop to lose. */
    private static final double ODDS_IF_UNSERVED = 0.1;

    final int index;
    final SiteDistances distances;
    final FlowArrays flows;
    final Adjacency links;
    final Marks marks;

    // By flow.
    final double[] routeKm;
    final double[] phi;
    final int[][] route;
    private final int[] spareMarks;

    private final Mesh mesh;

    FlowRoutes(Mesh mesh, int index, SiteDistances distances, FlowArrays flows) {
        this.mesh = mesh;
        this.index = index;
        this.distances = distances;
        this.flows = flows;
        links = mesh.graph(index);
        marks = new Marks(links.nodes(), flows.size);
        routeKm = new double[flows.size];
        phi = new double[flows.size];
        spareMarks = new int[flows.size];
        route = new int[flows.size][];
    }

    /** Catches up with a move that the mesh has made. */
    void follow(Move move, Router router) {
        int[] affected = router.affected(this, move, true);
        for (int flow : affected) {
            carry(route[flow], -flows.weight[flow]);
        }
        move.removed().forEach(link -> link.load[index] = 0);
        move.added().forEach(link -> link.load[index] = 0);
        for (int flow : affected) {
            reroute(flow, router);
        }
    }

    void reroute(int flow, Router router) {
        marks.forget(flow);
        route[flow] = router.routeAndMark(this, flow);
        spareMarks[flow] = router.visits() / 2;
        routeKm[flow] = router.km();
        phi[flow] = router.phi();
        carry(route[flow], flows.weight[flow]);
    }

    private void carry(int[] nodes, double weight) {
        for (int i = 1; i < nodes.length; i++) {
            LiveLink link = mesh.between(nodes[i - 1], nodes[i]);
            if (link != null) {
                link.load[index] += weight;
            }
        }
    }

    /** Marks that are added without a new search go stale, so once they are many the flow must be routed again. */
    boolean takesMoreMarks(int flow, int count) {
        spareMarks[flow] -= count;
        return spareMarks[flow] >= 0;
    }

    boolean serves(int flow) {
        return route[flow].length > 0;
    }

    /** The running sum of the flows' odds of being drawn for a move, which go by what each could gain. */
    double[] cumulativeOdds(double pointsPerDetour) {
        Graph graph = distances.graph;
        double[] odds = new double[flows.size];
        double sum = 0;
        for (int flow = 0; flow < flows.size; flow++) {
            float[] toGoKm = distances.toGoKm(flows.target[flow]);
            double farthestDownKm = distances.farthestDownKm(flows.target[flow]);
            double least = Double.POSITIVE_INFINITY;
            for (int arc = graph.firstArc(flows.source[flow]); arc < graph.endArc(flows.source[flow]); arc++) {
                double km = toGoKm[graph.head(arc)];
                if (km < Double.POSITIVE_INFINITY) {
                    least = Math.min(
                            least,
                            flows.phi(flow, graph.floorKm(arc) + km, 1 + distances.fewestHops(km, farthestDownKm)));
                }
            }
            if (least < Double.POSITIVE_INFINITY) {
                double detours = Math.max(0, phi[flow] - least) / pointsPerDetour;
                sum += serves(flow) ? StrictMath.pow(flows.weight[flow] * detours, ODDS_EXPONENT) : ODDS_IF_UNSERVED;
            }
            odds[flow] = sum;
        }
        return odds;
    }

    /** For an audit. */
    Map<String, Double> figures() {
        double served = IntStream.range(0, flows.size)
                .mapToDouble(flow -> serves(flow) ? flows.weight[flow] : 0)
                .sum();
        double sum = IntStream.range(0, flows.size)
                .mapToDouble(flow -> flows.weight[flow] * phi[flow])
                .sum();
        return Map.of("demand_served", served, "phi", sum / served);
    }
}
