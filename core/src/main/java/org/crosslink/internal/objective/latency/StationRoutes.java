package org.crosslink.internal.objective.latency;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.crosslink.internal.graph.Adjacency;
import org.crosslink.internal.graph.PathTree;
import org.crosslink.internal.model.Contact;
import org.crosslink.internal.model.ContactSweep;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Plan;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Sightlines;
import org.crosslink.internal.model.Timeline;
import org.crosslink.internal.objective.LastingRoutes;
import org.crosslink.internal.objective.RouteSink;

/** Each satellite's shortest route to the main station, through a legal plan. */
final class StationRoutes {
    private StationRoutes() {}

    static void follow(Scenario scenario, Plan plan, RouteSink sink) {
        Network network = scenario.network();
        Timeline timeline = scenario.timeline();
        LastingRoutes routes = new LastingRoutes(network.satellites(), sink);
        ContactSweep sweep = new ContactSweep(plan.contacts(), timeline);
        for (int step = 0; step < timeline.steps(); step++) {
            List<Contact> touching = sweep.next();
            Sightlines lines = scenario.visibility().among(step, ContactSweep.pairs(touching));
            int[] terrestrial = IntStream.range(0, lines.size())
                    .filter(line -> lines.isTerrestrial(network, line))
                    .toArray();
            double[] changes = ContactSweep.changesWithin(timeline, step, touching);
            for (double seconds : Arrays.copyOf(changes, changes.length - 1)) {
                IntStream up = touching.stream()
                        .filter(contact -> contact.isUpAt(seconds))
                        .mapToInt(contact -> lines.indexOf(contact.pair()));
                PathTree tree = tree(network, lines, IntStream.concat(Arrays.stream(terrestrial), up));
                for (int satellite = 0; satellite < network.satellites(); satellite++) {
                    routes.set(satellite, seconds, tree.route(satellite));
                }
            }
        }
        routes.endAll((double) timeline.horizonSeconds());
    }

    private static PathTree tree(Network network, Sightlines lines, IntStream up) {
        Adjacency graph = new Adjacency(network.linkable());
        up.forEach(line -> graph.link(lines.from(line), lines.to(line), lines.rangeKm(line)));
        return new PathTree(graph, network.mainStation(), network.relayFlags(), (node, oldKm, newKm) -> {});
    }
}
