package org.crosslink.internal.search.genetic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.crosslink.internal.bound.RouteTree;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.objective.latency.Scorer;
import org.crosslink.internal.objective.latency.Selection;
import org.crosslink.internal.objective.latency.StepLinks;
import org.crosslink.internal.objective.latency.Topology;
import org.crosslink.internal.run.Rng;
import org.crosslink.internal.run.Run;
import org.crosslink.internal.search.genetic.Elite.Scored;

/**
 * The report's first phase (section 3.3): good configurations of one step. Steps follow each other, since each is
 * seeded from the one before; the attempts of an iteration run in parallel (Appendix A).
 */
final class GeneticSearch {
    private static final int ATTEMPTS_PER_TASK = 10;
    /** The share of a time limit that this phase may use; the path over time needs the rest. */
    private static final double SHARE_OF_TIME = 0.85;

    private final Network network;
    private final GeneticOptions options;
    private final Run run;
    private final Scorer scorer;
    private final RouteTree tree;
    private final List<Breeder> breeders;
    private final Breeder leader;

    GeneticSearch(Scenario scenario, GeneticOptions options, Run run) {
        network = scenario.network();
        this.options = options;
        this.run = run;
        scorer = new Scorer(scenario.weights());
        tree = new RouteTree(network);
        breeders = run.team().perMember(Breeder::new);
        leader = breeders.get(0);
    }

    /** At least one and at most c2 configurations, best first. */
    List<Configuration> search(int step, StepLinks links, List<Configuration> previous) {
        if (run.stop().isPast(SHARE_OF_TIME)) {
            return List.of(carryOn(links, previous));
        }
        long seed = Rng.derive(run.seed(), step);
        Framework none = new Framework(links, new int[0], leader.selection);
        Elite elite = new Elite(options.kept());
        for (Configuration configuration : previous) {
            leader.selection.clear(links);
            leader.selection.offerKeys(configuration.keys());
            elite.offer(new Scored(new Configuration(leader.selection.keys()), leader.score(Double.MAX_VALUE)));
        }
        breed(links, elite, shortestPaths(links, none), none, Rng.derive(seed, 0));
        int iteration = 0;
        int stale = 0;
        while (stale < options.patience() && !run.stop().isPast(SHARE_OF_TIME)) {
            Framework common = framework(links, elite.intersection(options.intersected()));
            int bestNewRank = breed(links, elite, List.of(common), none, Rng.derive(seed, ++iteration));
            stale = bestNewRank < options.watched() ? 0 : stale + 1;
        }
        return elite.configurations();
    }

    /** What a step gets when time is up: the last best configuration, with its lost links replaced. */
    private Configuration carryOn(StepLinks links, List<Configuration> previous) {
        Configuration last = previous.isEmpty() ? new Configuration(new long[0]) : previous.get(0);
        leader.branch(links, framework(links, last), run.seed());
        return new Configuration(leader.selection.keys());
    }

    private Framework framework(StepLinks links, Configuration configuration) {
        int[] fixed = new int[configuration.keys().length];
        int count = 0;
        for (long key : configuration.keys()) {
            fixed[count] = links.indexOf(key);
            count += fixed[count] >= 0 ? 1 : 0;
        }
        return new Framework(links, Arrays.copyOf(fixed, count), leader.selection);
    }

    /** One framework for each node's shortest path to the main station. */
    private List<Framework> shortestPaths(StepLinks links, Framework none) {
        links.loadIdeal(leader.topology);
        leader.topology.route();
        tree.prepare(links);
        tree.grow(leader.topology, link -> true);
        List<Framework> frameworks = new ArrayList<>();
        int[] path = new int[links.size()];
        for (int number = 1; number < tree.reached(); number++) {
            int length = 0;
            for (int node = tree.node(number); node != network.mainStation(); node = tree.parent(node)) {
                // Every type of the pair is offered, and the first that has terminals left is taken.
                int first = tree.parentLink(node);
                for (int link = first; link >= 0 && link < links.size() && links.firstOfPair(link) == first; link++) {
                    path[length++] = link;
                }
            }
            frameworks.add(new Framework(links, Arrays.copyOf(path, length), leader.selection));
        }
        return frameworks.isEmpty() ? List.of(none) : frameworks;
    }

    /**
     * Makes c1/2 configurations from the frameworks, at least one from each, and c1/2 from none. They join the elite in
     * the order of their numbers, whichever thread made them.
     *
     * @return the best rank that any of them took
     */
    private int breed(StepLinks links, Elite elite, List<Framework> frameworks, Framework none, long seed) {
        int guided = Math.max(frameworks.size(), (options.attempts() + 1) / 2);
        Scored[] offspring = new Scored[guided + options.attempts() / 2];
        double cutoff = elite.cutoff();
        run.team().forEach((offspring.length + ATTEMPTS_PER_TASK - 1) / ATTEMPTS_PER_TASK, (task, member) -> {
            Breeder breeder = breeders.get(member);
            int end = Math.min(offspring.length, (task + 1) * ATTEMPTS_PER_TASK);
            for (int attempt = task * ATTEMPTS_PER_TASK; attempt < end; attempt++) {
                Framework framework = attempt < guided ? frameworks.get(attempt % frameworks.size()) : none;
                breeder.branch(links, framework, Rng.derive(seed, attempt));
                double score = breeder.score(cutoff);
                if (score < cutoff) {
                    offspring[attempt] = new Scored(new Configuration(breeder.selection.keys()), score);
                }
            }
        });
        int bestRank = Integer.MAX_VALUE;
        for (Scored child : offspring) {
            if (child != null) {
                bestRank = Math.min(bestRank, elite.offer(child));
            }
        }
        return bestRank;
    }

    /** One thread's scratch space. */
    private final class Breeder {
        private final Selection selection = new Selection(network);
        private final Topology topology = Topology.of(network);
        private final Rng rng = new Rng(0);
        private int[] urn = new int[0];

        void branch(StepLinks links, Framework framework, long seed) {
            if (urn.length < links.size()) {
                urn = new int[2 * links.size()];
            }
            rng.reseed(seed);
            framework.branch(selection, rng, urn);
        }

        double score(double cutoff) {
            selection.load(topology);
            return scorer.scoreBelow(topology, cutoff);
        }
    }
}
