package org.crosslink.internal.objective.latency;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import org.crosslink.internal.RandomScenarios;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Sightlines;
import org.junit.jupiter.api.Test;

class SkeletonTest {
    /** Most nodes see half of the others. A few see hardly any, and so make cuts. */
    private static Sightlines lines(Network network, SplittableRandom random) {
        int sparse = random.nextInt(3);
        Sightlines.Builder lines = new Sightlines.Builder();
        for (int a = 0; a < network.linkable(); a++) {
            for (int b = a + 1; b < network.linkable(); b++) {
                if (random.nextDouble() < (a < sparse ? 0.02 : 0.5)) {
                    lines.add(a, b, random.nextInt(1, 3_000_000) / 1000.0);
                }
            }
        }
        return lines.build();
    }

    @Test
    void whatItFindsIsWhatAllTheLinesGive() {
        int found = 0;
        for (int seed = 0; seed < 300; seed++) {
            Network relays = RandomScenarios.of(seed, 90, 3, 1).network();
            Network network = seed % 2 == 0 ? relays : RandomScenarios.withNonRelays(relays, seed);
            Sightlines lines = lines(network, new SplittableRandom(seed));
            Topology few = Topology.of(network);
            Criteria criteria = Skeleton.measure(network, lines, few);
            if (criteria != null) {
                found++;
                Topology all = Topology.of(network);
                for (int line = 0; line < lines.size(); line++) {
                    if (lines.canBeUp(network, line)) {
                        StepIdeal.link(lines, line, all);
                    }
                }
                assertThat(criteria).isEqualTo(all.measure());
                for (int node = 0; node < network.linkable(); node++) {
                    assertThat(few.distanceMm(node)).isEqualTo(all.distanceMm(node));
                }
            }
        }
        assertThat(found).isBetween(30, 290);
    }
}
