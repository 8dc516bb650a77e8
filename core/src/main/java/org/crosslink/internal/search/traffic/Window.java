package org.crosslink.internal.search.traffic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Pair;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Sightlines;
import org.crosslink.internal.model.Timeline;
import org.crosslink.internal.search.Wear;
import org.crosslink.internal.search.kernel.Ticks;

/**
 * The instants by which one decision is judged, called layers: the present tick, each one up to the first in which a
 * link chosen now is up, and a glimpse of the time after that. Taking a link down costs from the first layer on, and a
 * new one earns only once its terminals have turned. So a link is made before the one that it replaces breaks, wherever
 * that pays.
 */
final class Window {
    /** In frames. It is low because later decisions will change much of what the glimpse shows. */
    private static final double WEIGHT_OF_GLIMPSE = 0.25;

    /** The layer for which links are chosen: the last but for the glimpse. */
    final int focus;

    final long nowMillis;
    final List<Sky> skies = new ArrayList<>();

    private final Timeline timeline;
    private final Wear wear;
    private final List<Long> startMillis = new ArrayList<>();
    private final List<Long> endMillis = new ArrayList<>();
    private final double[] seconds;
    private final long[] readyMillis;
    private final double secondsAhead;
    private final double paybackSeconds;

    /**
     * Lays out the decision at a tick.
     *
     * @param opening whether it is the one before time 0, when terminals have all the time that they need
     */
    Window(Scenario scenario, Ticks ticks, int tick, boolean opening, Wear wear, IntFunction<Sky> skyAt) {
        this.wear = wear;
        timeline = scenario.timeline();
        Network network = scenario.network();
        // All links together are taken to be worth a point of phi.
        paybackSeconds = wear.acquisitionCost()
                * IntStream.range(0, network.ports())
                        .mapToDouble(network::terminalsAt)
                        .sum()
                / 2;
        nowMillis = ticks.startMillis(tick);
        readyMillis = Arrays.stream(scenario.transitions().millisByType(scenario.network()))
                .map(millis -> opening ? 0 : nowMillis + millis)
                .toArray();
        int ready = ticks.firstAtOrAfter(tick, Arrays.stream(readyMillis).max().orElse(0));
        int last = Math.min(ticks.count() - 1, ready);
        focus = last - tick;
        for (int each = tick; each <= last; each++) {
            add(ticks, each, skyAt);
        }
        int glimpse = last + ticks.perFrame();
        if (glimpse < ticks.count()) {
            add(ticks, glimpse, skyAt);
        }
        seconds = new double[skies.size()];
        Arrays.setAll(seconds, layer -> (endMillis.get(layer) - startMillis.get(layer)) / 1000.0);
        if (seconds.length > focus + 1) {
            seconds[focus + 1] = WEIGHT_OF_GLIMPSE * ticks.frameMillis() / 1000.0;
        } else {
            seconds[focus] = (double) timeline.horizonSeconds() - startMillis.get(focus) / 1000.0;
        }
        secondsAhead = Arrays.stream(seconds, focus, seconds.length).sum();
    }

    private void add(Ticks ticks, int tick, IntFunction<Sky> skyAt) {
        startMillis.add(ticks.startMillis(tick));
        endMillis.add(ticks.startMillis(tick + 1));
        skies.add(skyAt.apply((int) (ticks.startMillis(tick) / timeline.stepMillis())));
    }

    Sky sky() {
        return skies.get(focus);
    }

    /** The time for which a layer stands. */
    double seconds(int layer) {
        return seconds[layer];
    }

    /** The time over which a new link's worth is counted. */
    double secondsAhead() {
        return secondsAhead;
    }

    /** Whether a link that is chosen now can be up in the focus, and last the minimum from then. */
    boolean admits(int line, int type) {
        long start = startMillis.get(focus);
        long end = sky().endStep(line, type) * timeline.stepMillis();
        return readyMillis[type] <= start && end >= Math.max(endMillis.get(focus), start + wear.minContactMillis());
    }

    /** How long an admitted link stays in sight; infinite if no end is seen. */
    double lifeSeconds(int line, int type) {
        int end = sky().endStep(line, type);
        return end == sky().endOfLook
                ? Double.POSITIVE_INFINITY
                : timeline.secondsAt(end) - startMillis.get(focus) / 1000.0;
    }

    /** Whether an admitted link that no flow asks for lives long enough to earn its acquisition. */
    boolean paysAsSpare(int line, int type) {
        return lifeSeconds(line, type) >= paybackSeconds;
    }

    /** The part of an acquisition's cost that falls on this window, if it is spread over the link's life. */
    double wear(int line, int type) {
        return wear.acquisitionCost() * Math.min(1, secondsAhead / lifeSeconds(line, type));
    }

    /** A new contact for an admitted link, which starts as soon as it can. */
    Wire fresh(int line, int type) {
        int pair = sky().lines.pair(line);
        int first = focus;
        while (first > 0
                && startMillis.get(first - 1) >= readyMillis[type]
                && endOfSight(first - 1, pair, type) > startMillis.get(first)) {
            first--;
        }
        return wire(pair, type, startMillis.get(first), endOfSight(focus, pair, type), wear(line, type));
    }

    /** The contact of an earlier decision. To cut it short brings on one more acquisition. */
    Wire carried(Wire earlier) {
        int pair = Pair.of(earlier.a, earlier.b);
        long end = earlier.endMillis;
        for (int layer = 0; layer < skies.size(); layer++) {
            long start = startMillis.get(layer);
            end = start >= earlier.startMillis && start < end
                    ? Math.max(end, endOfSight(layer, pair, earlier.type))
                    : end;
        }
        double left = Math.min(1, Math.max(0, end - startMillis.get(focus)) / 1000.0 / secondsAhead);
        return wire(pair, earlier.type, earlier.startMillis, end, -wear.acquisitionCost() * left);
    }

    Wire terrestrial(int pair) {
        return wire(pair, Wire.TERRESTRIAL, 0, Long.MAX_VALUE, 0);
    }

    private long endOfSight(int layer, int pair, int type) {
        int line = skies.get(layer).lines.indexOf(pair);
        return line < 0 ? 0 : skies.get(layer).endStep(line, type) * timeline.stepMillis();
    }

    private Wire wire(int pair, int type, long start, long end, double cost) {
        float[] km = new float[skies.size()];
        for (int layer = 0; layer < km.length; layer++) {
            Sightlines lines = skies.get(layer).lines;
            int line = start <= startMillis.get(layer) && endMillis.get(layer) <= end ? lines.indexOf(pair) : -1;
            km[layer] = line < 0 ? Float.POSITIVE_INFINITY : (float) lines.rangeKm(line);
        }
        return new Wire(Pair.low(pair), Pair.high(pair), type, start, end, km, cost);
    }

    /** A contact that has begun must last the minimum. */
    boolean mayEnd(Wire wire) {
        return wire.type != Wire.TERRESTRIAL
                && (nowMillis <= wire.startMillis || nowMillis >= wire.startMillis + wear.minContactMillis());
    }
}
