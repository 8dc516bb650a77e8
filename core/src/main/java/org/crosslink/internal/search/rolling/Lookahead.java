package org.crosslink.internal.search.rolling;

import java.util.function.IntFunction;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.search.kernel.Ticks;

/**
 * The window of one decision: the present tick, and those up to the first in which a link chosen now can be up. Each
 * is a layer. Layers before that can only lose links.
 */
final class Lookahead {
    /** Frames beyond the window in which a link's remaining life is still counted. */
    private static final int FRAMES_BEYOND = 3;

    final int layers;

    /** The first layer in which a new link of any type can be up. */
    final int firstOpenLayer;

    private final Ticks ticks;
    private final int tick;
    private final IntFunction<Frame> frames;
    private final long[] readyMillis;
    private final long minContactMillis;

    /**
     * @param opening whether terminals have had all the time that they need, as before time 0
     */
    Lookahead(
            Scenario scenario,
            Ticks ticks,
            int tick,
            boolean opening,
            long minContactMillis,
            IntFunction<Frame> frames) {
        this.ticks = ticks;
        this.tick = tick;
        this.frames = frames;
        this.minContactMillis = minContactMillis;
        long[] transitionMillis = scenario.transitions().millisByType(scenario.network());
        readyMillis = new long[transitionMillis.length];
        int last = tick;
        int first = Integer.MAX_VALUE;
        for (int type = 0; type < readyMillis.length; type++) {
            readyMillis[type] = ticks.startMillis(tick) + (opening ? 0 : transitionMillis[type]);
            int ready = ticks.firstAtOrAfter(tick, readyMillis[type]);
            // No later decision can help before the next one's links are ready.
            int nextReady =
                    ticks.firstAtOrAfter(tick, ticks.startMillis(opening ? tick : tick + 1) + transitionMillis[type]);
            last = Math.max(last, Math.max(ready, nextReady - 1));
            first = Math.min(first, ready);
        }
        layers = Math.min(ticks.count(), last + 1) - tick;
        firstOpenLayer = Math.min(layers, first - tick);
    }

    /** The last frame that the decisions of a frame may look at. */
    static int lastFrame(Ticks ticks, int frame, long minContactMillis) {
        int lastLayer = (frame + 1) * ticks.perFrame() - 1 + ticks.reach();
        int minimumEnds = ticks.firstAtOrAfter(lastLayer, ticks.startMillis(lastLayer) + minContactMillis);
        return Math.min(ticks.frames() - 1, Math.max(ticks.frame(lastLayer) + FRAMES_BEYOND, ticks.frame(minimumEnds)));
    }

    Frame frame(int layer) {
        return frames.apply(ticks.frame(tick + layer));
    }

    long startMillis(int layer) {
        return ticks.startMillis(tick + layer);
    }

    double seconds(int layer) {
        return (double) (startMillis(layer + 1) - startMillis(layer)) / 1000;
    }

    /** The types whose new links can be up in a layer, one bit each. */
    int typesReadyAt(int layer) {
        int types = 0;
        for (int type = 0; type < readyMillis.length; type++) {
            types |= readyMillis[type] <= startMillis(layer) ? 1 << type : 0;
        }
        return types;
    }

    /** The earliest start of a new link that is to be up in a layer, in whose frame it is visible. */
    long earliestStart(int a, int b, int type, int layer) {
        int frame = ticks.frame(tick + layer);
        while (frameStart(frame) > readyMillis[type] && sees(frame - 1, a, b, type)) {
            frame--;
        }
        return Math.max(frameStart(frame), readyMillis[type]);
    }

    /** The first layer that a contact with this start fills; 0 if it is up already. */
    int firstLayer(long startMillis) {
        return ticks.firstAtOrAfter(tick, startMillis) - tick;
    }

    /** For how many frames from a layer's on a link stays visible, as far as the search looks. The first is known. */
    int life(int a, int b, int type, int layer) {
        int first = ticks.frame(tick + layer);
        int life = 1;
        while (life <= FRAMES_BEYOND && (first + life >= ticks.frames() || sees(first + life, a, b, type))) {
            life++;
        }
        return life;
    }

    /** From 0 for a link that outlasts the search's view, toward 1 for one that lasts a single frame. */
    double brevity(int a, int b, int type, int layer) {
        return 1.0 / life(a, b, type, layer) - 1.0 / (FRAMES_BEYOND + 1);
    }

    /** Whether a new link for a layer could last the minimum. */
    boolean lastsMinimum(int a, int b, int type, int layer) {
        long end = minContactMillis == 0 ? 0 : earliestStart(a, b, type, layer) + minContactMillis;
        for (int frame = ticks.frame(tick + layer) + 1; frameStart(frame) < end; frame++) {
            if (frame >= ticks.frames() || !sees(frame, a, b, type)) {
                return false;
            }
        }
        return true;
    }

    /** Whether a contact has begun, and must go on. */
    boolean isTooYoung(long startMillis) {
        return startMillis < startMillis(0) && startMillis(0) < startMillis + minContactMillis;
    }

    private long frameStart(int frame) {
        return ticks.startMillis(frame * ticks.perFrame());
    }

    private boolean sees(int frame, int a, int b, int type) {
        return frames.apply(frame).line(a, b, type) >= 0;
    }
}
