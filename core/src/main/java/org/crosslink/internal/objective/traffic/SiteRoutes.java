package org.crosslink.internal.objective.traffic;

import java.util.Arrays;
import java.util.List;
import org.crosslink.internal.graph.Graph;
import org.crosslink.internal.model.Contact;
import org.crosslink.internal.model.ContactSweep;
import org.crosslink.internal.model.Demand;
import org.crosslink.internal.model.Flow;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Plan;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Sightlines;
import org.crosslink.internal.model.Timeline;
import org.crosslink.internal.objective.LastingRoutes;
import org.crosslink.internal.objective.RouteSink;

/** The route of each pair of sites in a demand, through a legal plan. */
final class SiteRoutes {
    private SiteRoutes() {}

    static void follow(Scenario scenario, Demand demand, Plan plan, RouteSink sink) {
        Network network = scenario.network();
        Timeline timeline = scenario.timeline();
        LastingRoutes routes = new LastingRoutes(demand.flows().size(), sink);
        ContactSweep sweep = new ContactSweep(plan.contacts(), timeline);
        for (int step = 0; step < timeline.steps(); step++) {
            List<Contact> touching = sweep.next();
            Sightlines lines = StepTraffic.needed(network, scenario.visibility().at(step), touching);
            double[] changes = ContactSweep.changesWithin(timeline, step, touching);
            for (double seconds : Arrays.copyOf(changes, changes.length - 1)) {
                Graph graph = new Graph(network, lines, StepTraffic.linesUp(lines, touching, seconds)::get);
                note(new ShortestRoutes(network, graph), demand.flows(), seconds, routes);
            }
        }
        routes.endAll((double) timeline.horizonSeconds());
    }

    /** Rows of the demand that have the same ends share one route. */
    private static void note(ShortestRoutes shortest, List<Flow> flows, double seconds, LastingRoutes routes) {
        for (int i = 0; i < flows.size(); i++) {
            Flow flow = flows.get(i);
            boolean isNewSource = i == 0 || flow.from() != flows.get(i - 1).from();
            if (isNewSource) {
                shortest.growFrom(flow.from());
            }
            if (isNewSource || flow.to() != flows.get(i - 1).to()) {
                routes.set(i, seconds, shortest.reaches(flow.to()) ? shortest.nodes(flow.to()) : new int[0]);
            }
        }
    }
}
