package org.crosslink.internal.search.pattern;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.crosslink.internal.Sketch;
import org.crosslink.internal.model.Link;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Node;
import org.crosslink.internal.model.NodeKind;
import org.crosslink.internal.model.Pair;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.objective.latency.Criteria;
import org.crosslink.internal.objective.latency.Topology;
import org.junit.jupiter.api.Test;

class RingTest {
    @Property(seed = "1", tries = 40)
    void findsARingHiddenAmongOtherLinks(@ForAll long seed) {
        Random random = new Random(seed);
        int satellites = 5 + random.nextInt(80);
        List<Long> links = new ArrayList<>();
        for (int satellite = 0; satellite < satellites; satellite++) {
            links.add(link(satellite, (satellite + 1) % satellites));
            for (int more = 0; more < 2; more++) {
                links.add(link(satellite, (satellite + 1 + random.nextInt(satellites - 1)) % satellites));
            }
        }
        Collections.shuffle(links, random);
        long[] offered =
                new LinkedHashSet<>(links).stream().mapToLong(Long::longValue).toArray();
        Network network = network(satellites);

        int[] pairs = Ring.of(network, offered, seed);

        assertThat(pairs).hasSize(satellites).isSorted();
        Topology topology = Topology.of(network);
        for (int pair : pairs) {
            assertThat(links).contains(Link.of(pair, 0));
            topology.link(Pair.low(pair), Pair.high(pair), 1);
        }
        // One piece without a cut link, of as many links as nodes, is a ring.
        assertThat(topology.measure()).isEqualTo(new Criteria(satellites, 1, 0, 0, 0, 0));
    }

    @Test
    void takesTheBestLinksWhereTheyMakeARing() {
        long[] offered = {link(0, 1), link(2, 3), link(1, 2), link(0, 3), link(0, 2), link(1, 3)};
        assertThat(Ring.of(network(4), offered, 1))
                .containsExactly(Pair.of(0, 1), Pair.of(0, 3), Pair.of(1, 2), Pair.of(2, 3));
    }

    @Test
    void givesNothingIfMostSatellitesWouldBeLeftOut() {
        long[] offered = {link(0, 1), link(1, 2), link(0, 2), link(3, 4), link(5, 6)};
        assertThat(Ring.of(network(7), offered, 1)).isEmpty();
        assertThat(Ring.of(network(6), Arrays.copyOf(offered, 4), 1)).hasSize(4);
    }

    @Test
    void lastingLinksAreThoseOfEveryStepByMeanAndByLongestRange() {
        Scenario scenario = new Sketch()
                .satellites("A B C D", "cross=2 down=1")
                .stations("G", "down=1")
                .step("A-B:1 B-C:4 C-D:1 G-A")
                .step("A-B:1 B-C:4 A-D:1 G-A")
                .step("A-B:9 B-C:4 C-D:1 G-A")
                .withTransition(30);
        assertThat(LastingLinks.of(scenario))
                .containsExactly(new long[] {link(0, 1), link(1, 2)}, new long[] {link(1, 2), link(0, 1)});
    }

    private static long link(int a, int b) {
        return Link.of(Pair.of(a, b), 0);
    }

    private static Network network(int satellites) {
        return new Network(
                IntStream.range(0, satellites)
                        .mapToObj(i -> new Node("S" + i, NodeKind.SATELLITE, Map.of("cross", 2)))
                        .toList(),
                null);
    }
}
