package org.crosslink.internal.search.anneal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.crosslink.internal.RandomScenarios;
import org.crosslink.internal.model.Link;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Pair;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.objective.latency.Scorer;
import org.crosslink.internal.objective.latency.StepLinks;
import org.crosslink.internal.objective.latency.Topology;

/** The best score of a tiny scenario, by trying every configuration in every tick. It shares nothing with the search. */
public final class BestPlan {

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Choice(long[] keys, double score) {
        boolean has(long key) {
            return Arrays.binarySearch(keys, key) >= 0;
        }
    }

    private final Network network;
    private final int tickMillis;
    private final long[] transitionMillis;
    private final List<List<Choice>> choices = new ArrayList<>();
    private final double[] leastFrom;
    private final int[][] held;

    /** The least score so far, by all that the future depends on. */
    private final Map<String, Double> reached = new HashMap<>();

    private double best = Double.POSITIVE_INFINITY;

    private BestPlan(Scenario scenario, int ticksPerStep) {
        tickMillis = (int) scenario.timeline().stepMillis() / ticksPerStep;
        network = scenario.network();
        transitionMillis = scenario.transitions().millisByType(network);
        int ticks = ticksPerStep * scenario.timeline().steps();
        Topology topology = Topology.of(network);
        for (int tick = 0; tick < ticks; tick++) {
            StepLinks links = new StepLinks(scenario, tick / ticksPerStep);
            List<Choice> here = new ArrayList<>();
            RandomScenarios.forEachConfiguration(scenario, tick / ticksPerStep, keys -> {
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
        return score(scenario, 2);
    }

    /**
     * Transitions must be whole ticks. The rules then only hold times whole ticks apart, and the score is linear in the times
     * between two ticks, so no plan in finer time is better.
     */
    public static double score(Scenario scenario, int ticksPerStep) {
        BestPlan search = new BestPlan(scenario, ticksPerStep);
        search.extend(0, new Choice(new long[0], 0), 0);
        return search.best;
    }

    private void extend(int tick, Choice before, double score) {
        if (tick == choices.size()) {
            best = score;
            return;
        }
        String state = state(tick, before);
        if (reached.getOrDefault(state, Double.POSITIVE_INFINITY) <= score) {
            return;
        }
        reached.put(state, score);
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

    /** A link that starts later needs its terminals in all of the last few ticks, so only the most held in those counts. */
    private String state(int tick, Choice before) {
        StringBuilder state = new StringBuilder(tick + Arrays.toString(before.keys()));
        for (int port = 0; port < network.ports(); port++) {
            long first = Math.max(0, tick - transitionMillis[network.typeOf(port)] / tickMillis);
            int most = 0;
            for (int time = tick - 1; time >= first; time--) {
                most = Math.max(most, held[time][port]);
                state.append(most);
            }
        }
        return state.toString();
    }

    private boolean hold(int tick, Choice before, Choice choice, int change) {
        boolean fits = true;
        for (long key : choice.keys()) {
            int type = Link.type(key);
            int first = before.has(key) ? tick : Math.max(0, tick - (int) (transitionMillis[type] / tickMillis));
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
