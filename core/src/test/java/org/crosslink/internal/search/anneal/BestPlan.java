package org.crosslink.internal.search.anneal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.crosslink.internal.RandomScenarios;
import org.crosslink.internal.model.Link;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Pair;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.objective.latency.Scorer;
import org.crosslink.internal.objective.latency.StepLinks;
import org.crosslink.internal.objective.latency.Topology;

/** The best score of a tiny scenario, by trying every configuration in every half step. It shares nothing with the search. */
final class BestPlan {
    private static final int TICK_MILLIS = 30_000;

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Choice(long[] keys, double score) {
        boolean has(long key) {
            return Arrays.binarySearch(keys, key) >= 0;
        }
    }

    private final Network network;
    private final long[] transitionMillis;
    private final List<List<Choice>> choices = new ArrayList<>();
    private final double[] leastFrom;
    private final int[][] held;
    private double best = Double.POSITIVE_INFINITY;

    private BestPlan(Scenario scenario) {
        network = scenario.network();
        transitionMillis = scenario.transitions().millisByType(network);
        int ticks = 2 * scenario.timeline().steps();
        Topology topology = Topology.of(network);
        for (int tick = 0; tick < ticks; tick++) {
            StepLinks links = new StepLinks(scenario, tick / 2);
            List<Choice> here = new ArrayList<>();
            RandomScenarios.forEachConfiguration(scenario, tick / 2, keys -> {
                links.reset(topology);
                Arrays.stream(keys).forEach(key -> links.addTo(topology, links.indexOf(key)));
                here.add(new Choice(keys, new Scorer(scenario.weights()).score(topology) / ticks));
            });
            here.sort((one, other) -> Double.compare(one.score(), other.score()));
            choices.add(here);
        }
        leastFrom = new double[ticks + 1];
        for (int tick = ticks - 1; tick >= 0; tick--) {
            leastFrom[tick] = leastFrom[tick + 1] + choices.get(tick).get(0).score();
        }
        held = new int[ticks][network.ports()];
    }

    /** Transitions must be whole half steps. */
    static double score(Scenario scenario) {
        BestPlan search = new BestPlan(scenario);
        search.extend(0, new Choice(new long[0], 0), 0);
        return search.best;
    }

    private void extend(int tick, Choice before, double score) {
        if (tick == choices.size()) {
            best = score;
            return;
        }
        for (Choice choice : choices.get(tick)) {
            if (score + choice.score() + leastFrom[tick + 1] >= best - 1e-9) {
                return;
            }
            if (hold(tick, before, choice, 1)) {
                extend(tick + 1, choice, score + choice.score());
            }
            hold(tick, before, choice, -1);
        }
    }

    private boolean hold(int tick, Choice before, Choice choice, int change) {
        boolean fits = true;
        for (long key : choice.keys()) {
            int type = Link.type(key);
            int first = before.has(key) ? tick : Math.max(0, tick - (int) (transitionMillis[type] / TICK_MILLIS));
            for (int node : new int[] {Pair.low(Link.pair(key)), Pair.high(Link.pair(key))}) {
                for (int time = first; time <= tick; time++) {
                    held[time][network.port(node, type)] += change;
                    fits &= held[time][network.port(node, type)] <= network.terminals(node, type);
                }
            }
        }
        return fits;
    }
}
