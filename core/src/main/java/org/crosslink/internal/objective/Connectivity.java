package org.crosslink.internal.objective;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.crosslink.internal.graph.Adjacency;
import org.crosslink.internal.graph.Components;
import org.crosslink.internal.model.Contact;
import org.crosslink.internal.model.ContactSweep;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Pair;
import org.crosslink.internal.model.Plan;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Sightlines;
import org.crosslink.internal.model.Timeline;
import org.crosslink.internal.objective.latency.StepBound;

/** The connectivity of a plan, for an objective that does not route at every instant. */
public final class Connectivity {
    private Connectivity() {}

    /** The share of the time in which a legal plan has no more components than the ideal. */
    public static double timeAtIdeal(Scenario scenario, Plan plan, List<StepBound> bounds) {
        Network network = scenario.network();
        Timeline timeline = scenario.timeline();
        ContactSweep sweep = new ContactSweep(plan.contacts(), timeline);
        Components components = new Components(network.linkable());
        int[] partOf = new int[network.linkable()];
        double apartSeconds = 0;
        for (int step = 0; step < timeline.steps(); step++) {
            List<Contact> touching = sweep.next();
            Sightlines lines = scenario.visibility().among(step, new int[0]);
            int[] terrestrial = IntStream.range(0, lines.size())
                    .filter(line -> lines.isTerrestrial(network, line))
                    .map(lines::pair)
                    .toArray();
            double fewest = bounds.get(step).ideal().criteria().components();
            double[] changes = ContactSweep.changesWithin(timeline, step, touching);
            // Each link joins at most two components, and the terrestrial ones at most all stations.
            boolean hasEnoughLinks = network.linkable()
                            - touching.size()
                            - Math.min(terrestrial.length, Math.max(0, network.stations() - 1))
                    <= fewest;
            for (int i = 0; i + 1 < changes.length; i++) {
                double seconds = changes[i];
                IntStream up = touching.stream()
                        .filter(contact -> contact.isUpAt(seconds))
                        .mapToInt(Contact::pair);
                if (!hasEnoughLinks
                        || components
                                        .parts(graph(network, IntStream.concat(up, Arrays.stream(terrestrial))), partOf)
                                        .size()
                                > fewest) {
                    apartSeconds += changes[i + 1] - seconds;
                }
            }
        }
        return Math.max(0, 1 - apartSeconds / (double) timeline.horizonSeconds());
    }

    private static Adjacency graph(Network network, IntStream pairs) {
        Adjacency graph = new Adjacency(network.linkable());
        pairs.forEach(pair -> graph.link(Pair.low(pair), Pair.high(pair), 0));
        return graph;
    }
}
