package org.crosslink.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.crosslink.internal.model.Contact;
import org.crosslink.internal.model.Data;
import org.crosslink.internal.model.LinkRates;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Plan;
import org.crosslink.internal.model.Request;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.SiteLimits;
import org.crosslink.internal.model.Weights;
import org.crosslink.internal.rules.Rules;
import org.crosslink.internal.run.Rng;

/** Seeded scenarios for throughput, with every kind of limit, and with repeated and reversed requests. */
public final class RandomThroughput {
    private RandomThroughput() {}

    public static Scenario of(long seed, int satellites, int stations, int sites, int steps) {
        SplittableRandom random = new SplittableRandom(seed);
        Scenario base = RandomTraffic.of(seed, satellites, stations, sites, steps);
        Network network = seed % 3 == 0 ? RandomScenarios.withNonRelays(base.network(), seed) : base.network();
        List<Request> requests = new ArrayList<>();
        for (int i = 0; i <= sites; i++) {
            int from = random.nextInt(sites);
            int to = network.linkable() + (from + random.nextInt(1, sites)) % sites;
            boolean isToStation = stations > 0 && random.nextInt(3) == 0;
            requests.add(
                    new Request(network.linkable() + from, isToStation ? Network.NONE : to, random.nextDouble(5, 400)));
        }
        Map<Integer, Double> mbpsByNode = new HashMap<>();
        Map<Integer, Integer> linksBySite = new HashMap<>();
        for (int node = 0; node < network.nodes().size(); node++) {
            if (!network.isStation(node) && random.nextInt(4) == 0) {
                mbpsByNode.put(node, 40.0 * random.nextInt(8));
            }
            if (node >= network.linkable() && random.nextInt(4) == 0) {
                linksBySite.put(node, 1);
            }
        }
        double[] some = {0, 3, 40, 100, 100, 100, 250, Double.POSITIVE_INFINITY};
        LinkRates rates = (step, pair, type, rangeKm) -> (type == Network.NONE ? 3 : 1)
                * some[new Rng(Rng.derive(Rng.derive(seed, pair), 64L * step + type)).nextInt(some.length)];
        return new Scenario(network, base.timeline(), base.visibility(), base.transitions(), Weights.DEFAULT, null)
                .withData(new Data(
                        Data.Goal.THROUGHPUT, rates, Map.of(), requests, new SiteLimits(mbpsByNode, linksBySite)));
    }

    /** Tries random contacts that start and end on half steps, and keeps those that leave the plan legal. */
    public static Plan legalPlan(Scenario scenario, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Network network = scenario.network();
        int halves = 2 * scenario.timeline().steps();
        double half = scenario.timeline().stepSeconds() / 2.0;
        List<Contact> contacts = new ArrayList<>();
        for (int attempt = 0; attempt < 80; attempt++) {
            int a = random.nextInt(network.satellites());
            int b = random.nextInt(network.linkable());
            int type = random.nextInt(network.types().size());
            int start = random.nextBoolean() ? 0 : random.nextInt(halves);
            if ((network.sharedTypes(a, b) >> type & 1) != 0) {
                contacts.add(new Contact(a, b, type, start * half, random.nextInt(start + 1, halves + 1) * half));
                if (!Rules.check(scenario, new Plan(contacts)).isEmpty()) {
                    contacts.remove(contacts.size() - 1);
                }
            }
        }
        return new Plan(contacts);
    }
}
