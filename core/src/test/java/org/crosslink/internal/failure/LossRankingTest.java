package org.crosslink.internal.failure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.crosslink.internal.RandomScenarios;
import org.crosslink.internal.Sketch;
import org.crosslink.internal.model.Demand;
import org.crosslink.internal.model.Flow;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Node;
import org.crosslink.internal.model.NodeKind;
import org.crosslink.internal.model.Outage;
import org.crosslink.internal.model.OutageVisibility;
import org.crosslink.internal.model.Pair;
import org.crosslink.internal.model.Plan;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Sightlines;
import org.crosslink.internal.model.Transitions;
import org.crosslink.internal.model.Visibility;
import org.crosslink.internal.objective.latency.Topology;
import org.crosslink.internal.objective.survival.Element;
import org.crosslink.internal.objective.traffic.TrafficEvaluation;
import org.crosslink.internal.run.Journal;
import org.crosslink.internal.run.Run;
import org.crosslink.internal.search.kernel.Repointing;
import org.crosslink.internal.search.kernel.Tuning;
import org.crosslink.internal.search.stream.StreamMethod;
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

        List<Loss> losses = LossRanking.of(new LatencyLossMeasure(scenario), plan, Sketch.run(0))
                .losses();

        assertThat(losses)
                .containsExactly(
                        new Loss(Element.ofNode(3), 3, 3, 0, 0, 0),
                        new Loss(Element.ofNode(1), 1, 1, 0, 0, 0),
                        new Loss(Element.ofNode(0), 0, 0, 0.5, 0.5, 0),
                        Loss.harmless(Element.ofNode(2)));
    }

    /** The way round by L is no detour for B, though L has one of its own through B. */
    @Test
    void noDetourPassesThroughASatelliteThatDoesNotRelay() {
        Scenario scenario = new Sketch()
                .satellites("A B", "cross=2 down=1")
                .nonRelays("L", "cross=2 down=1")
                .stations("G", "down=2")
                .step("G-A A-B:2 G-L L-B")
                .withTransition(0);
        Plan plan = Sketch.plan(scenario, "G A down 0 60", "G L down 0 60", "A B cross 0 60", "L B cross 0 60");

        assertThat(LossRanking.of(new LatencyLossMeasure(scenario), plan, Sketch.run(0))
                        .losses())
                .containsExactly(
                        new Loss(Element.ofNode(3), 3, 3, 0, 0, 0),
                        new Loss(Element.ofNode(0), 1, 1, 0, 0, 0),
                        Loss.harmless(Element.ofNode(1)),
                        Loss.harmless(Element.ofNode(2)));
    }

    @Property(tries = 200)
    void detoursAgreeWithRoutingFromScratch(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Network network = RandomScenarios.of(seed, random.nextInt(2, 25), random.nextInt(1, 4), 1)
                .network();
        int nodes = network.linkable();
        long[][] mm = new long[nodes][nodes];
        boolean ofLinks = random.nextBoolean();
        Detours detours = new Detours(network, ofLinks);
        Map<Element, Loss> found = new HashMap<>();
        for (int a = 0; a < nodes; a++) {
            for (int b = a + 1; b < nodes; b++) {
                // Few lengths, with zero among them, make many ties.
                mm[a][b] = random.nextInt(nodes) < 3 ? 299_792_458L * random.nextInt(4) : -1;
                if (mm[a][b] >= 0) {
                    detours.link(a, b, mm[a][b] / 1e6);
                }
                Element lost = ofLinks ? Element.ofLink(a, b) : Element.ofNode(b);
                found.put(lost, Loss.harmless(lost));
            }
        }
        found.put(Element.ofNode(0), Loss.harmless(Element.ofNode(0)));
        found.keySet().removeIf(lost -> lost.isLink() != ofLinks);
        StationLosses.forEach(network, detours, loss -> found.put(loss.lost(), loss));

        Topology before = routed(network, mm, pair -> false);
        for (Loss loss : found.values()) {
            Topology after = routed(network, mm, loss.lost()::breaks);
            int[] others = IntStream.range(0, network.satellites())
                    .filter(node -> !loss.lost().equals(Element.ofNode(node)) && before.hasRoute(node))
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

    /** The oracle is the traffic objective's own evaluation, of the plan replayed with that node or link out. */
    @Property(tries = 60)
    void withADemandALossIsWhatAReplayShows(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Scenario plain = RandomScenarios.of(seed, random.nextInt(4, 10), random.nextInt(1, 3), 1)
                .withTransitions(Transitions.INSTANT);
        Scenario scenario = withSites(plain, random);
        Plan plan = StreamMethod.rolling(plain, new Tuning(1, Repointing.FREE), Journal.NONE)
                .firstPlan(plain, Sketch.run(seed), 1);
        TrafficEvaluation usual = traffic(scenario, plan);

        TrafficLossMeasure measure = new TrafficLossMeasure(scenario, scenario.demand());
        List<Loss> losses = (random.nextBoolean()
                        ? LossRanking.of(measure, plan, Sketch.run(0))
                        : LossRanking.ofLinks(measure, plan, Sketch.run(0)))
                .losses();

        assertThat(losses).extracting(loss -> -loss.cutOff()).isSorted();
        for (Loss loss : losses) {
            Element lost = loss.lost();
            Scenario hit = OutageVisibility.add(
                    scenario,
                    List.of(new Outage(
                            lost.node(), lost.isLink() ? lost.other() : Outage.ANY, Sightlines.ALL_TYPES, 0, 1)));
            TrafficEvaluation left = traffic(hit, Replay.of(hit, plan));
            assertThat(loss.cutOff())
                    .isCloseTo(usual.mean().served() - left.mean().served(), within(1e-9));
            if (loss.cutOff() == 0 && usual.mean().served() > 0) {
                assertThat(loss.addedPhi()).isCloseTo(left.phi() - usual.phi(), within(1e-9));
                assertThat(loss.addedAvgLatencyMs())
                        .isCloseTo(left.mean().latencyMs() - usual.mean().latencyMs(), within(1e-9));
            }
        }
    }

    /** Adds four sites that see some of the satellites, and flows between them. Other nodes keep their ids. */
    private static Scenario withSites(Scenario plain, SplittableRandom random) {
        List<Node> nodes = new ArrayList<>(plain.network().nodes());
        List<Flow> flows = new ArrayList<>();
        Sightlines given = plain.visibility().at(0);
        Sightlines.Builder lines = new Sightlines.Builder();
        IntStream.range(0, given.size())
                .forEach(i -> lines.add(given.from(i), given.to(i), given.rangeKm(i), given.types(i)));
        int first = nodes.size();
        for (int site = first; site < first + 4; site++) {
            nodes.add(new Node("site" + site, NodeKind.SITE, Map.of()));
            flows.add(new Flow(
                    site,
                    first + (site - first + random.nextInt(1, 4)) % 4,
                    random.nextInt(1, 9),
                    random.nextInt(500, 5000)));
            for (int satellite = 0; satellite < plain.network().satellites(); satellite++) {
                if (random.nextInt(3) == 0) {
                    lines.add(satellite, site, random.nextInt(500, 3000));
                }
            }
        }
        return new Scenario(
                        new Network(nodes, null),
                        plain.timeline(),
                        Visibility.of(List.of(lines.build())),
                        plain.transitions(),
                        plain.weights(),
                        null)
                .withDemand(new Demand(flows, 3, 1));
    }

    private static TrafficEvaluation traffic(Scenario scenario, Plan plan) {
        return new TrafficEvaluation(scenario, plan, Run.alone());
    }

    private static Topology routed(Network network, long[][] mm, IntPredicate isLost) {
        Topology topology = Topology.of(network);
        for (int a = 0; a < mm.length; a++) {
            for (int b = a + 1; b < mm.length; b++) {
                if (mm[a][b] >= 0 && !isLost.test(Pair.of(a, b))) {
                    topology.link(a, b, mm[a][b]);
                }
            }
        }
        topology.route();
        return topology;
    }
}
