package org.crosslink.internal.objective.latency;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.crosslink.internal.RandomScenarios;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Pair;
import org.crosslink.internal.model.Weights;
import org.junit.jupiter.api.Test;

class RevisionTest {
    private static final long KM = 1_000_000;

    /** Lengths come from a few values, zero among them, so that routes tie. */
    @Property(seed = "1", tries = 300)
    void eachStageBoundsTheScoreFromScratchAndTheLastIsIt(
            @ForAll long seed, @ForAll boolean defaultWeights, @ForAll boolean allRelay) {
        SplittableRandom random = new SplittableRandom(seed);
        int nodes = new int[] {3, 8, 20, 64, 70, 140}[random.nextInt(6)];
        Network network = TopologyTest.network(random, nodes, allRelay);
        Scorer scorer = new Scorer(defaultWeights ? Weights.DEFAULT : RandomScenarios.weights(seed));
        Revision revision = new Revision(network, scorer);
        int wanted = random.nextInt(nodes / 2, 3 * nodes);
        Map<Integer, Long> committed = new TreeMap<>();
        for (int trial = 0; trial < 50 + nodes; trial++) {
            Map<Integer, Long> changed = new TreeMap<>(committed);
            for (int pair : List.copyOf(committed.keySet())) {
                if (random.nextInt(wanted) < 2) {
                    revision.remove(Pair.low(pair), Pair.high(pair), changed.remove(pair));
                }
            }
            for (int links = random.nextInt(5); links > 0; links--) {
                int a = random.nextInt(nodes);
                int b = random.nextInt(nodes);
                long lengthMm = 1000 * KM * random.nextInt(4);
                if (a != b && changed.putIfAbsent(Pair.of(a, b), lengthMm) == null) {
                    revision.add(a, b, lengthMm);
                }
            }
            Topology scratch = new ListTopology(network);
            changed.forEach((pair, mm) -> scratch.link(Pair.low(pair), Pair.high(pair), mm));
            double score = scorer.score(scratch);
            assertThat(scorer.leastScoreOfRoutes(scratch)).isLessThanOrEqualTo(score);
            int stages = random.nextInt(6);
            if (stages > 0) {
                assertThat(revision.glance()).isLessThanOrEqualTo(score + 1e-12 * (1 + score));
            }
            if (stages > 1) {
                assertThat(revision.route()).isEqualTo(scorer.leastScoreOfRoutes(scratch));
            }
            if (stages > 2) {
                assertThat(revision.finish()).isEqualTo(score);
            }
            if (random.nextInt(4) == 0) {
                revision.discard();
            } else {
                revision.commit();
                committed = changed;
            }
        }
    }

    /** A chain from the station, node 3: 3 - 0 - 1 - 2, with a link from 0 to 2 on trial. */
    @Test
    void aGlanceAllowsForNoMoreThanTheShortcut() {
        Scorer scorer = new Scorer(new Weights(1e5, 0, 1, 0, 0, 0));
        Revision revision = new Revision(TopologyTest.network(3, 1), scorer);
        long lightMs = 299_792_458;
        revision.edit().link(3, 0, lightMs);
        revision.edit().link(0, 1, 2 * lightMs);
        revision.edit().link(1, 2, 4 * lightMs);

        revision.add(0, 2, 8 * lightMs);
        assertThat(revision.glance()).isCloseTo(7, within(1e-9));
        revision.discard();
        revision.add(0, 2, 5 * lightMs);
        assertThat(revision.glance()).isCloseTo(6, within(1e-9));
    }
}
