package org.crosslink.internal.search.anneal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.stream.IntStream;
import org.crosslink.internal.Sketch;
import org.crosslink.internal.model.Link;
import org.crosslink.internal.model.Pair;
import org.crosslink.internal.model.RealTerminals;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Transitions;
import org.crosslink.internal.search.kernel.Repointing;
import org.junit.jupiter.api.Test;

class PassesTest {
    /** Cross links are planned first, in frames of three steps. G sees A in the first of each, and B until halfway. */
    @Test
    void slowTerminalsRelyOnNoDownLinkThatEndsWithinAFrameWhileAnotherLasts() {
        Sketch sketch = new Sketch().satellites("A B", "cross=1 down=1").stations("G", "down=2");
        IntStream.range(0, 60)
                .forEach(step -> sketch.step("A-B" + (step % 3 == 0 ? " G-A" : "") + (step < 30 ? " G-B" : "")));
        Scenario scenario = sketch.withTransition(0)
                .withRealTerminals(RealTerminals.NONE.withAcquisition(new Transitions(0, Map.of("cross", 1_800_000L))));
        Stage coarse = Stage.all(scenario, Repointing.FREE).get(0);
        int pair = Pair.of(scenario.network().id("A"), scenario.network().id("G"));

        assertThat(new Passes(scenario, coarse).all())
                .filteredOn(pass -> Link.pair(pass.key) == pair)
                .map(pass -> coarse.ticks().startMillis(pass.firstTick))
                .containsOnly(1_800_000L);
    }
}
