package org.crosslink.internal.objective;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.crosslink.internal.RandomData;
import org.crosslink.internal.RandomScenarios;
import org.crosslink.internal.RandomThroughput;
import org.crosslink.internal.RandomTraffic;
import org.crosslink.internal.Sketch;
import org.crosslink.internal.model.Contact;
import org.crosslink.internal.model.Demand;
import org.crosslink.internal.model.Light;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Pair;
import org.crosslink.internal.model.Plan;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Sightlines;
import org.crosslink.internal.objective.latency.LatencyEvaluation;
import org.crosslink.internal.objective.latency.Services;
import org.crosslink.internal.objective.latency.StepBound;
import org.crosslink.internal.objective.latency.StepIdeal;
import org.crosslink.internal.objective.throughput.ThroughputEvaluation;
import org.crosslink.internal.objective.traffic.TrafficEvaluation;
import org.jgrapht.alg.interfaces.ShortestPathAlgorithm.SingleSourcePaths;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleDirectedWeightedGraph;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** The figures that requirements are written in, against JGraphT's routes at every instant and plain sums. */
class ServiceTest {
    private record Span(long millis, SingleSourcePaths<Integer, DefaultWeightedEdge> paths) {
        double ms(int satellite) {
            return paths.getWeight(satellite) / Light.KM_PER_MS;
        }
    }

    private record Sample(double ms, long millis) {}

    private record Route(double start, double end, List<Integer> nodes, double mbps) {
        int ends() {
            return Pair.of(nodes.get(0), nodes.get(nodes.size() - 1));
        }
    }

    @Test
    void thePlanAndTheIdealHaveTheFiguresOfTheirRoutes() {
        int withOutages = 0;
        for (long seed = 0; seed < 60; seed++) {
            // The last are too large for a topology of one word.
            Scenario links = seed < 58 ? RandomScenarios.small(seed) : RandomScenarios.of(seed, 66, 3, 2);
            Scenario scenario = grouped(seed % 2 == 0 ? links : RandomScenarios.withNonRelays(links, seed), seed);
            Plan plan = seed < 58 ? RandomData.plan(scenario, seed) : RandomThroughput.legalPlan(scenario, seed);
            LatencyEvaluation figures = Sketch.evaluate(scenario, plan).latency();

            check(figures.services(), scenario.network(), spans(scenario, plan));
            check(figures.idealServices(), scenario.network(), spans(scenario, null));
            Service whole = figures.services().whole();
            near(whole.meanMs(), figures.latency().meanMs());
            near(
                    whole.availability(),
                    1 - figures.mean().disconnected() / scenario.network().satellites());
            withOutages += whole.availability() > 0 && whole.availability() < 1 ? 1 : 0;
        }
        assertThat(withOutages).isGreaterThan(30);
    }

    /** A checkpoint keeps no routes of the ideal. */
    @Test
    void theIdealIsTheSameIfItsRoutesMustBeFoundAgain() {
        for (long seed = 0; seed < 20; seed++) {
            Scenario scenario = inWholeMetres(RandomScenarios.small(seed));
            Plan none = new Plan(List.of());
            LatencyEvaluation figures = Sketch.evaluate(scenario, none).latency();
            List<StepBound> bare = figures.steps().stream()
                    .map(step -> step.bound().ideal())
                    .map(ideal -> StepBound.of(new StepIdeal(
                            ideal.criteria(), ideal.floor(), ideal.isBound(), ideal.outOfSight(), ideal.withoutType())))
                    .toList();

            check(figures.idealServices(), scenario.network(), spans(scenario, null));
            assertThat(new LatencyEvaluation(scenario, none, bare).idealServices())
                    .isEqualTo(figures.idealServices());
        }
    }

    @Test
    void aDemandsLongestOutageAndLoadsAreThoseOfItsRoutes() {
        TreeSet<Double> outages = new TreeSet<>();
        for (long seed = 0; seed < 40; seed++) {
            boolean isTraffic = seed % 2 == 0;
            Scenario scenario = isTraffic
                    ? withOneFlow(RandomTraffic.of(seed, 6, 0, 2, 19))
                    : RandomThroughput.of(seed, 6, 0, 2, 9);
            Figures figures = Sketch.evaluate(scenario, RandomThroughput.legalPlan(scenario, seed))
                    .figures();
            List<Route> routes = new ArrayList<>();
            figures.routes((start, end, nodes, mbps) -> routes.add(new Route(start, end, nodes, mbps)));
            routes.sort(Comparator.comparingDouble(Route::start));
            double horizon = (double) scenario.timeline().horizonSeconds();
            double longest = 0;
            double servedUntil = 0;
            for (Route route : routes) {
                assertThat(route.ends()).isEqualTo(routes.get(0).ends());
                longest = Math.max(longest, route.start() - servedUntil);
                servedUntil = Math.max(servedUntil, route.end());
            }

            Service service = figures.service().orElseThrow();
            near(service.longestOutageSeconds(), Math.max(longest, horizon - servedUntil));
            outages.add(service.longestOutageSeconds());
            for (int each = 0; each < scenario.network().satellites(); each++) {
                int satellite = each;
                double through = routes.stream()
                        .filter(route -> route.nodes().contains(satellite))
                        .mapToDouble(route -> (route.end() - route.start()) / horizon * (isTraffic ? 1 : route.mbps()))
                        .sum();
                near(
                        figures instanceof ThroughputEvaluation throughput
                                ? throughput.mbpsThrough(satellite)
                                : ((TrafficEvaluation) figures).shareThrough(satellite),
                        through);
            }
        }
        assertThat(outages).hasSizeGreaterThan(5);
    }

    @Test
    void interruptionsThatAreTakenInPartsJoinUp() {
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 300; trial++) {
            Interruptions whole = new Interruptions(2);
            Interruptions part = new Interruptions(2);
            int longest = 0;
            int run = 0;
            for (int second = 0; second < 30; second++) {
                run = random.nextInt(4) > 0 ? run + 1 : 0;
                longest = Math.max(longest, run);
                if (run > 0) {
                    part.add(1, second, second + 1.0);
                }
                if (second == 29 || random.nextInt(6) == 0) {
                    whole.append(part);
                    part = new Interruptions(2);
                }
            }

            assertThat(whole.longestSeconds(1)).isEqualTo(longest);
            assertThat(whole.longestSeconds(0)).isZero();
        }
    }

    private static Scenario withOneFlow(Scenario scenario) {
        return scenario.withDemand(new Demand(scenario.demand().flows().subList(0, 1)));
    }

    private static Scenario grouped(Scenario scenario, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Network network = scenario.network();
        return scenario.withNetwork(new Network(
                network.nodes().stream()
                        .map(node -> node.inGroup(List.of("", "a", "b").get(random.nextInt(1 + (int) seed % 3))))
                        .toList(),
                network.mainStation() == Network.NONE ? null : network.name(network.mainStation())));
    }

    private static Scenario inWholeMetres(Scenario scenario) {
        return scenario.withVisibility(step -> {
            Sightlines lines = scenario.visibility().at(step);
            Sightlines.Builder rounded = new Sightlines.Builder();
            for (int i = 0; i < lines.size(); i++) {
                rounded.add(lines.from(i), lines.to(i), Sightlines.toWholeMetres(lines.rangeKm(i)), lines.types(i));
            }
            return rounded.build();
        });
    }

    /** Without a plan, of the ideal. */
    private static List<Span> spans(Scenario scenario, @Nullable Plan plan) {
        Network network = scenario.network();
        long stepMillis = scenario.timeline().stepMillis();
        List<Contact> contacts = plan == null ? List.of() : plan.contacts();
        TreeSet<Long> times = new TreeSet<>();
        IntStream.rangeClosed(0, scenario.timeline().steps()).forEach(step -> times.add(step * stepMillis));
        contacts.forEach(contact -> times.addAll(List.of(contact.startMillis(), contact.endMillis())));
        List<Span> spans = new ArrayList<>();
        for (long time : times.headSet(times.last())) {
            Sightlines lines = scenario.visibility().at((int) (time / stepMillis));
            IntPredicate isUp = line -> lines.isTerrestrial(network, line)
                    || (plan == null && lines.canBeUp(network, line))
                    || contacts.stream()
                            .anyMatch(each -> each.pair() == lines.pair(line)
                                    && each.startMillis() <= time
                                    && time < each.endMillis());
            var graph = new SimpleDirectedWeightedGraph<Integer, DefaultWeightedEdge>(DefaultWeightedEdge.class);
            IntStream.range(Network.NONE, network.linkable()).forEach(graph::addVertex);
            IntStream.range(0, lines.size()).filter(isUp).forEach(line -> {
                for (int via : List.of(lines.from(line), lines.to(line))) {
                    if (network.isRelay(via)) {
                        int far = lines.from(line) + lines.to(line) - via;
                        graph.setEdgeWeight(graph.addEdge(via, far), lines.rangeKm(line));
                    }
                }
            });
            spans.add(new Span(
                    times.higher(time) - time, new DijkstraShortestPath<>(graph).getPaths(network.mainStation())));
        }
        return spans;
    }

    private static void check(Services found, Network network, List<Span> spans) {
        check(found.whole(), IntStream.range(0, network.satellites()).boxed().toList(), spans);
        for (int group = 0; group < network.groups().size(); group++) {
            check(found.groups().get(group), network.groups().get(group).satellites(), spans);
        }
        for (int satellite = 0; satellite < network.satellites(); satellite++) {
            check(found.satellites().get(satellite), List.of(satellite), spans);
        }
    }

    private static void check(Service found, List<Integer> satellites, List<Span> spans) {
        List<Sample> samples = new ArrayList<>();
        long longest = 0;
        for (int satellite : satellites) {
            long without = 0;
            for (Span span : spans) {
                without = Double.isFinite(span.ms(satellite)) ? 0 : without + span.millis();
                longest = Math.max(longest, without);
                if (without == 0) {
                    samples.add(new Sample(span.ms(satellite), span.millis()));
                }
            }
        }
        double meanMsMillis = 0;
        double withRoute = 0;
        for (Span span : spans) {
            var routed = satellites.stream()
                    .mapToDouble(span::ms)
                    .filter(Double::isFinite)
                    .summaryStatistics();
            meanMsMillis += routed.getAverage() * (double) span.millis();
            withRoute += routed.getCount() > 0 ? (double) span.millis() : 0;
        }
        samples.sort(Comparator.comparingDouble(Sample::ms));
        double all = (double) spans.stream().mapToLong(Span::millis).sum() * satellites.size();

        near(
                found.availability(),
                (double) samples.stream().mapToLong(Sample::millis).sum() / all);
        near(found.longestOutageSeconds(), (double) longest / 1000);
        near(found.meanMs(), meanMsMillis / withRoute);
        near(found.p50Ms(), percentile(samples, 50));
        near(found.p95Ms(), percentile(samples, 95));
        near(found.p99Ms(), percentile(samples, 99));
        near(found.peakMs(), percentile(samples, 100));
    }

    private static double percentile(List<Sample> sorted, int percent) {
        long total = sorted.stream().mapToLong(Sample::millis).sum();
        long below = 0;
        for (Sample sample : sorted) {
            below += sample.millis();
            if (100 * below >= percent * total) {
                return sample.ms();
            }
        }
        return Double.NaN;
    }

    private static void near(double found, double expected) {
        assertThat(found).isCloseTo(expected, within(1e-7));
    }
}
