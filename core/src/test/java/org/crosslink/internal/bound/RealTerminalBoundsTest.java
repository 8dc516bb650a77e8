package org.crosslink.internal.bound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.crosslink.internal.RandomScenarios;
import org.crosslink.internal.Sketch;
import org.crosslink.internal.SpinningSky;
import org.crosslink.internal.model.Contact;
import org.crosslink.internal.model.Link;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Weights;
import org.crosslink.internal.objective.latency.Scorer;
import org.crosslink.internal.objective.latency.Selection;
import org.crosslink.internal.objective.latency.StepLinks;
import org.crosslink.internal.objective.latency.Topology;
import org.junit.jupiter.api.Test;

class RealTerminalBoundsTest {
    private static Scenario tiny(long seed) {
        return SpinningSky.over(RandomScenarios.of(seed, 4, 1, 2), seed)
                .withWeights(seed % 2 == 0 ? Weights.DEFAULT : RandomScenarios.weights(seed));
    }

    @Test
    void theOptimumIsTheBestSetOfLinksThatDistinctTerminalsCanServe() {
        int worseThanByCounting = 0;
        for (long seed = 0; seed < 200; seed++) {
            Scenario scenario = tiny(seed);
            StepOptima optima = StepOptima.within(scenario, Sketch.run(1), 1, 1);
            StepOptima starved = new StepOptima(scenario, Sketch.run(1), seed % 8, 1);
            for (int step = 0; step < 2; step++) {
                double best = bruteForce(scenario, step);
                assertThat(optima.bound(step).lowerBound()).as("seed %d", seed).isCloseTo(best, within(1e-7));
                assertThat(optima.bound(step).proved()).isTrue();
                assertThat(canBeServed(scenario, step, optima.keys(step))).isTrue();
                assertThat(starved.bound(step).lowerBound()).isLessThanOrEqualTo(best + 1e-7);
                worseThanByCounting +=
                        best > RandomScenarios.bruteForce(scenario, step).score() ? 1 : 0;
            }
        }
        assertThat(worseThanByCounting).isGreaterThan(40);
    }

    @Test
    void aSelectionTakesJustTheLinksThatCanStillBeServed() {
        for (long seed = 0; seed < 200; seed++) {
            Scenario scenario = tiny(seed);
            Selection selection = new Selection(scenario.network());
            for (int step = 0; step < 2; step++) {
                StepLinks links = new StepLinks(scenario, step);
                selection.clear(links);
                for (int link = 0; link < links.size(); link++) {
                    long[] before = selection.keys();
                    long[] more = Arrays.copyOf(before, before.length + 1);
                    more[before.length] = links.key(link);
                    boolean fits =
                            Arrays.stream(more).mapToInt(Link::pair).distinct().count() == more.length
                                    && canBeServed(scenario, step, more);
                    selection.offer(link);
                    assertThat(selection.keys()).isEqualTo(fits ? more : before);
                }
            }
        }
    }

    private static double bruteForce(Scenario scenario, int step) {
        StepLinks links = new StepLinks(scenario, step);
        Topology topology = Topology.of(scenario.network());
        Scorer scorer = new Scorer(scenario.weights());
        double[] best = {Double.POSITIVE_INFINITY};
        RandomScenarios.forEachConfiguration(scenario, step, keys -> {
            links.reset(topology);
            Arrays.stream(keys).forEach(key -> links.addTo(topology, links.indexOf(key)));
            double score = scorer.score(topology);
            best[0] = score < best[0] && canBeServed(scenario, step, keys) ? score : best[0];
        });
        return best[0];
    }

    private static boolean canBeServed(Scenario scenario, int step, long[] keys) {
        SpinningSky sky =
                (SpinningSky) Objects.requireNonNull(scenario.realTerminals().pointing());
        List<Contact> links =
                Arrays.stream(keys).mapToObj(key -> Link.contact(key, 0, 1)).toList();
        return IntStream.range(0, scenario.network().linkable())
                .allMatch(node -> haveDistinctTerminals(
                        links.stream()
                                .filter(link -> link.from() == node || link.to() == node)
                                .map(link -> sky.glimpsing(
                                        node, link.otherEnd(node), link.type(), 60.0 * step, 60.0 * step + 60))
                                .toList(),
                        0));
    }

    private static boolean haveDistinctTerminals(List<Long> links, long taken) {
        return links.isEmpty()
                || IntStream.range(0, Long.SIZE)
                        .filter(terminal -> ((links.get(0) & ~taken) >> terminal & 1) != 0)
                        .anyMatch(terminal ->
                                haveDistinctTerminals(links.subList(1, links.size()), taken | 1L << terminal));
    }
}
