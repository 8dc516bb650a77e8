package org.crosslink.internal.geometry;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Node;
import org.crosslink.internal.model.NodeKind;
import org.crosslink.internal.model.Pair;
import org.crosslink.internal.model.Sightlines;
import org.crosslink.internal.model.Timeline;
import org.crosslink.internal.model.Visibility;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Random constellations, searched through the index and by the plain loop over a list of all pairs. */
class SpatialIndexTest {
    private static final Timeline TIMELINE = new Timeline(300, 4, Instant.parse("2026-01-01T00:00:00Z"));

    @ParameterizedTest
    @CsvSource({
        "2,   600,   10000000",
        "64,  600,   5016",
        "65,  40000, 10000000",
        "300, 600,   900",
        "300, 1500,  10000000",
        "257, 40000, 20000"
    })
    void theIndexFindsWhatThePlainLoopFinds(int satellites, double highestKm, double rangeKm) {
        Random random = new Random(satellites);
        Visibility visibility = constellation(random, satellites, highestKm, rangeKm);
        int[] everyPair = IntStream.range(0, satellites + 3)
                .flatMap(a -> IntStream.range(0, a).map(b -> Pair.of(a, b)))
                .toArray();
        int[] some =
                random.ints(200, 0, everyPair.length).map(i -> everyPair[i]).toArray();

        IntStream.range(0, TIMELINE.steps()).parallel().forEach(step -> {
            Sightlines all = visibility.at(step);
            assertThat(rows(all)).isEqualTo(rows(visibility.among(step, everyPair)));
            assertThat(rows(visibility.among(step, some)))
                    .isEqualTo(rows(all).stream()
                            .filter(row -> Pair.low(row.pair()) >= satellites
                                    || IntStream.of(some).anyMatch(pair -> pair == row.pair()))
                            .toList());
        });
    }

    private record Row(int pair, double rangeKm, int types) {}

    private static List<Row> rows(Sightlines lines) {
        return IntStream.range(0, lines.size())
                .mapToObj(i -> new Row(lines.pair(i), lines.rangeKm(i), lines.types(i)))
                .toList();
    }

    /** The second satellite is lost from the start. */
    private static Visibility constellation(Random random, int satellites, double highestKm, double rangeKm) {
        List<Node> nodes = new ArrayList<>();
        List<Orbit> orbits = new ArrayList<>();
        for (int i = 0; i < satellites; i++) {
            nodes.add(new Node("S" + i, NodeKind.SATELLITE, Map.of("cross_a", 1, "cross_b", i % 2, "down", 1)));
            orbits.add(new KeplerOrbit(
                    Earth.RADIUS_KM + random.nextDouble(50, highestKm),
                    0,
                    random.nextDouble(180),
                    random.nextDouble(360),
                    0,
                    random.nextDouble(360),
                    Motion.J2,
                    null));
        }
        orbits.set(1, new ElementSet("", 1, TIMELINE.start(), 15, 0.9999999, 53, 0, 0, 0, 0));
        List<Location> stations = List.of(new Location(0, 0, 0), new Location(50, 100, 1), new Location(-90, 0, 3));
        for (int i = 0; i < stations.size(); i++) {
            nodes.add(new Node("G" + i, NodeKind.GROUND, Map.of("down", 1)));
        }
        Network network = new Network(nodes, null);
        return new OrbitVisibility(
                network,
                new Ephemeris(network, TIMELINE, orbits, stations, warning -> {}, 2),
                List.of(
                        new LinkLimits(rangeKm, 80, 0),
                        new LinkLimits(rangeKm / 2, 0, 0),
                        new LinkLimits(rangeKm, 0, 5)),
                List.of(
                        new GroundLink(satellites + 2, satellites + 1, 9),
                        new GroundLink(satellites, satellites + 1, 7)),
                List.of());
    }
}
