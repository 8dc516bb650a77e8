package org.crosslink.internal.objective.traffic;

import org.crosslink.internal.graph.Graph;
import org.crosslink.internal.model.Demand;
import org.crosslink.internal.model.Light;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Scenario;

/** The demand's routes with every link up. */
public final class IdealTraffic {
    private IdealTraffic() {}

    /** By flow, the least latency of any plan in a step; infinite for one that none can serve. */
    public static double[] latenciesMs(Scenario scenario, Demand demand, int step) {
        Network network = scenario.network();
        ShortestRoutes routes = new ShortestRoutes(
                network, Graph.ideal(network, scenario.visibility().at(step)));
        double[] ms = new double[demand.flows().size()];
        for (int first = 0; first < ms.length; first = demand.endOfSource(first)) {
            routes.growFrom(demand.flows().get(first).from());
            for (int flow = first, end = demand.endOfSource(first); flow < end; flow++) {
                int to = demand.flows().get(flow).to();
                ms[flow] = routes.reaches(to) ? routes.km(to) / Light.KM_PER_MS : Double.POSITIVE_INFINITY;
            }
        }
        return ms;
    }
}
