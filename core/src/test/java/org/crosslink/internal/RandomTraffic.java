package org.crosslink.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.crosslink.internal.model.Demand;
import org.crosslink.internal.model.Flow;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Node;
import org.crosslink.internal.model.NodeKind;
import org.crosslink.internal.model.Plan;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Sightlines;
import org.crosslink.internal.model.Visibility;
import org.crosslink.internal.model.Weights;
import org.crosslink.internal.objective.Evaluation;
import org.crosslink.internal.objective.traffic.TrafficEvaluation;
import org.crosslink.internal.run.Journal;
import org.crosslink.internal.run.Run;
import org.crosslink.internal.search.Planner;
import org.crosslink.internal.search.kernel.Tuning;
import org.crosslink.internal.search.stream.StreamMethod;

/** Seeded scenarios with sites and a demand. Ranges are whole multiples of 500 km, so that routes often tie. */
public final class RandomTraffic {
    private RandomTraffic() {}

    /** 2 to 13 satellites, up to 3 stations, 2 to 6 sites and 1 to 8 steps. */
    public static Scenario small(long seed) {
        SplittableRandom random = new SplittableRandom(~seed);
        return of(seed, random.nextInt(2, 14), random.nextInt(4), random.nextInt(2, 7), random.nextInt(1, 9));
    }

    public static Scenario of(long seed, int satellites, int stations, int sites, int steps) {
        SplittableRandom random = new SplittableRandom(seed + 1);
        Scenario base = RandomScenarios.of(seed, satellites, stations, steps);
        List<Node> nodes = new ArrayList<>(base.network().nodes());
        IntStream.range(0, sites).forEach(i -> nodes.add(new Node("C" + i, NodeKind.SITE, Map.of())));
        Network network = new Network(nodes, null);
        List<Sightlines> seen = new ArrayList<>();
        for (int step = 0; step < steps; step++) {
            Sightlines given = base.visibility().at(step);
            Sightlines.Builder lines = new Sightlines.Builder();
            for (int i = 0; i < given.size(); i++) {
                lines.add(given.from(i), given.to(i), 500 * Math.floor(given.rangeKm(i) / 1000), given.types(i));
            }
            for (int site = network.linkable(); site < nodes.size(); site++) {
                for (int satellite = 0; satellite < satellites; satellite++) {
                    if (random.nextInt(satellites) < 2) {
                        lines.add(satellite, site, 500 * random.nextInt(1, 4));
                    }
                }
            }
            seen.add(lines.build());
        }
        List<Flow> flows = new ArrayList<>();
        for (int i = 0; i < 2 * sites; i++) {
            int from = random.nextInt(sites);
            int to = (from + random.nextInt(1, sites)) % sites;
            flows.add(new Flow(
                    network.linkable() + from,
                    network.linkable() + to,
                    random.nextInt(1, 100),
                    random.nextInt(500, 5000)));
        }
        return new Scenario(network, base.timeline(), Visibility.of(seen), base.transitions(), Weights.DEFAULT, null)
                .withDemand(new Demand(flows, random.nextInt(4), random.nextInt(3)));
    }

    /** The default method's plan, which the planner has checked against the rules. */
    public static Evaluation planned(Scenario scenario, Tuning tuning, Run run) {
        return Planner.plan(scenario, StreamMethod.traffic(scenario, tuning, Journal.NONE), run);
    }

    public static TrafficEvaluation evaluate(Scenario scenario, Plan plan) {
        return new TrafficEvaluation(scenario, plan, Run.alone());
    }
}
