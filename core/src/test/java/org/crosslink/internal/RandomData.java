package org.crosslink.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.crosslink.internal.model.Contact;
import org.crosslink.internal.model.Data;
import org.crosslink.internal.model.Link;
import org.crosslink.internal.model.LinkRates;
import org.crosslink.internal.model.Plan;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Sightlines;
import org.crosslink.internal.model.Store;
import org.crosslink.internal.objective.delivery.Opportunity;
import org.crosslink.internal.rules.Rules;
import org.crosslink.internal.run.Rng;

/** Small seeded scenarios for the delivery objective. */
public final class RandomData {
    private static final double[] STORAGE_GBIT = {0, 5, 40, 300, Double.POSITIVE_INFINITY};
    private static final double[] RATES_MBPS = {0, 20, 100, 100, 600, 600, 2000};

    private RandomData() {}

    /** Some satellites do not relay, and some make nothing. Rates are by type, or vary with the step, or have no limit. */
    public static Scenario of(Scenario links, long seed) {
        SplittableRandom random = new SplittableRandom(seed).split().split();
        Scenario scenario = random.nextBoolean() ? links : RandomScenarios.withNonRelays(links, seed);
        Map<Integer, Store> stores = new HashMap<>();
        for (int satellite = 0; satellite < scenario.network().satellites(); satellite++) {
            double storage = STORAGE_GBIT[random.nextInt(STORAGE_GBIT.length)];
            double makes = satellite > 0 && random.nextInt(4) == 0 ? 0 : random.nextDouble(10, 400);
            stores.put(
                    satellite,
                    new Store(makes, random.nextBoolean() ? 0 : random.nextDouble() * Math.min(storage, 100), storage));
        }
        int kind = random.nextInt(4);
        LinkRates rates = (step, pair, type, rangeKm) -> {
            Rng draw = new Rng(Rng.derive(seed, kind == 0 ? type : 31L * pair + 1000L * type + (kind == 1 ? 0 : step)));
            return kind == 3 && draw.nextInt(3) == 0
                    ? Double.POSITIVE_INFINITY
                    : RATES_MBPS[draw.nextInt(RATES_MBPS.length)];
        };
        return scenario.withData(
                Data.NONE.withGoal(Data.Goal.DELIVERY).withRates(rates).withStores(stores));
    }

    public static Scenario small(long seed) {
        return of(RandomScenarios.small(seed), seed);
    }

    /** A legal plan: random contacts, of which those are kept that break no rule. */
    public static Plan plan(Scenario scenario, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        List<Opportunity> all = Opportunity.all(scenario, Sightlines.ALL_TYPES, Sketch.run(0));
        List<Contact> contacts = new ArrayList<>();
        long stepMillis = scenario.timeline().stepMillis();
        for (int tries = 0; tries < 2 * all.size(); tries++) {
            Opportunity pass = all.get(random.nextInt(all.size()));
            long first = pass.firstStep * stepMillis;
            long last = pass.endStep() * stepMillis;
            long start = random.nextBoolean() ? first : random.nextLong(first, last);
            contacts.add(
                    Link.contact(pass.link(), start, random.nextBoolean() ? last : random.nextLong(start, last) + 1));
            if (!Rules.check(scenario, new Plan(contacts)).isEmpty()) {
                contacts.remove(contacts.size() - 1);
            }
        }
        return new Plan(contacts);
    }

    /** One rate for every link, and stores by name, as in {@code "A 100 0 50"}: Mbit/s made, Gbit stored, and storage. */
    public static Scenario delivering(Scenario scenario, double mbps, String... stores) {
        Map<Integer, Store> byId = new HashMap<>();
        for (String store : stores) {
            String[] words = store.split(" ", -1);
            byId.put(
                    scenario.network().id(words[0]),
                    new Store(
                            Double.parseDouble(words[1]), Double.parseDouble(words[2]), Double.parseDouble(words[3])));
        }
        return scenario.withData(Data.NONE
                .withGoal(Data.Goal.DELIVERY)
                .withRates((step, pair, type, km) -> mbps)
                .withStores(byId));
    }
}
