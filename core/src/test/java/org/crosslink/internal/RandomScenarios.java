package org.crosslink.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crosslink.internal.model.Data;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Node;
import org.crosslink.internal.model.NodeKind;
import org.crosslink.internal.model.RealTerminals;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Sightlines;
import org.crosslink.internal.model.Timeline;
import org.crosslink.internal.model.Transitions;
import org.crosslink.internal.model.Visibility;
import org.crosslink.internal.model.Weather;
import org.crosslink.internal.model.Weights;
import org.crosslink.internal.objective.latency.Scorer;
import org.crosslink.internal.objective.latency.StepLinks;
import org.crosslink.internal.objective.latency.Topology;

/** Small seeded scenarios for property tests, and the brute force that is their oracle. Steps last 60 s. */
public final class RandomScenarios {
    private static final int STEP_SECONDS = 60;

    /** None, shorter than a step, a whole step, longer, and times that do not divide it. */
    private static final long[] TRANSITION_MILLIS = {0, 7_500, 30_000, 45_000, 60_000, 100_000, 120_000, 150_000};

    /** A configuration as sorted link keys, with its score. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    public record Best(long[] keys, double score) {}

    private RandomScenarios() {}

    /** 2 to 9 satellites, 1 to 3 stations and 1 to 14 steps. */
    public static Scenario small(long seed) {
        SplittableRandom random = new SplittableRandom(~seed);
        return of(seed, random.nextInt(2, 10), random.nextInt(1, 4), random.nextInt(1, 15));
    }

    /** 2 to 5 satellites, 1 or 2 stations and 1 to 4 steps: within reach of {@link #bruteForce}. */
    public static Scenario tiny(long seed) {
        SplittableRandom random = new SplittableRandom(~seed);
        return of(seed, random.nextInt(2, 6), random.nextInt(1, 3), random.nextInt(1, 5));
    }

    /** One or two types in each family, passes of several steps, and transition times that may differ by type. */
    public static Scenario of(long seed, int satellites, int stations, int steps) {
        SplittableRandom random = new SplittableRandom(seed);
        Network network = network(random, satellites, stations);
        return new Scenario(
                network,
                new Timeline(STEP_SECONDS, steps, null),
                passes(random, network, steps),
                transitions(random, network),
                Weights.DEFAULT,
                null);
    }

    /** As {@link #of}, with few terminals and passes of a step or two, so that most plans must turn terminals that are in use. */
    public static Scenario hurried(long seed, int satellites, int stations, int steps) {
        SplittableRandom random = new SplittableRandom(seed);
        boolean twoTypes = random.nextInt(4) == 0;
        List<Node> nodes = new ArrayList<>();
        for (int i = 1; i <= satellites; i++) {
            nodes.add(new Node(
                    "S" + i,
                    NodeKind.SATELLITE,
                    twoTypes
                            ? Map.of("cross_a", 1, "cross_b", random.nextInt(2), "down", 1)
                            : Map.of("cross", random.nextInt(1, 3), "down", 1)));
        }
        for (int i = 1; i <= stations; i++) {
            nodes.add(new Node("G" + i, NodeKind.GROUND, Map.of("down", random.nextInt(5) == 0 ? 2 : 1)));
        }
        Network network = new Network(nodes, "G1");
        List<Sightlines> seen = new ArrayList<>();
        for (int step = 0; step < steps; step++) {
            Sightlines.Builder lines = new Sightlines.Builder();
            int overhead = random.nextInt(satellites);
            for (int a = 0; a < network.linkable(); a++) {
                for (int b = a + 1; b < network.linkable(); b++) {
                    if (network.isStation(a)) {
                        lines.add(a, b, 1000);
                    } else if (network.isSatellite(b)
                            ? random.nextInt(4) > 0
                            : (a == overhead && b == satellites) || random.nextInt(4) == 0) {
                        lines.add(a, b, random.nextInt(500, 6000));
                    }
                }
            }
            seen.add(lines.build());
        }
        return new Scenario(
                network,
                new Timeline(STEP_SECONDS, steps, null),
                Visibility.of(seen),
                transitions(random, network),
                Weights.DEFAULT,
                null);
    }

    /** Weights in any order of rank, some of them zero. */
    public static Weights weights(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Weights weights = Weights.DEFAULT;
        for (String name : Weights.NAMES) {
            weights = weights.with(name, random.nextInt(5) == 0 ? 0 : Math.pow(10, random.nextInt(-1, 5)));
        }
        return weights;
    }

    /** The same scenario, in which about a third of the satellites, and at least one, do not relay. Ids stay. */
    public static Scenario withNonRelays(Scenario scenario, long seed) {
        return new Scenario(
                withNonRelays(scenario.network(), seed),
                scenario.timeline(),
                scenario.visibility(),
                scenario.transitions(),
                scenario.weights(),
                scenario.positions(),
                scenario.shells(),
                scenario.demand(),
                scenario.pins(),
                scenario.caps(),
                RealTerminals.NONE,
                Data.NONE,
                Weather.NONE,
                null,
                null);
    }

    public static Network withNonRelays(Network network, long seed) {
        // Split, so that the choice does not follow what else is drawn from the same seed.
        SplittableRandom random = new SplittableRandom(seed).split();
        int surely = random.nextInt(Math.max(1, network.satellites()));
        List<Node> nodes = new ArrayList<>(network.nodes());
        for (int id = 0; id < network.satellites(); id++) {
            Node node = nodes.get(id);
            nodes.set(id, new Node(node.name(), node.kind(), node.terminals(), id != surely && random.nextInt(4) > 0));
        }
        return new Network(nodes, network.stations() == 0 ? null : network.name(network.mainStation()));
    }

    private static Network network(SplittableRandom random, int satellites, int stations) {
        List<String> cross = random.nextBoolean() ? List.of("cross") : List.of("cross_a", "cross_b");
        List<String> down = random.nextInt(3) > 0 ? List.of("down") : List.of("down_a", "down_b");
        List<Node> nodes = new ArrayList<>();
        for (int i = 1; i <= satellites; i++) {
            Map<String, Integer> terminals = new HashMap<>();
            cross.forEach(type -> terminals.put(type, cross.size() == 1 ? random.nextInt(1, 4) : random.nextInt(3)));
            down.forEach(type -> terminals.put(type, random.nextInt(4) > 0 ? 1 : 0));
            nodes.add(new Node("S" + i, NodeKind.SATELLITE, terminals));
        }
        for (int i = 1; i <= stations; i++) {
            Map<String, Integer> terminals = new HashMap<>();
            down.forEach(type -> terminals.put(type, random.nextInt(1, 3)));
            nodes.add(new Node("G" + i, NodeKind.GROUND, terminals));
        }
        return new Network(nodes, stations == 0 ? null : "G" + random.nextInt(1, stations + 1));
    }

    private static Visibility passes(SplittableRandom random, Network network, int steps) {
        List<Sightlines.Builder> builders =
                Stream.generate(Sightlines.Builder::new).limit(steps).toList();
        double density = random.nextDouble(0.35, 0.95);
        for (int a = 0; a < network.linkable(); a++) {
            for (int b = a + 1; b < network.linkable(); b++) {
                boolean terrestrial = network.isStation(a);
                boolean visible = random.nextDouble() < density;
                int types = !terrestrial && random.nextInt(8) == 0
                        ? random.nextInt(1, 1 << network.types().size())
                        : Sightlines.ALL_TYPES;
                double rangeKm = random.nextDouble(500, 6000);
                for (Sightlines.Builder step : builders) {
                    if (visible) {
                        step.add(a, b, Math.rint(rangeKm), types);
                    }
                    if (!terrestrial) {
                        visible = random.nextInt(3) == 0 ? random.nextDouble() < density : visible;
                        rangeKm = Math.max(200, rangeKm + random.nextDouble(-400, 400));
                    }
                }
            }
        }
        return Visibility.of(builders.stream().map(Sightlines.Builder::build).toList());
    }

    private static Transitions transitions(SplittableRandom random, Network network) {
        Map<String, Long> byType = new HashMap<>();
        if (random.nextBoolean()) {
            network.types()
                    .forEach(type -> byType.put(type, TRANSITION_MILLIS[random.nextInt(TRANSITION_MILLIS.length)]));
        }
        return new Transitions(TRANSITION_MILLIS[random.nextInt(TRANSITION_MILLIS.length)], byType);
    }

    /** The best of all a step's configurations, maximal or not, under the scenario's weights. */
    public static Best bruteForce(Scenario scenario, int step) {
        StepLinks links = new StepLinks(scenario, step);
        Topology topology = Topology.of(scenario.network());
        Scorer scorer = new Scorer(scenario.weights());
        Best[] best = {new Best(new long[0], Double.POSITIVE_INFINITY)};
        forEachConfiguration(scenario, step, keys -> {
            links.reset(topology);
            Arrays.stream(keys).forEach(key -> links.addTo(topology, links.indexOf(key)));
            double score = scorer.score(topology);
            best[0] = score < best[0].score() ? new Best(keys, score) : best[0];
        });
        return best[0];
    }

    /** Gives every set of a step's links that keeps within the terminal limits, as sorted keys in an array of its own. */
    public static void forEachConfiguration(Scenario scenario, int step, Consumer<long[]> action) {
        Network network = scenario.network();
        int[] free =
                IntStream.range(0, network.ports()).map(network::terminalsAt).toArray();
        extend(new StepLinks(scenario, step), free, new long[0], -1, action);
    }

    private static void extend(StepLinks links, int[] free, long[] keys, int last, Consumer<long[]> action) {
        action.accept(keys);
        for (int link = last + 1; link < links.size(); link++) {
            if (links.firstOfPair(link) > last && free[links.fromPort(link)] > 0 && free[links.toPort(link)] > 0) {
                long[] more = Arrays.copyOf(keys, keys.length + 1);
                more[keys.length] = links.key(link);
                free[links.fromPort(link)]--;
                free[links.toPort(link)]--;
                extend(links, free, more, link, action);
                free[links.fromPort(link)]++;
                free[links.toPort(link)]++;
            }
        }
    }
}
