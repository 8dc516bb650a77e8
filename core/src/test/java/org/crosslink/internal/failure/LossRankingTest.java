package org.crosslink.internal.failure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.crosslink.internal.RandomScenarios;
import org.crosslink.internal.Sketch;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Plan;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.score.Topology;
import org.junit.jupiter.api.Test;

class LossRankingTest {
    /**
     * <pre>
     * G - A - B - C, where A-B is up for half the time
     *  \_3___/
     * </pre>
     */
    @Test
    void aNodeIsRankedByWhatTheOthersSuffer() {
        Scenario scenario = new Sketch()
                .satellites("A B C", "cross=2 down=1")
                .stations("G", "down=2")
                .step("G-A A-B B-C G-B:3")
                .withTransition(0);
        Plan plan = Sketch.plan(scenario, "G A down 0 60", "G B down 0 60", "A B cross 0 30", "B C cross 0 60");

        List<Loss> losses = LossRanking.of(scenario, plan, Sketch.run(0));

        assertThat(losses)
                .containsExactly(
                        new Loss(3, 3, 3, 0, 0),
                        new Loss(1, 1, 1, 0, 0),
                        new Loss(0, 0, 0, 0.5, 0.5),
                        new Loss(2, 0, 0, 0, 0));
    }

    @Property(tries = 200)
    void detoursAgreeWithRoutingFromScratch(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Network network = RandomScenarios.of(seed, random.nextInt(2, 25), random.nextInt(1, 4), 1)
                .network();
        int nodes = network.relays();
        long[][] mm = new long[nodes][nodes];
        Detours detours = new Detours(network);
        detours.clear();
        for (int a = 0; a < nodes; a++) {
            for (int b = a + 1; b < nodes; b++) {
                // Few lengths, with zero among them, make many ties.
                mm[a][b] = random.nextInt(nodes) < 3 ? 299_792_458L * random.nextInt(4) : -1;
                if (mm[a][b] >= 0) {
                    detours.link(a, b, mm[a][b]);
                }
            }
        }
        Loss[] found = IntStream.range(0, nodes)
                .mapToObj(node -> new Loss(node, 0, 0, 0, 0))
                .toArray(Loss[]::new);
        detours.forEachLoss(loss -> found[loss.node()] = loss);

        Topology before = routed(network, mm, Network.NONE);
        for (Loss loss : found) {
            Topology after = routed(network, mm, loss.node());
            int[] others = IntStream.range(0, network.satellites())
                    .filter(node -> node != loss.node() && before.hasRoute(node))
                    .toArray();
            var usual = IntStream.of(others)
                    .filter(after::hasRoute)
                    .mapToDouble(node -> before.distanceMm(node) / 299_792_458.0)
                    .summaryStatistics();
            var now = IntStream.of(others)
                    .filter(after::hasRoute)
                    .mapToDouble(node -> after.distanceMm(node) / 299_792_458.0)
                    .summaryStatistics();
            assertThat(loss.cutOff()).isEqualTo((double) (others.length - now.getCount()));
            assertThat(loss.addedAvgLatencyMs()).isCloseTo(now.getAverage() - usual.getAverage(), within(1e-9));
            assertThat(loss.addedMaxLatencyMs())
                    .isCloseTo(now.getCount() == 0 ? 0 : now.getMax() - usual.getMax(), within(1e-9));
        }
    }

    private static Topology routed(Network network, long[][] mm, int lost) {
        Topology topology = Topology.of(network);
        for (int a = 0; a < mm.length; a++) {
            for (int b = a + 1; b < mm.length; b++) {
                if (mm[a][b] >= 0 && a != lost && b != lost) {
                    topology.link(a, b, mm[a][b]);
                }
            }
        }
        topology.route();
        return topology;
    }
}
